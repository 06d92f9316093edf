/** Greedy triangulation between two concave chains, in linear time (section 4). */
import { isShorter } from '../../geometry/ties.ts';
import { NONE } from '../../mesh/mesh.ts';
import { CONVEX, type PlaneGraph } from './plane-graph.ts';

/** The first and last corner of a chain that turns by under 45°, and is short beside its distance from the other. */
export type Pole = [first: number, last: number];

/**
 * The pairs of corners that face each other and are each other's mates, in order along `pole`, two numbers a
 * pair. Segments to mates do not cross, so one scan of the two poles in opposite directions finds them all.
 */
export function anchorsBetween(graph: PlaneGraph, pole: Pole, opposite: Pole): number[] {
  const anchors: number[] = [];
  let mate = opposite[1];
  for (let corner = pole[0]; ; corner = graph.next[corner]) {
    for (let step = mate; step !== NONE; step = stepNearer(graph, opposite, mate, graph.origins[corner])) {
      mate = step;
    }
    const isMutual = stepNearer(graph, pole, corner, graph.origins[mate]) === NONE;
    if (isMutual && graph.faceEachOther(corner, mate)) anchors.push(corner, mate);
    if (corner === pole[1]) return anchors;
  }
}

function stepNearer(graph: PlaneGraph, pole: Pole, corner: number, vertex: number): number {
  const { next, previous } = graph;
  if (corner !== pole[0] && graph.isNearer(previous[corner], corner, vertex)) return previous[corner];
  return corner !== pole[1] && graph.isNearer(next[corner], corner, vertex) ? next[corner] : NONE;
}

/**
 * Triangulates the face between two walls, which are half-edges of it, and returns how many edges that took.
 * No shorter diagonal crosses an anchor, so they all go in first.
 */
export function fillBipartite(graph: PlaneGraph, wall: number, otherWall: number): number {
  const anchors = anchorsBetween(graph, [graph.next[wall], otherWall], [graph.next[otherWall], wall]);
  let count = anchors.length / 2;
  // An anchor that meets a wall leaves the wall's own half-edge in place, so the walls keep their names.
  let near = wall;
  for (let i = 0; i < anchors.length; i += 2) {
    const far = graph.connect(anchors[i], anchors[i + 1]);
    count += fillWallAnchored(graph, near, far);
    near = graph.twin(far);
  }
  return count + fillWallAnchored(graph, near, otherWall);
}

/** With no anchor inside, the shortest diagonal cuts off a triangle at a wall, and leaves no anchor inside. */
function fillWallAnchored(graph: PlaneGraph, near: number, far: number): number {
  const { next, previous } = graph;
  let count = 0;
  for (; !graph.isInOpenTriangle(near); count++) {
    const atNear = shorterCut(graph, shorterCut(graph, NONE, near), next[near]);
    const tip = shorterCut(graph, shorterCut(graph, atNear, far), next[far]);
    if (tip === NONE) throw new Error('A bipartite polygon has no cutting diagonal.');
    const cut = graph.connect(previous[tip], next[tip]);
    graph.closeTriangle(graph.twin(cut));
    if (tip === atNear) near = cut;
    else far = cut;
  }
  graph.closeTriangle(near);
  return count;
}

/** Of two corners, the one that a shorter diagonal cuts off. `best` may be NONE, and `tip` may have none. */
function shorterCut(graph: PlaneGraph, best: number, tip: number): number {
  const { xy, origins, next, previous } = graph;
  if (graph.shapes[tip] !== CONVEX || !graph.faceEachOther(previous[tip], next[tip])) return best;
  if (best === NONE) return tip;
  const [p, q] = [origins[previous[tip]], origins[next[tip]]];
  return isShorter(xy, p, q, origins[previous[best]], origins[next[best]]) ? tip : best;
}
