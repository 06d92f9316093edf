import { basename } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { joinPoints } from '../core/surface/join.ts';
import type { Points, Polyline } from '../core/surface/tin.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import { isSameSystem, planTransform, unitFactor } from '../formats/crs/transform.ts';
import { canBeDegrees } from '../formats/crs/utm.ts';
import type { Dataset, SiteLines } from '../formats/dataset.ts';
import { allOf } from '../formats/exchange/lines.ts';
import { aboutFile } from '../formats/io/messages.ts';
import { flagBlunders, flagStrayFiles } from './load/blunders.ts';
import { readInputs } from './load/inputs.ts';
import { describeMove, heightUnit, meshingSystem } from './load/meshing-system.ts';
import { hasSystem } from './load/stated.ts';
import type { Recipe } from './recipe.ts';

/**
 * One input. Its `xy` and `z` are views of the joined arrays, and like its `lines` are in the meshing system.
 * Its `reference`, `min` and `max` are still those of the file, with the user's corrections.
 */
export interface Source extends Dataset {
  /** The index of its first point in the joined arrays. */
  first: number;
}

/** The kept points of all inputs, in input order, in one projected system and one pair of units. */
export interface Loaded extends Points {
  reference: SpatialReference;
  sources: Source[];
  lines: SiteLines;
  /** The points flagged as probable blunders. They are still there. */
  suspects: Uint32Array;
  /** How many points were reduced away while reading. That takes `maxPoints`, and depends on it. */
  thinned: number;
}

type Move = <T extends Points>(points: T) => T;

export async function loadPoints(recipe: Recipe, feedback: Feedback): Promise<Loaded> {
  const datasets = await readInputs(recipe, feedback);
  const reference = meshingSystem(datasets, feedback);
  const sources: Source[] = [];
  const suspects: number[][] = [];
  let first = 0;
  for (let dataset = datasets.shift(); dataset; dataset = datasets.shift()) {
    const about = aboutFile(basename(dataset.path), feedback);
    const source = { ...moveDataset(dataset, reference, about), first };
    suspects.push(flagBlunders(dataset, source, reference, about).map((index) => first + index));
    sources.push(source);
    first += source.z.length;
  }
  flagStrayFiles(sources, reference, feedback);
  const linesOf = (role: keyof SiteLines): Polyline[] => sources.flatMap(({ lines }) => lines?.[role] ?? []);
  return {
    ...shareOneArray(sources),
    reference,
    sources,
    lines: {
      breaklines: linesOf('breaklines'),
      boundaries: linesOf('boundaries'),
      holes: linesOf('holes'),
      islands: linesOf('islands'),
    },
    thinned: sources.reduce((sum, { thinned = 0 }) => sum + thinned, 0),
    suspects: Uint32Array.from(new Set(suspects.flat())).sort(),
  };
}

/**
 * Linework in another system and other units; heights to be draped stay NaN. Where either side has no system,
 * only stated units are converted. "Degrees" that cannot be degrees, as in much GeoJSON, are taken as they are.
 */
export function intoReference(
  lines: SiteLines,
  from: SpatialReference,
  to: SpatialReference,
  feedback: Feedback,
): SiteLines {
  const all = allOf(lines);
  const unmoved = moveLines(lines, (line) => line);
  if (from.xyUnit === 'degree' && !all.every(({ xy }) => canBeDegrees(xy))) {
    feedback.warn(
      'The linework is said to be in degrees but cannot be, so its coordinates were taken as they are.',
    );
    return unmoved;
  }
  if (hasSystem(from) && !hasSystem(to) && all.length > 0) {
    feedback.warn(
      'The points state no coordinate system, so the linework was not reprojected. State theirs with --crs.',
    );
    if (from.xyUnit === 'degree') return unmoved;
  }
  return moveLines(lines, planMove(from, to, feedback));
}

function moveDataset(dataset: Dataset, to: SpatialReference, feedback: Feedback): Dataset {
  const from = dataset.reference;
  const name = basename(dataset.path);
  const news = describeMove(from, to, isSameSystem(from, to));
  if (news) feedback.warn(news);
  if (unitFactor(heightUnit(from), heightUnit(to)) !== 1) {
    const taken = from.zUnit ? '' : ', as none is stated,';
    feedback.warn(
      `Its unit of height${taken} is the ${heightUnit(from)}, which was converted to the ${heightUnit(to)}.` +
        (from.zUnit ? '' : ' Change that with --z-unit.'),
    );
  } else if (!from.zUnit && from.xyUnit === 'degree') {
    feedback.warn('It states no unit of height, so metres were assumed. Change that with --z-unit.');
  }
  if (!from.zUnit && !from.xyUnit && to.zUnit && to.zUnit !== to.xyUnit)
    feedback.warn(`It states no unit of height, so that of the other input, the ${to.zUnit}, was assumed.`);
  if (news) feedback.progress(`Projecting ${name}`);
  try {
    const move = planMove(from, to, feedback);
    return { ...move(dataset), lines: dataset.lines && moveLines(dataset.lines, move) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

/** Takes points from one system and pair of units to another. */
export function planMove(from: SpatialReference, to: SpatialReference, feedback: Feedback): Move {
  const scaling = (factor: number) => (values: Float64Array) =>
    factor === 1 ? values : values.map((value) => value * factor);
  const isReprojected = hasSystem(from) && hasSystem(to) && !isSameSystem(from, to);
  const moveXy = isReprojected
    ? planTransform(from, to, feedback)
    : scaling(unitFactor(from.xyUnit, to.xyUnit));
  const moveZ = scaling(unitFactor(heightUnit(from), heightUnit(to)));
  return (points) => ({ ...points, xy: moveXy(points.xy), z: moveZ(points.z) });
}

function moveLines({ breaklines, boundaries, holes, islands = [] }: SiteLines, move: Move): SiteLines {
  return {
    breaklines: breaklines.map(move),
    boundaries: boundaries.map(move),
    holes: holes.map(move),
    islands: islands.map(move),
  };
}

/** Joins the sources' points, and leaves each source a view of its part so that its own copy can go. */
function shareOneArray(sources: Source[]): Points {
  const { xy, z } = sources.length === 1 ? sources[0] : joinPoints(sources);
  for (const source of sources) {
    const end = source.first + source.z.length;
    source.xy = xy.subarray(2 * source.first, 2 * end);
    source.z = z.subarray(source.first, end);
  }
  return { xy, z };
}
