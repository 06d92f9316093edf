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
  private keys = new Float64Array(0);
  /** The records that are free are listed after the heap's end, so that the last one freed is used first. */
  private heap = new Int32Array(0);
  private records = new Int32Array(0);

  constructor(xy: Float64Array) {
    this.xy = xy;
  }

  push(from: number, to: number, tag: number): void {
    if (this.size === this.heap.length) this.grow();
    const record = this.heap[this.size];
    this.records[record] = from;
    this.records[record + 1] = to;
    this.records[record + 2] = tag;
    this.rise(this.size++, squaredLength(this.xy, from, to), record);
  }

  /** Takes the shortest segment into `from`, `to` and `tag`. False if there is none. */
  pop(): boolean {
    const { keys, heap, records } = this;
    if (this.size === 0) return false;
    const first = heap[0];
    this.from = records[first];
    this.to = records[first + 1];
    this.tag = records[first + 2];
    const size = --this.size;

    // The last entry belongs near the bottom, so sink the hole all the way first: half the comparisons.
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.precedes(keys[child + 1], heap[child + 1], child)) child++;
      keys[hole] = keys[child];
      heap[hole] = heap[child];
      hole = child;
    }
    this.rise(hole, keys[size], heap[size]);
    heap[size] = first;
    return true;
  }

  private grow(): void {
    const { keys, heap, records } = this;
    const room = Math.max(64, 4 * heap.length);
    this.keys = new Float64Array(room);
    this.heap = new Int32Array(room);
    this.records = new Int32Array(3 * room);
    this.keys.set(keys);
    this.heap.set(heap);
    this.records.set(records);
    for (let place = heap.length; place < room; place++) this.heap[place] = 3 * place;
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
