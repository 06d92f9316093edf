/** Lines, polylines, arcs and circles as chains of vertices in world coordinates. */
import type { Xyz } from '../dataset.ts';
import { appendArc, chordCount } from '../exchange/lines.ts';
import { POLYLINE_FLAGS, VERTEX_FLAGS } from './codes.ts';
import type { Entity } from './entities.ts';

const TURN = 2 * Math.PI;

/** Flatter than this, an arc is its chord, and its centre is too far away to work with. */
const LEAST_BULGE = 1e-8;

export interface Curve {
  /** The vertices as the file stores them; none for an arc or a circle. */
  stored: Xyz[];
  /** With chords for arcs, and the first vertex again if it is closed. */
  path: Xyz[];
  isClosed: boolean;
  arcs: number;
}

/** Told how many vertices are about to be made, so that it can refuse. */
type Reserve = (vertices: number) => void;

export const CURVES = new Map<string, (entity: Entity, reserve: Reserve) => Curve>([
  ['LINE', (entity, reserve) => chain([entity.point(10), entity.point(11)], [], false, reserve)],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['ARC', arc],
  ['CIRCLE', arc],
]);

function lightPolyline(entity: Entity, reserve: Reserve): Curve {
  const elevation = entity.number(38, entity.number(30, 0));
  const stored: Xyz[] = [];
  const bulges: number[] = [];
  entity.codes.forEach((code, index) => {
    if (code === 10) stored.push([entity.numberAt(index), NaN, elevation]);
    if (code === 20 && stored.length > 0) stored[stored.length - 1][1] = entity.numberAt(index);
    if (code === 42 && stored.length > 0) bulges[stored.length - 1] = entity.numberAt(index);
  });
  if (stored.some(([, y]) => Number.isNaN(y))) throw entity.error('has a vertex with no y');
  return toWorld(entity, chain(stored, bulges, isClosed(entity), reserve));
}

function polyline(entity: Entity, reserve: Reserve): Curve {
  const isSpatial = (entity.number(70, 0) & POLYLINE_FLAGS.spatial) !== 0;
  const stored = entity.vertices.map((vertex) => vertex.point(10));
  // A 2D polyline has one elevation, but some programs leave it at 0 and give each vertex its height.
  const elevation = isSpatial ? 0 : entity.number(30, 0) || entity.number(38, 0);
  if (elevation !== 0) for (const position of stored) position[2] = elevation;

  // The frame of a spline is stored beside the fitted line, and is not on it.
  const isFitted = (_: unknown, i: number): boolean =>
    !(entity.vertices[i].number(70, 0) & VERTEX_FLAGS.splineFrame);
  const bulges = isSpatial ? [] : entity.vertices.filter(isFitted).map((vertex) => vertex.number(42, 0));
  const curve = { ...chain(stored.filter(isFitted), bulges, isClosed(entity), reserve), stored };
  return isSpatial ? curve : toWorld(entity, curve);
}

function isClosed(entity: Entity): boolean {
  return (entity.number(70, 0) & POLYLINE_FLAGS.closed) !== 0;
}

/** A bulge is the tangent of a quarter of the angle that its segment turns left through. */
function chain(stored: Xyz[], bulges: number[], isClosed: boolean, reserve: Reserve): Curve {
  reserve(stored.length);
  const path = stored.slice(0, 1);
  let arcs = 0;
  for (let i = 0; i < stored.length - (isClosed ? 0 : 1); i++) {
    const from = stored[i];
    const to = stored[(i + 1) % stored.length];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const isStill = dx === 0 && dy === 0;
    if (isStill && i === stored.length - 1) break;
    const bulge = bulges[i] ?? 0;
    if (Math.abs(bulge) > LEAST_BULGE && !isStill) {
      const offset = (1 / bulge - bulge) / 4;
      const centre = [from[0] + dx / 2 - offset * dy, from[1] + dy / 2 + offset * dx];
      const sweep = 4 * Math.atan(bulge);
      reserve(chordCount(Math.hypot(dx, dy) * Math.hypot(0.5, offset), sweep));
      appendArc(path, from, to, centre, sweep);
      arcs++;
    }
    path.push(to);
  }
  return { stored, path, isClosed, arcs };
}

/** Counter-clockwise from the start angle to the end angle, which are in degrees. */
function arc(entity: Entity, reserve: Reserve): Curve {
  const centre = entity.point(10);
  const radius = Math.abs(entity.number(40));
  const [start, end] = [50, 51].map((code) =>
    entity.type === 'ARC' ? (entity.number(code) * TURN) / 360 : 0,
  );
  const sweep = (((end - start) % TURN) + TURN) % TURN || TURN;
  const at = (angle: number): Xyz => [
    centre[0] + radius * Math.cos(angle),
    centre[1] + radius * Math.sin(angle),
    centre[2],
  ];
  const from = at(start);
  const to = sweep === TURN ? from : at(end);
  const path = [from];
  reserve(chordCount(radius, sweep));
  appendArc(path, from, to, centre, sweep);
  path.push(to);
  return toWorld(entity, { stored: [], path, isClosed: sweep === TURN, arcs: 1 });
}

/** A flat entity lies in a plane of its own, whose axes follow from its normal by the Arbitrary Axis Algorithm. */
function toWorld(entity: Entity, curve: Curve): Curve {
  const normal: Xyz = [entity.number(210, 0), entity.number(220, 0), entity.number(230, 1)];
  if (normal[0] === 0 && normal[1] === 0 && normal[2] >= 0) return curve;
  const zAxis = unit(normal);
  const isNearPole = Math.abs(zAxis[0]) < 1 / 64 && Math.abs(zAxis[1]) < 1 / 64;
  const xAxis = unit(cross(isNearPole ? [0, 1, 0] : [0, 0, 1], zAxis));
  const yAxis = cross(zAxis, xAxis);
  const turn = ([x, y, z]: Xyz): Xyz =>
    xAxis.map((_, k) => x * xAxis[k] + y * yAxis[k] + z * zAxis[k] + 0) as Xyz;
  return { ...curve, stored: curve.stored.map(turn), path: curve.path.map(turn) };
}

function cross(a: Xyz, b: Xyz): Xyz {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function unit(vector: Xyz): Xyz {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length) as Xyz;
}
