import { next, NONE } from './mesh.ts';

/** Pairs up the half-edges of bare triangles, numbered as in `Mesh`. One with no partner gets NONE. */
export function findTwins(triangles: Uint32Array, vertexCount: number): Int32Array {
  const twins = new Int32Array(triangles.length).fill(NONE);
  // The half-edges that still wait for a partner, in a linked list under their later vertex. A fan's centre
  // could still collect many, but they leave as its triangles arrive.
  const firstAt = new Int32Array(vertexCount).fill(NONE);
  const following = new Int32Array(triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = triangles[edge];
    const to = triangles[next(edge)];
    const owner = Math.max(from, to);
    let before = NONE;
    let waiting = firstAt[owner];
    while (waiting !== NONE && (triangles[waiting] !== to || triangles[next(waiting)] !== from)) {
      before = waiting;
      waiting = following[waiting];
    }
    if (waiting === NONE) {
      following[edge] = firstAt[owner];
      firstAt[owner] = edge;
      continue;
    }
    twins[edge] = waiting;
    twins[waiting] = edge;
    if (before === NONE) firstAt[owner] = following[waiting];
    else following[before] = following[waiting];
  }
  return twins;
}
