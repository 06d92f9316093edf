import Flatbush from 'flatbush';
import type { Line } from './lines.ts';

/** Says which places the boundaries and holes leave in, by casting a ray to the east. */
export class SiteArea {
  private readonly sides: { ring: Line; ends: Float64Array }[];
  private readonly index: Flatbush | null = null;
  private readonly hasBoundary: boolean;
  /** For each boundary and island, the holes that it lies wholly within. */
  private readonly holesAround = new Map<Line, Line[]>();

  constructor(lines: Line[]) {
    const rings = lines.filter(({ role }) => role !== 'breakline');
    this.hasBoundary = rings.some(({ role }) => role === 'boundary');
    this.sides = rings.flatMap((ring) =>
      Array.from({ length: ring.xy.length / 2 - 1 }, (_, i) => ({
        ring,
        ends: ring.xy.subarray(2 * i, 2 * i + 4),
      })),
    );
    if (this.sides.length === 0) return;
    this.index = new Flatbush(this.sides.length);
    for (const {
      ends: [x0, y0, x1, y1],
    } of this.sides)
      this.index.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    this.index.finish();
    for (const { ring, ends } of this.sides) {
      if (ring.role === 'hole') continue;
      const holes = this.ringsAround(ends[0], ends[1]).filter(({ role }) => role === 'hole');
      this.holesAround.set(
        ring,
        (this.holesAround.get(ring) ?? holes).filter((hole) => holes.includes(hole)),
      );
    }
  }

  get isLimited(): boolean {
    return this.index !== null;
  }

  includes(x: number, y: number): boolean {
    const around = this.ringsAround(x, y);
    if (this.hasBoundary && !around.some(({ role }) => role === 'boundary')) return false;
    return around.every(
      (hole) => hole.role !== 'hole' || around.some((ring) => this.holesAround.get(ring)?.includes(hole)),
    );
  }

  private ringsAround(x: number, y: number): Line[] {
    const around = new Set<Line>();
    for (const near of this.index?.search(x, y, Infinity, y) ?? []) {
      const {
        ring,
        ends: [x0, y0, x1, y1],
      } = this.sides[near];
      if (y0 > y === y1 > y || x0 - x + ((y - y0) * (x1 - x0)) / (y1 - y0) <= 0) continue;
      if (!around.delete(ring)) around.add(ring);
    }
    return [...around];
  }
}
