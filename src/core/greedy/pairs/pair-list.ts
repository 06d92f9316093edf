import { LENGTH_MARGIN, squaredLength } from '../../geometry/predicates.ts';
import { isShorter } from '../../geometry/ties.ts';
import { IntList } from '../../int-list.ts';

/** Sorting takes some 35 bytes a pair. */
export const MOST_STORED_PAIRS = 50e6;

/** Pairs of points, to be taken from the shortest up. */
export class PairList {
  private readonly xy: Float64Array;
  private readonly ends = new IntList();

  constructor(xy: Float64Array) {
    this.xy = xy;
  }

  get length(): number {
    return this.ends.length / 2;
  }

  add(p: number, q: number): void {
    this.ends.push(p);
    this.ends.push(q);
  }

  /** In the exact order of the tie rule. */
  shortestFirst(visit: (p: number, q: number) => void): void {
    const { xy } = this;
    const ends = this.ends.items;
    const squares = new Float64Array(this.length);
    for (let pair = 0; pair < squares.length; pair++)
      squares[pair] = squaredLength(xy, ends[2 * pair], ends[2 * pair + 1]);
    const compare = (a: number, b: number): number =>
      isShorter(xy, ends[2 * a], ends[2 * a + 1], ends[2 * b], ends[2 * b + 1]) ? -1 : 1;
    const order = bucketSort(squares, compare);
    for (const pair of order) visit(ends[2 * pair], ends[2 * pair + 1]);
  }
}

/**
 * Drysdale, Rote and Aichholzer, section 6: quadratically many buckets of squared length, put in order by a
 * radix sort of two stages. Buckets that rounding could have confused are finished together.
 */
function bucketSort(squares: Float64Array, compare: (a: number, b: number) => number): Int32Array {
  const base = 16 + (squares.length >> 3);
  const scale = (base * base - 1) / squares.reduce((a, b) => Math.max(a, b), 0);
  const bucketOf = (pair: number): number => Math.floor(squares[pair] * scale);
  const highDigit = (pair: number): number => Math.floor(bucketOf(pair) / base);
  const lowDigit = (pair: number): number => bucketOf(pair) - base * highDigit(pair);
  const unsorted = new Int32Array(squares.length).map((_, pair) => pair);
  const order = sortByDigit(sortByDigit(unsorted, base, lowDigit).sorted, base, highDigit).sorted;

  let start = 0;
  let longest = 0;
  const finishRun = (end: number): void => {
    if (end - start > 1) order.subarray(start, end).sort(compare);
    start = end;
  };
  for (let place = 0; place < order.length;) {
    const first = place;
    const bucket = bucketOf(order[first]);
    const longestBefore = longest;
    let shortest = Infinity;
    for (; place < order.length && bucketOf(order[place]) === bucket; place++) {
      shortest = Math.min(shortest, squares[order[place]]);
      longest = Math.max(longest, squares[order[place]]);
    }
    if (longestBefore * LENGTH_MARGIN < shortest) finishRun(first);
  }
  finishRun(order.length);
  return order;
}

/** A stable counting sort. The items of digit d are from `starts[d]` up to `starts[d + 1]`. */
export function sortByDigit(
  items: Int32Array,
  base: number,
  digitOf: (item: number) => number,
): { sorted: Int32Array; starts: Int32Array } {
  const digits = items.map(digitOf);
  const starts = new Int32Array(base + 1);
  for (let i = 0; i < items.length; i++) starts[digits[i]]++;
  for (let digit = 0; digit < base; digit++) starts[digit + 1] += starts[digit];
  const sorted = new Int32Array(items.length);
  for (let i = items.length - 1; i >= 0; i--) sorted[--starts[digits[i]]] = items[i];
  return { sorted, starts };
}
