import { basename } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import type { Extent } from '../core/geometry/extent.ts';
import { joinPoints } from '../core/surface/join.ts';
import type { Constraint, Polyline } from '../core/surface/tin.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import type { Linework, ReadOptions, SiteLines } from '../formats/dataset.ts';
import { allOf, closed } from '../formats/exchange/lines.ts';
import { aboutFile, counted } from '../formats/io/messages.ts';
import { readLinework } from '../formats/linework.ts';
import { ontoSite, requireOnSite } from './linework.ts';
import { requireFewCrossings } from './load/crossings.ts';
import type { LineRecipe } from './recipe.ts';

/** Ends this near were meant to meet. An arc's are worked out from its angles, and never meet a line's exactly. */
const MEETING = 0.001;

const inRole = (lines: Polyline[], role: Constraint['role']): Constraint[] =>
  lines.map((line) => ({ ...(role === 'breakline' ? line : closed(line)), role }));

/** Lines whose file says what each is for. */
export function asConstraints({ breaklines, boundaries, holes, islands = [] }: SiteLines): Constraint[] {
  return [
    ...inRole(breaklines, 'breakline'),
    ...inRole(boundaries, 'boundary'),
    ...inRole(holes, 'hole'),
    ...inRole(islands, 'island'),
  ];
}

/** Reads the recipe's files of lines into the system of a site that covers `extent`. */
export async function readConstraints(
  recipe: LineRecipe & ReadOptions,
  reference: SpatialReference,
  extent: Extent,
  feedback: Feedback,
): Promise<Constraint[]> {
  const constraints: Constraint[][] = [];
  const layersFor = { breaklines: recipe.layers, boundary: recipe.boundaryLayers, holes: recipe.holeLayers };
  for (const option of ['breaklines', 'boundary', 'holes'] as const) {
    for (const path of recipe[option] ?? []) {
      const about = aboutFile(basename(path), feedback);
      const linework = await readLinework(
        path,
        { ...recipe, layers: layersFor[option] ?? recipe.layers },
        feedback,
      );
      const lines = pick(ontoSite(linework, reference, extent, about), option, about);
      if (lines.length === 0)
        throw new InputError(`${basename(path)}: it has no lines that can serve as --${option}.`);
      requireOnSite(path, lines, extent, about);
      constraints.push(lines);
    }
  }
  return constraints.flat();
}

/** The lines of a file that an option means. LandXML says what each is for; other formats leave it to the option. */
function pick(
  linework: Linework,
  option: 'breaklines' | 'boundary' | 'holes',
  feedback: Feedback,
): Constraint[] {
  const { breaklines, boundaries, holes, islands = [] } = linework;
  const isLandXml = linework.format === 'landxml';
  if (option === 'breaklines') {
    const lines = isLandXml && breaklines.length > 0 ? breaklines : allOf(linework);
    requireFewCrossings(lines, basename(linework.path));
    return inRole(lines, 'breakline');
  }
  if (isLandXml && option === 'holes' && holes.length > 0)
    return asConstraints({ breaklines: [], boundaries: [], holes, islands });
  const outer =
    isLandXml && boundaries.length + holes.length > 0
      ? boundaries
      : [...boundaries, ...ringsAmong(breaklines, feedback)];
  return option === 'boundary'
    ? asConstraints({ breaklines: [], boundaries: outer, holes, islands })
    : [...inRole(outer, 'hole'), ...inRole(holes, 'island')];
}

/** Closed lines are rings. If there are none, the open ones are joined end to end and closed. */
function ringsAmong(lines: Polyline[], feedback: Feedback): Polyline[] {
  const joined = joinEnds(withEndsMet(lines)).filter(({ z }) => z.length >= 3);
  const rings = joined.filter((line) => closed(line) === line);
  if (rings.length === 0 && joined.length > 0) {
    feedback.warn(
      `No line in it is closed, so ${counted(joined.length, 'open line')} got a last side back to the start.`,
    );
    return joined;
  }
  const used = rings.reduce((sum, { z }) => sum + z.length - 1, 0);
  if (used < lines.reduce((sum, { z }) => sum + z.length - 1, 0)) {
    feedback.warn(
      `Only its ${counted(rings.length, 'closed line')} can enclose ground. The open ones were left out.`,
    );
  }
  return rings;
}

/** Moves each end of an open line onto an earlier end that it nearly meets. */
function withEndsMet(lines: Polyline[]): Polyline[] {
  const endsIn = new Map<string, number[][]>();
  const meet = (x: number, y: number): number[] => {
    const [column, row] = [Math.floor(x / MEETING), Math.floor(y / MEETING)];
    const near = [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].flatMap((j) => endsIn.get(`${column + i} ${row + j}`) ?? []),
    );
    const met = near.find((end) => Math.hypot(end[0] - x, end[1] - y) <= MEETING);
    if (!met) endsIn.set(`${column} ${row}`, [...(endsIn.get(`${column} ${row}`) ?? []), [x, y]]);
    return met ?? [x, y];
  };
  return lines.map((line) => {
    if (closed(line) === line) return line;
    const xy = line.xy.slice();
    for (const at of [0, xy.length - 2]) xy.set(meet(xy[at], xy[at + 1]), at);
    return { ...line, xy };
  });
}

/** Strings together open lines that share an end, as an outline drawn one side at a time does. */
function joinEnds(lines: Polyline[]): Polyline[] {
  const endsOf = ({ xy }: Polyline): string[] => [`${xy[0]} ${xy[1]}`, `${xy.at(-2)} ${xy.at(-1)}`];
  const open = new Set(lines.filter((line) => closed(line) !== line));
  const joined = lines.filter((line) => !open.has(line));
  const meeting = new Map<string, Polyline[]>();
  for (const line of open)
    for (const end of endsOf(line)) meeting.set(end, [...(meeting.get(end) ?? []), line]);
  for (const first of open) {
    open.delete(first);
    const parts = [first];
    for (;;) {
      const end = endsOf(parts[parts.length - 1])[1];
      const onward = end === endsOf(first)[0] ? undefined : meeting.get(end)!.find((line) => open.has(line));
      if (!onward) break;
      open.delete(onward);
      const { xy, z } = endsOf(onward)[0] === end ? onward : reversed(onward);
      parts.push({ xy: xy.subarray(2), z: z.subarray(1), label: first.label });
    }
    joined.push({ ...joinPoints(parts), label: first.label });
  }
  return joined;
}

function reversed({ xy, z, label }: Polyline): Polyline {
  return { xy: xy.map((_, i) => xy[xy.length - 1 - (i ^ 1)]), z: z.toReversed(), label };
}
