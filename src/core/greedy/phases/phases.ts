import type { Counts } from '../../counts.ts';
import { UsageError } from '../../errors.ts';
import { FIXED, type Mesh, NONE } from '../../mesh/mesh.ts';
import { clusterTree } from './cluster-tree.ts';
import { Hypervertices } from './hypervertices.ts';
import { Phase } from './phase.ts';
import { PlaneGraph } from './plane-graph.ts';

/**
 * Turns a Delaunay mesh into the greedy one, after Levcopoulos and Krznaric, "The greedy triangulation can be
 * computed from the Delaunay triangulation in linear time". Section numbers in this folder are theirs.
 *
 * The mesh gives only the tree of d-clusters. Each cluster is triangulated by itself, in phases of growing
 * edge length, and each of its children stays idle until the phase in which it can first be reached.
 */
export function greedyByPhases(mesh: Mesh, counts?: Counts): void {
  if (mesh.locks.includes(FIXED)) {
    throw new UsageError('The phases algorithm cannot take breaklines or boundaries. Use ears, the default.');
  }
  const { root, firstChild, nextSibling, firstPhase, lastPhase } = clusterTree(mesh);
  const graph = new PlaneGraph(mesh.xy, mesh.vertexCount);
  const hypervertices = new Hypervertices(graph);
  const phase = new Phase(graph, hypervertices);
  let clusters = 0;

  /** Returns the hypervertices on the hull. Widths grow by a factor at each level, so the recursion stays shallow. */
  const triangulate = (cluster: number): number[] => {
    let child = firstChild[cluster];
    if (child === NONE) return [hypervertices.add(graph.firstCornerOf(cluster))];
    clusters++;
    let runs: number[] = [];
    for (let index = firstPhase[child]; index <= lastPhase[cluster]; index++) {
      for (; child !== NONE && firstPhase[child] === index; child = nextSibling[child]) {
        runs.push(...triangulate(child));
      }
      runs = phase.run(index, runs);
    }
    return runs.filter(hypervertices.isLive);
  };

  triangulate(root);
  graph.writeTo(mesh);
  if (!counts) return;
  for (const [name, count] of Object.entries({ clusters, ...phase.counts })) {
    counts[name] = (counts[name] ?? 0) + count;
  }
}
