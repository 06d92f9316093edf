import { type Mesh, NONE } from '../mesh/mesh.ts';
import { EarFinder } from './ear-finder.ts';
import { SegmentQueue } from './segment-queue.ts';
import type { Territory } from './territory.ts';

/** Gives the ears at those vertices of a territory that it has been asked to examine, shortest first. */
export class EarQueue {
  /** The ear last popped, counter-clockwise about its tip. */
  tip = NONE;
  p = NONE;
  q = NONE;

  private readonly finder: EarFinder;
  private readonly heap: SegmentQueue;
  private readonly territory: Territory;
  /** The ends of each vertex's shortest ear. A heap entry that differs is out of date. */
  private readonly ears: Int32Array;

  constructor(mesh: Mesh, territory: Territory) {
    this.finder = new EarFinder(mesh);
    this.heap = new SegmentQueue(mesh.xy);
    this.territory = territory;
    this.ears = new Int32Array(2 * territory.size);
  }

  /** To be called whenever a vertex's spokes have changed. Returns their number. */
  examine(tip: number): number {
    const { finder, ears } = this;
    const degree = finder.find(tip);
    const place = 2 * this.territory.placeOf(tip);
    if (finder.p === ears[place] && finder.q === ears[place + 1]) return degree;
    ears[place] = finder.p;
    ears[place + 1] = finder.q;
    if (finder.p !== NONE) this.heap.push(finder.p, finder.q, tip);
    return degree;
  }

  /** Takes the shortest ear into `tip`, `p` and `q`. False if there is none. */
  pop(): boolean {
    const { heap, ears } = this;
    while (heap.pop()) {
      const place = 2 * this.territory.placeOf(heap.tag);
      if (heap.from !== ears[place] || heap.to !== ears[place + 1]) continue;
      ears[place] = NONE;
      this.tip = heap.tag;
      this.p = heap.from;
      this.q = heap.to;
      return true;
    }
    return false;
  }
}
