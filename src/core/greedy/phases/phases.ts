import type { Counts } from '../../counts.ts';
import { type Mesh, NONE } from '../../mesh/mesh.ts';
import { Breaklines } from './breaklines.ts';
import { clusterTree } from './cluster-tree.ts';
import { Hypervertices } from './hypervertices.ts';
import { Phase } from './phase.ts';
import { PlaneGraph } from './plane-graph.ts';
import { phaseOf, SLACK } from './scale.ts';

/**
 * Turns a constrained Delaunay mesh into the greedy one, after Levcopoulos and Krznaric, "The Greedy
 * Triangulation Can Be Computed from the Delaunay Triangulation in Linear Time". Section numbers in this
 * folder are theirs.
 *
 * The mesh gives only the tree of d-clusters. Each cluster is triangulated by itself, in phases of growing
 * edge length, and each of its children stays idle until the phase in which it can first be reached.
 */
export function greedyByPhases(mesh: Mesh, counts?: Counts): void {
  const steps = finishByPhases(mesh, 0);
  if (counts) Object.assign(counts, steps);
}

/**
 * The same, when the FIXED edges are known to leave no diagonal under `shortest`. The mesh need not be convex
 * if its whole rim is FIXED.
 */
export function finishByPhases(mesh: Mesh, shortest: number): Counts {
  const earliest = phaseOf(shortest / SLACK);
  const { root, firstChild, nextSibling, firstPhase, lastPhase } = clusterTree(mesh);
  const graph = new PlaneGraph(mesh.xy, mesh.vertexCount);
  const breaklines = new Breaklines(mesh);
  graph.addBreaklines(mesh, breaklines.edges);
  const hypervertices = new Hypervertices(graph, mesh.vertexCount);
  const phase = new Phase(graph, hypervertices, breaklines);
  let clusters = 0;

  /** Returns the hypervertices left open. Widths grow by a factor at each level, so the recursion stays shallow. */
  const triangulate = (cluster: number): number[] => {
    let child = firstChild[cluster];
    if (child === NONE) return graph.cornersOf(cluster);
    clusters++;
    let runs: number[] = [];
    for (let index = firstPhase[child]; index <= lastPhase[cluster]; index++) {
      for (; child !== NONE && firstPhase[child] === index; child = nextSibling[child]) {
        for (const run of triangulate(child)) runs.push(run);
      }
      if (index >= earliest) runs = phase.run(index, runs);
    }
    return runs.filter(hypervertices.isLive);
  };

  triangulate(root);
  graph.writeTo(mesh);
  return { clusters, ...phase.counts };
}
