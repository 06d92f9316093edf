import { type Mesh, NONE } from '../mesh/mesh.ts';

/** Where more than this share of the vertices were added, they lie close enough to fill ranges of their own. */
const MOST_GUESTS = 1 / 8;

/**
 * Shares out the vertices as jobs `[low, high, ...guests]`. In Hilbert order a range is a patch of ground.
 * The vertices that lines added are numbered after all others, so each is the guest of a neighbour's range.
 */
export function territories(mesh: Mesh, rangeSize: number): number[][] {
  const { vertexCount, givenCount } = mesh;
  const inRanges = vertexCount - givenCount > MOST_GUESTS * vertexCount ? vertexCount : givenCount;
  const jobs: number[][] = [];
  for (let low = 0; low < inRanges; low += rangeSize) jobs.push([low, Math.min(low + rangeSize, inRanges)]);
  for (let guest = inRanges; guest < vertexCount; guest++) {
    if (mesh.outgoing[guest] === NONE) continue;
    const host = mesh
      .spokes(guest)
      .reduce((lowest, spoke) => Math.min(lowest, mesh.destination(spoke)), inRanges - 1);
    jobs[Math.floor(host / rangeSize)].push(guest);
  }
  return jobs;
}

/** The vertices of one job, each with a place from 0 up to `size`. */
export class Territory {
  readonly size: number;
  private readonly low: number;
  private readonly high: number;
  private readonly guests: Map<number, number>;

  constructor([low, high, ...guests]: number[]) {
    this.low = low;
    this.high = high;
    this.size = high - low + guests.length;
    this.guests = new Map(guests.map((guest, i) => [guest, high - low + i]));
  }

  /** NONE for a vertex of another job. */
  placeOf(vertex: number): number {
    return vertex >= this.low && vertex < this.high ? vertex - this.low : (this.guests.get(vertex) ?? NONE);
  }

  forEach(visit: (vertex: number) => void): void {
    for (let vertex = this.low; vertex < this.high; vertex++) visit(vertex);
    for (const guest of this.guests.keys()) visit(guest);
  }
}
