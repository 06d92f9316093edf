/** Contours, profiles and volumes of a site, with their units and their files. */
import { basename, extname } from 'node:path';
import { type Contour, contoursOf } from '../../core/analysis/contours.ts';
import type { Profile } from '../../core/analysis/profile.ts';
import { measureVolume, regionWithin, type Volume } from '../../core/analysis/volume.ts';
import { InputError, UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { extentOf } from '../../core/geometry/extent.ts';
import type { Constraint, Tin } from '../../core/surface/tin.ts';
import type { LengthUnit, PlanUnit } from '../../formats/crs/units.ts';
import { type Cell, writeCsv } from '../../formats/csv/write.ts';
import { allOf } from '../../formats/exchange/lines.ts';
import type { AttributedLine, Deliverable, ExportOptions } from '../../formats/export.ts';
import { aboutFile, counted } from '../../formats/io/messages.ts';
import { checkWritable } from '../../formats/io/output.ts';
import { readLinework } from '../../formats/linework.ts';
import { writeLines } from '../../formats/write-lines.ts';
import { readConstraints } from '../constraints.ts';
import { ontoSite } from '../linework.ts';
import { heightUnit } from '../load/meshing-system.ts';
import { type Site, zScale } from '../pipeline.ts';
import type { LineRecipe } from '../recipe.ts';
import { figure } from './words.ts';

export interface ContourSummary {
  lines: number;
  major: number;
  /** The levels that have a line, lowest first. */
  levels: number[];
  /** In plan units. */
  length: number;
}

export async function writeContours(
  surface: Deliverable,
  { interval, major }: { interval: number; major?: number },
  path: string,
  options: ExportOptions,
  feedback: Feedback,
): Promise<ContourSummary> {
  const summary: ContourSummary = { lines: 0, major: 0, levels: [], length: 0 };
  function* lines(): Generator<AttributedLine> {
    for (const contour of contoursOf(surface, interval, major)) {
      const { level, xy } = tally(summary, contour);
      const label = contour.major ? 'CONTOUR-MAJOR' : 'CONTOUR-MINOR';
      const properties = { elevation: level, major: contour.major };
      yield { xy, z: new Float64Array(xy.length / 2).fill(level), label, properties };
    }
  }
  await writeLines(lines(), surface.reference, path, options, feedback);
  if (summary.lines === 0)
    feedback.warn(`The surface crosses no multiple of ${interval}, so there are no contours.`);
  return summary;
}

function tally(summary: ContourSummary, contour: Contour): Contour {
  const { level, major, xy } = contour;
  summary.lines++;
  summary.major += Number(major);
  if (summary.levels.at(-1) !== level) summary.levels.push(level);
  for (let i = 2; i < xy.length; i += 2)
    summary.length += Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
  return contour;
}

/** A line that says where to measure is used in plan alone, so its reader's word on draping would mislead. */
function inPlan(feedback: Feedback): Feedback {
  return {
    progress: (stage, fraction) => feedback.progress(stage, fraction),
    warn(message) {
      if (!message.includes('will be draped')) feedback.warn(message);
    },
  };
}

/** The first line of a file, in the site's system. */
export async function readProfileLine(path: string, site: Site, feedback: Feedback): Promise<Float64Array> {
  const about = aboutFile(basename(path), feedback);
  const linework = await readLinework(path, { layers: site.recipe.layers }, inPlan(feedback));
  const lines = allOf(ontoSite(linework, site.reference, extentOf(site.xy), about));
  if (lines.length === 0) throw new InputError(`${basename(path)}: it has no line to take a profile along.`);
  if (lines.length > 1)
    about.warn(`It has ${counted(lines.length, 'line')}, and the profile follows the first.`);
  return lines[0].xy;
}

export async function checkProfileOutput(path: string, inputs: string[]): Promise<void> {
  if (extname(path).toLowerCase() !== '.csv')
    throw new UsageError(`A profile is written as CSV, so end ${path} in .csv.`);
  await checkWritable(path, inputs);
}

/** A column of heights for each name. A gap is an empty cell. */
export function writeProfile(
  { distance, xy, heights }: Profile,
  names: string[],
  path: string,
): Promise<void> {
  function* rows(): Generator<Cell[]> {
    for (let i = 0; i < distance.length; i++)
      yield [distance[i], xy[2 * i], xy[2 * i + 1], ...heights.map((z) => z[i])];
  }
  return writeCsv(['distance', 'x', 'y', ...names], rows(), path);
}

/** Areas are in square `xyUnit` and volumes in cubic `xyUnit`, whatever the heights are in. A level is in `zUnit`. */
export interface VolumeReport extends Volume {
  xyUnit: PlanUnit | null;
  zUnit: LengthUnit | null;
}

/** Files of boundaries and holes that limit a volume, and leave the surface as it is. */
export function readLimits(
  { boundary, holes }: LineRecipe,
  site: Site,
  feedback: Feedback,
): Promise<Constraint[]> {
  return readConstraints(
    { ...site.recipe, breaklines: [], boundary, holes },
    site.reference,
    extentOf(site.xy),
    inPlan(feedback),
  );
}

export function volumeOf(
  surface: Deliverable,
  base: number | Tin,
  limits: Constraint[],
  feedback: Feedback,
): VolumeReport {
  feedback.progress('Measuring the volume');
  const { reference } = surface;
  const region = limits.length > 0 ? regionWithin(limits, surface) : undefined;
  const volume = measureVolume(surface, base, zScale(reference), region);
  if (volume.area === 0) {
    throw new InputError(
      `The surface shares no ground with ${typeof base === 'number' ? 'the boundary' : `the other surface${region ? ' within the boundary' : ''}`}. ` +
        'Check the coordinate systems (--crs), the units and the order of the columns (--columns).',
    );
  }
  const isBounded = region && limits.some(({ role }) => role === 'boundary');
  if (isBounded || typeof base !== 'number') {
    const whole = isBounded ? measureVolume(region, 0, 1) : measureVolume(surface, 0, 1, region);
    if (volume.area < (1 - 1e-6) * whole.area) {
      feedback.warn(
        `Only ${figure(Math.min(99.9, (100 * volume.area) / whole.area), 1)}% of ` +
          `${isBounded ? 'the area within the boundary has heights' : 'the surface lies over the other'}. The rest is not counted.`,
      );
    }
  }
  return { ...volume, xyUnit: reference.xyUnit, zUnit: heightUnit(reference) };
}
