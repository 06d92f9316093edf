/** How far a surface is from minmax, counted in faces of the relative neighbourhood graph (RNG). */
import { insertEdge, traceSegment } from '../delaunay/insert-edge.ts';
import { delaunayByWalk } from '../delaunay/walk.ts';
import type { Norm } from '../geometry/norm.ts';
import { distinctPositions } from '../geometry/positions.ts';
import { FIXED, FREE, type Mesh, next, NONE, triangleOf } from '../mesh/mesh.ts';
import { findTwins } from '../mesh/twins.ts';
import { Face } from '../minmax/face.ts';
import { bottleneckByHybrid } from '../minmax/hybrid.ts';
import { lockSkeleton } from '../minmax/minmax.ts';
import type { Tin } from '../surface/tin.ts';
import { commonNumbers } from './edges.ts';

export interface FaceCount {
  /** The faces in which the surface has a longer edge than the face needs. */
  overlongFaces: number;
  /** The RNG edges and lines that the surface cuts across. */
  crossedRngEdges: number;
}

/** The faces between the RNG, the lines and the hull, each with the longest edge that it cannot do without. */
export class RngFaces {
  private readonly mesh: Mesh;
  private readonly norm: Norm;
  private readonly faceOf: Int32Array;
  /** Two vertices for each face: the longest diagonal of its best triangulation, and its longest side. */
  private readonly diagonals: Int32Array;
  private readonly sides: Int32Array;

  /** Uses up `ground`, a constrained Delaunay mesh. */
  constructor(ground: Mesh, norm: Norm) {
    this.mesh = ground;
    this.norm = norm;
    this.faceOf = new Int32Array(ground.triangleCount).fill(NONE);
    this.diagonals = new Int32Array(2 * ground.triangleCount);
    this.sides = new Int32Array(2 * ground.triangleCount);
    lockSkeleton(ground, norm);
    const face = new Face(ground, norm);
    let count = 0;
    face.forEach(() => this.record(face, count++));
  }

  /**
   * An edge within one face is held against that face's best diagonal. One that cuts across the RNG is no
   * diagonal of any, and counts in each face that it enters only if it is also longer than all of the sides.
   * Every vertex of the surface must be one of the ground's.
   */
  count(tin: Tin): FaceCount {
    const { mesh, faceOf } = this;
    const vertexOf = verticesIn(mesh, tin.xy);
    const overlong = new Set<number>();
    const cut = new Set<number>();
    findTwins(tin.triangles, tin.z.length).forEach((twin, edge) => {
      const [a, b] = [vertexOf[tin.triangles[edge]], vertexOf[tin.triangles[next(edge)]]];
      if (twin > edge || a === b) return;
      const same = mesh.findEitherHalf(a, b);
      if (same !== NONE && mesh.locks[same] !== FREE) return;
      const met = same === NONE ? edgesCrossed(mesh, a, b) : [same];
      const walls = met.filter((other) => mesh.locks[other] !== FREE);
      for (const wall of walls) cut.add(Math.min(wall, mesh.twins[wall]));
      for (const other of walls.length > 0 ? [...walls, ...walls.map((wall) => mesh.twins[wall])] : met) {
        const face = faceOf[triangleOf(other)];
        const isExcused = walls.length > 0 && !this.exceeds(a, b, this.sides, face);
        if (!isExcused && this.exceeds(a, b, this.diagonals, face)) overlong.add(face);
      }
    });
    return { overlongFaces: overlong.size, crossedRngEdges: cut.size };
  }

  private exceeds(a: number, b: number, limits: Int32Array, face: number): boolean {
    return this.norm.compare(this.mesh.xy, a, b, limits[2 * face], limits[2 * face + 1]) > 0;
  }

  private record(face: Face, number: number): void {
    const { mesh, faceOf, sides, diagonals } = this;
    const { vertices } = face;
    for (let corner = 0; corner < face.size; corner++) {
      const [a, b] = [vertices[corner], vertices[face.after(corner)]];
      if (corner > 0 && !this.exceeds(a, b, sides, number)) continue;
      sides[2 * number] = a;
      sides[2 * number + 1] = b;
    }
    const [from, to] = face.size > 3 ? bottleneckByHybrid(face, face.longestDiagonal()) : [0, 0];
    diagonals[2 * number] = vertices[from];
    diagonals[2 * number + 1] = vertices[to];

    const entrances = [mesh.findEdge(vertices[0], vertices[1])];
    for (let entered = entrances.pop(); entered !== undefined; entered = entrances.pop()) {
      faceOf[triangleOf(entered)] = number;
      for (let edge = next(entered), left = 3; left > 0; edge = next(edge), left--) {
        if (mesh.locks[edge] === FREE && faceOf[triangleOf(mesh.twins[edge])] === NONE)
          entrances.push(mesh.twins[edge]);
      }
    }
  }
}

/**
 * The constrained Delaunay mesh of a surface's own vertices, outline and breaklines.
 * Null if those lines cross, as where an imported surface overlaps itself.
 */
export function groundUnder(tin: Tin): Mesh | null {
  const mesh = delaunayByWalk(distinctPositions(tin.xy).xy);
  const vertexOf = verticesIn(mesh, tin.xy);
  const corners = tin.triangles.map((vertex) => vertexOf[vertex]);
  const walls: [number, number][] = [];
  findTwins(corners, mesh.vertexCount).forEach((twin, edge) => {
    if (twin === NONE) walls.push([corners[edge], corners[next(edge)]]);
  });
  for (const chain of tin.breaklines) {
    for (let i = 1; i < chain.length; i++) walls.push([vertexOf[chain[i - 1]], vertexOf[chain[i]]]);
  }
  for (const [from, to] of walls) {
    if (edgesCrossed(mesh, from, to).some((edge) => mesh.locks[edge] !== FREE)) return null;
    for (let reached = from; reached !== to;) reached = insertEdge(mesh, reached, to, FIXED);
  }
  return mesh;
}

function edgesCrossed(mesh: Mesh, from: number, to: number): number[] {
  const crossed: number[] = [];
  for (let reached = from; reached !== to;) reached = traceSegment(mesh, reached, to, crossed);
  return crossed;
}

function verticesIn(mesh: Mesh, xy: Float64Array): Int32Array {
  const [inMesh, given] = commonNumbers([mesh.xy.subarray(0, 2 * mesh.vertexCount), xy]);
  const vertexAt = new Int32Array(inMesh.length + given.length).fill(NONE);
  inMesh.forEach((position, vertex) => {
    if (mesh.outgoing[vertex] !== NONE) vertexAt[position] = vertex;
  });
  const vertices = given.map((position) => vertexAt[position]);
  if (vertices.includes(NONE)) throw new Error('A surface has a vertex that its ground lacks.');
  return vertices;
}
