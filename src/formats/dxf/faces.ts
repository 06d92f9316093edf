/** The entities that are made of faces, each as the corners of its faces. */
import type { Xyz } from '../dataset.ts';
import { MOST_CORNERS } from '../exchange/mesh.ts';
import { POLYLINE_FLAGS, VERTEX_FLAGS } from './codes.ts';
import type { Entity } from './entities.ts';

/** Null for an entity of another kind. */
export function facesOf(entity: Entity): Xyz[][] | null {
  if (entity.type === '3DFACE') {
    return [(entity.codes.includes(13) ? [10, 11, 12, 13] : [10, 11, 12]).map((code) => entity.point(code))];
  }
  if (entity.type === 'MESH') return meshFaces(entity);
  const flags = entity.type === 'POLYLINE' ? entity.number(70, 0) : 0;
  if (flags & POLYLINE_FLAGS.polyface) return polyfaceFaces(entity);
  return flags & POLYLINE_FLAGS.polygonMesh ? gridFaces(entity, flags) : null;
}

/** Corners count from 1; 0 is no corner, and a minus sign only hides an edge. */
function polyfaceFaces(entity: Entity): Xyz[][] {
  const isPoint = (vertex: Entity): boolean => (vertex.number(70, 0) & VERTEX_FLAGS.meshPoint) !== 0;
  const points = entity.vertices.filter(isPoint).map((vertex) => vertex.point(10));
  return entity.vertices
    .filter((vertex) => !isPoint(vertex))
    .map((face) =>
      [71, 72, 73, 74]
        .map((code) => Math.abs(face.number(code, 0)))
        .filter((corner) => corner > 0)
        .map((corner) => pointAt(entity, points, corner - 1)),
    );
}

/** M rows of N vertices. A smoothed mesh stores its fitted vertices beside the frame, with counts of their own. */
function gridFaces(entity: Entity, flags: number): Xyz[][] {
  const fitted = entity.vertices.filter((vertex) => !(vertex.number(70, 0) & VERTEX_FLAGS.splineFrame));
  const points = fitted.map((vertex) => vertex.point(10));
  const [rows, columns] = (fitted.length < entity.vertices.length ? [73, 74] : [71, 72]).map((code) =>
    entity.number(code),
  );
  if (rows < 1 || columns < 1 || rows * columns !== points.length) {
    throw entity.error(`claims ${rows} by ${columns} vertices, and has ${points.length}`);
  }
  const at = (row: number, column: number): Xyz =>
    pointAt(entity, points, (row % rows) * columns + (column % columns));
  const faces: Xyz[][] = [];
  for (let row = 0; row < rows - (flags & POLYLINE_FLAGS.closed ? 0 : 1); row++) {
    for (let column = 0; column < columns - (flags & POLYLINE_FLAGS.closedAcross ? 0 : 1); column++) {
      faces.push([at(row, column), at(row + 1, column), at(row + 1, column + 1), at(row, column + 1)]);
    }
  }
  return faces;
}

/** The unsmoothed mesh: vertices after group 92, then after group 93 each face as a count and its corners. */
function meshFaces(entity: Entity): Xyz[][] {
  const { codes } = entity;
  const points: Xyz[] = [];
  let index = codes.indexOf(92) + 1;
  for (; codes[index] === 10; index += 3) {
    points.push([entity.numberAt(index), entity.numberAt(index + 1), entity.numberAt(index + 2)]);
  }
  if (codes[index] !== 93) throw entity.error('has no list of faces');
  const end = ++index + entity.numberAt(index - 1);
  const faces: Xyz[][] = [];
  while (index < end && codes[index] === 90) {
    const count = entity.numberAt(index++);
    if (count < 0 || count > MOST_CORNERS) throw entity.error(`has a face of ${count} corners`);
    faces.push(Array.from({ length: count }, () => pointAt(entity, points, entity.numberAt(index++))));
  }
  return faces;
}

function pointAt(entity: Entity, points: Xyz[], index: number): Xyz {
  if (!points[index]) throw entity.error(`has a face that names a vertex beyond its ${points.length}`);
  return points[index];
}
