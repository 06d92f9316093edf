/** A surface's source lines, by the part that they play. */
import type { Feedback } from '../../core/feedback.ts';
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { SiteLines } from '../dataset.ts';
import { allOf, clearZeroLines, closed, isAtZero, reportStrayZeros } from '../exchange/lines.ts';
import { boxOf } from '../exchange/measure.ts';
import { quoted, Tally } from '../exchange/words.ts';
import { counted } from '../io/messages.ts';
import type { Surface } from './surface.ts';

/** Other types, such as "texture", do not clip. */
const BOUNDARY_ROLES = new Map<string, keyof SiteLines>([
  ['outer', 'boundaries'],
  ['void', 'holes'],
  ['island', 'islands'],
]);

export function siteLinesOf(surface: Surface, name: string, feedback: Feedback): SiteLines {
  const site: Required<SiteLines> = { breaklines: [], boundaries: [], holes: [], islands: [] };
  const skipped = new Tally();
  for (const { element, type, ...line } of surface.lines) {
    const role = element === 'Boundary' ? BOUNDARY_ROLES.get(type) : 'breaklines';
    if (!role) skipped.add(`of type ${quoted(type)}`);
    else if (line.z.length < 2) skipped.add('of under two vertices');
    else site[role].push(element === 'Boundary' ? closed(line) : line);
  }
  if (skipped.size > 0)
    feedback.warn(`${name}: skipped lines that do not shape the surface: ${skipped.describe()}.`);

  const lines = allOf(site);
  if (surface.points.z.length > 0) clearFalseZeros(lines, surface.points, name, feedback);
  else clearZeroLines(lines, name, feedback);
  reportStrayZeros(lines, name, feedback);
  return site;
}

/**
 * Civil 3D writes 0 for the heights of a line that it draped. The finished TIN shows which zeros are true:
 * those where it has a point at 0, and those on a sloping line within its range of heights.
 */
function clearFalseZeros(lines: Polyline[], tin: Points, name: string, feedback: Feedback): void {
  const keyOf = ({ xy }: Points, i: number): string => `${xy[2 * i]} ${xy[2 * i + 1]}`;
  const atZero = new Set<string>();
  if (lines.some(({ z }) => z.includes(0)))
    tin.z.forEach((height, i) => height === 0 && atZero.add(keyOf(tin, i)));
  const { min, max } = boxOf([tin]);
  let cleared = 0;
  for (const line of lines) {
    if (min[2] <= 0 && max[2] >= 0 && !isAtZero(line)) continue;
    const isFalse = (height: number, i: number): boolean => height === 0 && !atZero.has(keyOf(line, i));
    if (line.z.some(isFalse)) cleared++;
    line.z.set(line.z.map((height, i) => (isFalse(height, i) ? NaN : height)));
  }
  if (cleared > 0) {
    feedback.warn(
      `${name}: the surface contradicts the height of 0 on ${counted(cleared, 'line')}, which will be draped on it.`,
    );
  }
}
