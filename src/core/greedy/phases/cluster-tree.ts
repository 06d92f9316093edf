import { squaredLength } from '../../geometry/predicates.ts';
import { type Mesh, NONE } from '../../mesh/mesh.ts';
import { radixSort } from '../../radix-sort.ts';
import { phaseOf, SLACK } from './scale.ts';

/**
 * The d-clusters (section 5): sets of points that are farther from all others than their bounding box is
 * across. The vertices are the leaves, under their own numbers. A node's children are in order of `firstPhase`.
 */
export interface ClusterTree {
  root: number;
  firstChild: Int32Array;
  nextSibling: Int32Array;
  /** No diagonal leaves the cluster before this phase. */
  firstPhase: Int32Array;
  /** The cluster is triangulated after this phase. */
  lastPhase: Int32Array;
}

/**
 * A d-cluster is a component at some moment of Kruskal's algorithm, and the edge that ends that moment is its
 * gap to the rest. Gaps are rounded down, so a borderline cluster may be missed, which only leaves its
 * children to its parent.
 */
export function clusterTree(mesh: Mesh): ClusterTree {
  const forest = new Forest(mesh);
  const { edges, lengths } = edgesByLength(mesh);
  for (let i = 0; i < edges.length; i++) {
    forest.join(mesh.origins[edges[i]], mesh.destination(edges[i]), lengths[i]);
  }
  const root = forest.close(forest.leaderOf(mesh.origins[0]));
  const { parents, firstPhase, lastPhase } = forest;

  // Children of one phase keep the order of the vertices, so that the work moves smoothly over the ground.
  const nodes: number[] = [];
  const isListed = new Uint8Array(parents.length);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    for (let node = vertex; parents[node] !== NONE && !isListed[node]; node = parents[node]) {
      isListed[node] = 1;
      nodes.push(node);
    }
  }
  const firstChild = new Int32Array(parents.length).fill(NONE);
  const nextSibling = new Int32Array(parents.length);
  for (const node of radixSort(Int32Array.from(nodes), firstPhase).reverse()) {
    nextSibling[node] = firstChild[parents[node]];
    firstChild[parents[node]] = node;
  }
  return { root, firstChild, nextSibling, firstPhase, lastPhase };
}

/** Union-find. Each component knows its bounding box and the largest d-clusters in it, its members. */
class Forest {
  readonly parents: Int32Array;
  readonly firstPhase: Int32Array;
  readonly lastPhase: Int32Array;
  private nodeCount: number;
  /** A leader holds minus the size of its component. */
  private readonly leaders: Int32Array;
  /** West, south, minus east and minus north, so that boxes unite by taking minima. */
  private readonly boxes: Float64Array;
  /** The members form a ring. */
  private readonly someMember: Int32Array;
  private readonly nextMember: Int32Array;

  constructor({ xy, vertexCount }: Mesh) {
    this.nodeCount = vertexCount;
    this.parents = new Int32Array(2 * vertexCount).fill(NONE);
    this.firstPhase = new Int32Array(2 * vertexCount);
    this.lastPhase = new Int32Array(2 * vertexCount);
    this.leaders = new Int32Array(vertexCount).fill(-1);
    this.nextMember = new Int32Array(2 * vertexCount).map((_, node) => node);
    this.someMember = this.nextMember.slice(0, vertexCount);
    this.boxes = new Float64Array(4 * vertexCount).map(
      (_, i) => (i & 2 ? -1 : 1) * xy[2 * (i >> 2) + (i & 1)],
    );
  }

  leaderOf(vertex: number): number {
    const { leaders } = this;
    return leaders[vertex] < 0 ? vertex : (leaders[vertex] = this.leaderOf(leaders[vertex]));
  }

  join(a: number, b: number, gap: number): void {
    const { leaders, boxes, someMember, nextMember } = this;
    let large = this.leaderOf(a);
    let small = this.leaderOf(b);
    if (large === small) return;
    if (leaders[large] > leaders[small]) [large, small] = [small, large];
    for (const leader of [large, small]) {
      if (gap > this.diameterOf(leader) * SLACK ** 3)
        this.firstPhase[this.close(leader)] = phaseOf(gap / SLACK);
    }
    leaders[large] += leaders[small];
    leaders[small] = large;
    for (let i = 0; i < 4; i++) boxes[4 * large + i] = Math.min(boxes[4 * large + i], boxes[4 * small + i]);
    const following = nextMember[someMember[large]];
    nextMember[someMember[large]] = nextMember[someMember[small]];
    nextMember[someMember[small]] = following;
  }

  /** Makes a node of the component, which becomes its only member. */
  close(leader: number): number {
    const { parents, nextMember } = this;
    let member = this.someMember[leader];
    if (nextMember[member] === member) return member;
    const node = this.nodeCount++;
    for (; parents[member] === NONE; member = nextMember[member]) parents[member] = node;
    this.lastPhase[node] = phaseOf(this.diameterOf(leader) * SLACK);
    return (this.someMember[leader] = node);
  }

  private diameterOf(leader: number): number {
    const { boxes } = this;
    const width = boxes[4 * leader] + boxes[4 * leader + 2];
    const height = boxes[4 * leader + 1] + boxes[4 * leader + 3];
    return Math.sqrt(width * width + height * height);
  }
}

/** Lengths are cut to the upper half of their bits, which sort as integers do. */
function edgesByLength(mesh: Mesh): { edges: Int32Array; lengths: Float64Array } {
  const bits = new DataView(new ArrayBuffer(8));
  const keys = new Int32Array(mesh.size);
  const unsorted = new Int32Array(mesh.size);
  let count = 0;
  for (let edge = 0; edge < mesh.size; edge++) {
    if (mesh.twins[edge] > edge) continue;
    bits.setFloat64(0, squaredLength(mesh.xy, mesh.origins[edge], mesh.destination(edge)));
    keys[edge] = bits.getInt32(0);
    unsorted[count++] = edge;
  }
  const edges = radixSort(unsorted.subarray(0, count), keys);
  bits.setFloat64(0, 0);
  const lengths = new Float64Array(count).map((_, i) => {
    bits.setInt32(0, keys[edges[i]]);
    return Math.sqrt(bits.getFloat64(0));
  });
  return { edges, lengths };
}
