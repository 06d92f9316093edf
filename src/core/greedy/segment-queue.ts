import { LENGTH_MARGIN, squaredLength } from '../geometry/predicates.ts';
import { isShorter } from '../geometry/ties.ts';

/** A binary heap of segments, shortest first, exactly and by the tie rule. Each carries one integer. */
export class SegmentQueue {
  /** The segment that was last popped. */
  from = 0;
  to = 0;
  tag = 0;

  private readonly xy: Float64Array;
  private size = 0;
  /** By place in the heap: the rounded squared length, and where in `records` the segment is. */
  private readonly keys: number[] = [];
  private readonly heap: number[] = [];
  private readonly records: number[] = [];
  private recorded = 0;

  constructor(xy: Float64Array) {
    this.xy = xy;
  }

  push(from: number, to: number, tag: number): void {
    const record = this.recorded;
    this.recorded += 3;
    this.records[record] = from;
    this.records[record + 1] = to;
    this.records[record + 2] = tag;
    this.rise(this.size++, squaredLength(this.xy, from, to), record);
  }

  /** Takes the shortest segment into `from`, `to` and `tag`. False if there is none. */
  pop(): boolean {
    const { keys, heap, records } = this;
    if (this.size === 0) return false;
    this.from = records[heap[0]];
    this.to = records[heap[0] + 1];
    this.tag = records[heap[0] + 2];
    const size = --this.size;
    if (size === 0) this.recorded = 0;

    // The last entry belongs near the bottom, so sink the hole all the way first: half the comparisons.
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.precedes(keys[child + 1], heap[child + 1], child)) child++;
      keys[hole] = keys[child];
      heap[hole] = heap[child];
      hole = child;
    }
    this.rise(hole, keys[size], heap[size]);
    return true;
  }

  private rise(start: number, key: number, record: number): void {
    const { keys, heap } = this;
    let hole = start;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.precedes(key, record, parent)) break;
      keys[hole] = keys[parent];
      heap[hole] = heap[parent];
      hole = parent;
    }
    keys[hole] = key;
    heap[hole] = record;
  }

  private precedes(key: number, record: number, place: number): boolean {
    if (key * LENGTH_MARGIN < this.keys[place]) return true;
    if (this.keys[place] * LENGTH_MARGIN < key) return false;
    const { records } = this;
    const other = this.heap[place];
    return isShorter(this.xy, records[record], records[record + 1], records[other], records[other + 1]);
  }
}
