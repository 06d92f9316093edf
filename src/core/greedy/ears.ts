import type { Counts } from '../counts.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { runJobs } from '../parallel/crew.ts';
import { EarQueue } from './ear-queue.ts';
import { Ear } from './ear.ts';
import { Face } from './face.ts';
import { cutEarsInRange, HeadStart, USUAL_DEGREE } from './head-start.ts';
import { territories, Territory } from './territory.ts';

/** These bear on the time alone, never on the triangles. */
export interface Tuning {
  /** How many consecutive vertices get their head start together. In Hilbert order they are neighbours. */
  rangeSize: number;
  /** How many spokes must be examined at crowded vertices to pay for each triangle that is handed to `phases`. */
  patience: number;
}

const TUNING: Tuning = { rangeSize: 32_768, patience: 16 };

/**
 * Turns a constrained Delaunay mesh into the greedy one.
 *
 * Run the definition, shortest segment first, and keep the Delaunay triangulation around the edges accepted
 * so far. The next segment pq is either an edge of it already, or has a point r in its diametral disk. Then
 * rp and rq are shorter, hence accepted, and pq closes an ear at r.
 *
 * Accepting an edge that is there changes nothing, so only the ears are events: about one for three points.
 * An ear is empty when its turn comes, because a point inside would have been joined to the tip before.
 *
 * Two things keep it quick. The order of length jumps all over the mesh, so most ears are first cut range by
 * range, and the few of those cuts that prove premature are taken back. And between densely sampled curves each
 * ear swings a whole fan of edges, so such a face is finished by Levcopoulos and Krznaric's phases.
 */
export function greedyByEars(mesh: Mesh, counts?: Counts, { rangeSize, patience } = TUNING): void {
  const headStart = new HeadStart(mesh, runJobs(cutEarsInRange, mesh, territories(mesh, rangeSize)));
  const turns = new Turns(mesh, headStart, patience);
  turns.run();
  if (!counts) return;
  Object.assign(counts, {
    'ears cut early': headStart.cuts,
    'ears taken back': headStart.undone,
    'ears cut in turn': turns.cuts,
    'faces by phases': turns.faces,
    'crowded spokes': turns.crowding,
  });
}

/** Takes the ears that are left strictly in turn. Any early cut that is shorter than the one in hand was right. */
class Turns {
  cuts = 0;
  faces = 0;
  /** The spokes examined at crowded vertices, and how many of them have paid for a face. */
  crowding = 0;
  private spent = 0;
  /** The unspent crowding at which to measure a face again. Doubling it keeps failed attempts cheap. */
  private nextAttempt = 0;

  private readonly mesh: Mesh;
  private readonly headStart: HeadStart;
  private readonly patience: number;
  private readonly queue: EarQueue;
  private readonly ear: Ear;

  constructor(mesh: Mesh, headStart: HeadStart, patience: number) {
    this.mesh = mesh;
    this.headStart = headStart;
    this.patience = patience;
    this.queue = new EarQueue(mesh, new Territory([0, mesh.vertexCount]));
    this.ear = new Ear(mesh);
  }

  run(): void {
    const { queue, ear } = this;
    for (const tip of this.headStart.putOff) this.examine(tip);
    while (queue.pop()) {
      ear.trace(queue.tip, queue.p, queue.q);
      if (this.undoPrematureCut() || this.finishCostlyFace()) continue;
      ear.cut();
      this.cuts++;
      for (let i = 0; i < ear.size; i++) this.examine(ear.footprint[i]);
    }
  }

  private readonly examine = (vertex: number): void => {
    const degree = this.queue.examine(vertex);
    if (degree > USUAL_DEGREE) this.crowding += degree;
  };

  /** The tip goes first, and one cut at a time, because the ear may itself be due to a premature cut. */
  private undoPrematureCut(): boolean {
    const { queue, ear, headStart } = this;
    for (let i = 0; i < ear.size; i++) {
      if (!headStart.isAhead(ear.footprint[i], queue.p, queue.q)) continue;
      headStart.undoAt(ear.footprint[i], this.examine);
      this.examine(queue.tip);
      return true;
    }
    return false;
  }

  private finishCostlyFace(): boolean {
    const { p, q } = this.queue;
    const unspent = this.crowding - this.spent;
    if (unspent <= this.nextAttempt) return false;
    const face = new Face(this.mesh, p, q);
    const isPaidFor = face.gather(this.ear.arm, unspent / this.patience);
    this.nextAttempt = isPaidFor ? 0 : 2 * unspent;
    if (!isPaidFor) return false;
    for (const vertex of face.vertices) {
      while (this.headStart.isAhead(vertex, p, q)) this.headStart.undoAt(vertex, this.examine);
    }
    face.finish();
    for (const vertex of face.vertices) this.examine(vertex);
    this.spent = this.crowding;
    this.faces++;
    return true;
  }
}
