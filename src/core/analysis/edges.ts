/** Which edges surfaces have in common. Vertices are matched by position, since their numbers may differ. */
import { distinctPositions } from '../geometry/positions.ts';
import { edgeKey, next } from '../mesh/mesh.ts';
import type { Tin } from '../surface/tin.ts';

/** A number for each point of each set, equal exactly where the plan positions are. */
export function commonNumbers(sets: Float64Array[]): Int32Array[] {
  const joined = new Float64Array(sets.reduce((sum, xy) => sum + xy.length, 0));
  let size = 0;
  const firsts = sets.map((xy) => {
    joined.set(xy, size);
    return ((size += xy.length) - xy.length) / 2;
  });
  const { order, starts } = distinctPositions(joined);
  const numbers = new Int32Array(order.length);
  for (let position = 0; position + 1 < starts.length; position++) {
    for (let i = starts[position]; i < starts[position + 1]; i++) numbers[order[i]] = position;
  }
  return firsts.map((first, set) => numbers.subarray(first, firsts[set + 1]));
}

export class EdgeSets {
  private readonly tins: Tin[];
  private readonly numbers: Int32Array[];
  /** By surface: the keys of its edges, sorted, each once. */
  private readonly keys: Float64Array[];

  constructor(tins: Tin[]) {
    this.tins = tins;
    this.numbers = commonNumbers(tins.map(({ xy }) => xy));
    this.keys = tins.map(({ triangles }, surface) => {
      const keys = new Float64Array(triangles.length);
      for (let edge = 0; edge < keys.length; edge++) keys[edge] = this.keyOf(surface, edge);
      let count = 0;
      for (const key of keys.sort()) if (count === 0 || key !== keys[count - 1]) keys[count++] = key;
      return keys.slice(0, count);
    });
  }

  /** The share of a surface's edges that another has too, from 0 to 1. */
  shareIn(surface: number, other: number): number {
    return 1 - without(this.keys[surface], this.keys[other]).length / this.keys[surface].length;
  }

  /** The edges of a surface that no other has, as pairs of its own vertices. */
  onlyIn(surface: number): Uint32Array {
    const own = this.keys.filter((_, other) => other !== surface).reduce(without, this.keys[surface]);
    const waiting = new Set(own);
    const { triangles } = this.tins[surface];
    const pairs = new Uint32Array(2 * own.length);
    for (let edge = 0, size = 0; size < pairs.length; edge++) {
      if (!waiting.delete(this.keyOf(surface, edge))) continue;
      pairs[size++] = triangles[edge];
      pairs[size++] = triangles[next(edge)];
    }
    return pairs;
  }

  private keyOf(surface: number, edge: number): number {
    const { triangles } = this.tins[surface];
    return edgeKey(this.numbers[surface][triangles[edge]], this.numbers[surface][triangles[next(edge)]]);
  }
}

/** Both are sorted. */
function without(keys: Float64Array, others: Float64Array): Float64Array {
  const left = new Float64Array(keys.length);
  let [count, other] = [0, 0];
  for (const key of keys) {
    while (other < others.length && others[other] < key) other++;
    if (other === others.length || others[other] !== key) left[count++] = key;
  }
  return left.subarray(0, count);
}
