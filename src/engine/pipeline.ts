/** The one way from a recipe to a surface, for the window and the command line alike. */
import { parse } from 'node:path';
import { chooseAlgorithm } from '../core/algorithms.ts';
import { measureQuality } from '../core/analysis/quality.ts';
import type { Feedback } from '../core/feedback.ts';
import type { Constraint } from '../core/surface/tin.ts';
import type { TracedTin } from '../core/surface/visible.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import { unitFactor } from '../formats/crs/transform.ts';
import { counted } from '../formats/io/messages.ts';
import type { Deliverable } from '../formats/export.ts';
import { asItCame, keptTin, remeshingOptions } from './keep.ts';
import { errorOfReduced } from './load/full-error.ts';
import type { MeshRecipe } from './recipe.ts';
import { type GroundCache, remesh } from './remesh.ts';
import type { MeshReport } from './report.ts';
import { namingFiles, recording, type Site } from './site.ts';
import { withThreads } from './threads/pool.ts';

export type { GroundCache } from './remesh.ts';
export { prepareSite, recording, type Site } from './site.ts';

const MOST_CONFLICTS = 1000;

export interface BuiltSurface {
  surface: Deliverable;
  report: MeshReport;
  /** For each vertex, its index among the sources' kept points, or −1 for one that a line added. */
  inputIndex: Int32Array;
}

type Outcome = Pick<
  MeshReport,
  'method' | 'algorithm' | 'hiddenTriangles' | 'maxEdge' | 'suggestedMaxEdge' | 'maxError' | 'conflicts'
> & {
  tin: TracedTin;
  inputIndex: Int32Array;
  merged: number;
  thinned: number;
  cutToRaster: boolean;
  /** What the shared triangulation took when it was built, so that methods are timed alike. */
  reusedTime: number;
};

/** The factor from heights to plan units. */
export function zScale({ zUnit, xyUnit }: SpatialReference): number {
  return unitFactor(zUnit, xyUnit);
}

/** Surfaces that come with triangles keep them, unless an option asks for new ones. */
export function defaultMethod(site: Site, recipe: MeshRecipe): 'keep' | 'delaunay' {
  return site.sources.every(({ triangles }) => triangles?.length) &&
    remeshingOptions(site, recipe).length === 0
    ? 'keep'
    : 'delaunay';
}

export function buildSurface(
  prepared: Site,
  recipe: MeshRecipe,
  listener: Feedback,
  cache?: GroundCache,
): BuiltSurface {
  const warnings = [...prepared.warnings];
  const feedback = recording(listener, warnings);
  const started = performance.now();
  const method = recipe.method ?? defaultMethod(prepared, recipe);
  const site = method === 'keep' ? asItCame(prepared, recipe, feedback) : prepared;
  const { tin, inputIndex, merged, thinned, cutToRaster, conflicts, reusedTime, ...outcome } =
    method === 'keep' ? keep(site, feedback) : build(site, { ...recipe, method }, feedback, cache);
  const built = performance.now();

  const { read, filtered } = site.points;
  const used = tin.z.length;
  const added = inputIndex.reduce((count, index) => count + Number(index < 0), 0);
  const hidden = read - filtered - merged - thinned + added - used;
  if (hidden > 0) feedback.warn(`Left out ${counted(hidden, 'point')} that no visible triangle uses.`);

  feedback.progress('Measuring');
  const { reference } = site;
  const count = (role: Constraint['role']): number => site.lines.filter((line) => line.role === role).length;
  const report: MeshReport = {
    ...outcome,
    points: { read, filtered: filtered + hidden, merged, thinned, added, used },
    filteredBy: hidden > 0 ? { ...site.filteredBy, hidden } : site.filteredBy,
    triangles: tin.triangles.length / 3,
    lines: { breaklines: count('breakline'), boundaries: count('boundary'), holes: count('hole') },
    conflicts: conflicts.slice(0, MOST_CONFLICTS),
    conflictCount: conflicts.length,
    epsg: reference.epsg,
    crsName: reference.name,
    xyUnit: reference.xyUnit,
    zUnit: reference.zUnit,
    quality: measureQuality(tin, zScale(reference)),
    timings: {
      ...site.timings,
      triangulate: built - started + reusedTime,
      measure: performance.now() - built,
    },
    warnings,
  };
  const { xy, z, triangles, breaklines } = tin;
  const name = parse(site.sources[0].path).name;
  return {
    surface: { xy, z, triangles, breaklines, name, method, reference, cutToRaster },
    report,
    inputIndex,
  };
}

/** Where inputs were reduced while reading, reads them again so that the error of thinning covers every point. */
export async function measureThinningInFull(
  site: Site,
  { surface, report }: Pick<BuiltSurface, 'surface' | 'report'>,
  listener: Feedback,
): Promise<void> {
  const error = await errorOfReduced(site, surface, listener);
  if (error === null) return;
  report.maxError = Math.max(report.maxError ?? 0, error);
  recording(listener, report.warnings).warn(
    'The error of thinning was then measured again, against every point.',
  );
}

function keep(site: Site, feedback: Feedback): Outcome {
  const { tin, merged } = keptTin(site, feedback);
  const untouched = {
    reusedTime: 0,
    thinned: 0,
    hiddenTriangles: 0,
    maxEdge: null,
    suggestedMaxEdge: null,
    maxError: null,
  };
  const cutToRaster = site.sources.some(({ noDataTriangles }) => noDataTriangles !== undefined);
  return {
    method: 'keep',
    algorithm: 'keep',
    tin,
    merged,
    inputIndex: tin.kept,
    cutToRaster,
    conflicts: [],
    ...untouched,
  };
}

function build(site: Site, recipe: MeshRecipe, feedback: Feedback, cache?: GroundCache): Outcome {
  // A project keeps its norm while another method is chosen.
  const norm = recipe.method === 'minmax' ? recipe.norm : undefined;
  const algorithm = chooseAlgorithm(recipe.method, recipe.algorithm, norm);
  const { thinning, isCutToRaster, ...built } = namingFiles(site.recipe, () =>
    withThreads(recipe.threads, site.z.length, () => remesh(site, algorithm, recipe, feedback, cache)),
  );
  return {
    method: algorithm.method,
    algorithm: algorithm.name,
    ...built,
    inputIndex: built.tin.kept.map((vertex) => (vertex < site.z.length ? site.inputIndex[vertex] : -1)),
    merged: site.points.merged,
    thinned: site.points.thinned + (thinning?.dropped ?? 0),
    maxError: thinning?.maxError ?? null,
    cutToRaster: isCutToRaster,
  };
}
