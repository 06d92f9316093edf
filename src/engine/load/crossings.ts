import Flatbush from 'flatbush';
import { InputError } from '../../core/errors.ts';
import { orient } from '../../core/geometry/predicates.ts';
import { joinPoints } from '../../core/surface/join.ts';
import { MOST_CROSSINGS } from '../../core/surface/line-network.ts';
import type { Polyline } from '../../core/surface/tin.ts';

/** After so many pairs of segments, the question is left to the meshing. */
const MOST_PAIRS = 10 * MOST_CROSSINGS;

/** Counting crossings is far quicker than making them, so a tangle can be refused at once. */
export function requireFewCrossings(lines: Polyline[], fileName: string): void {
  const { xy, z } = joinPoints(lines);
  const starts = new Uint32Array(z.length);
  let [count, first] = [0, 0];
  for (const line of lines) {
    for (let i = 0; i + 1 < line.z.length; i++) starts[count++] = first + i;
    first += line.z.length;
  }
  if (count * count <= 2 * MOST_CROSSINGS) return;

  const boxAt = (p: number): [number, number, number, number] => [
    Math.min(xy[2 * p], xy[2 * p + 2]),
    Math.min(xy[2 * p + 1], xy[2 * p + 3]),
    Math.max(xy[2 * p], xy[2 * p + 2]),
    Math.max(xy[2 * p + 1], xy[2 * p + 3]),
  ];
  const straddles = (p: number, q: number): boolean =>
    orient(xy, p, p + 1, q) * orient(xy, p, p + 1, q + 1) < 0;
  const index = new Flatbush(count);
  for (const start of starts.subarray(0, count)) index.add(...boxAt(start));
  index.finish();

  let [pairs, crossings] = [0, 0];
  for (let i = 0; i < count && pairs < MOST_PAIRS; i++) {
    const p = starts[i];
    crossings += index.search(...boxAt(p), (j) => {
      pairs++;
      return j > i && straddles(p, starts[j]) && straddles(starts[j], p);
    }).length;
    if (crossings > MOST_CROSSINGS) {
      throw new InputError(
        `${fileName}: its lines cross more than ${MOST_CROSSINGS.toLocaleString('en')} times. Pick fewer with --layers.`,
      );
    }
  }
}
