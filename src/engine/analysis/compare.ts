import { chooseAlgorithm } from '../../core/algorithms.ts';
import { heightDifference } from '../../core/analysis/difference.ts';
import { EdgeSets } from '../../core/analysis/edges.ts';
import { type FaceCount, groundUnder, RngFaces } from '../../core/analysis/faces.ts';
import { angleHistogram, lengthHistogram } from '../../core/analysis/histograms.ts';
import { worstPlaces } from '../../core/analysis/triangles.ts';
import type { Feedback } from '../../core/feedback.ts';
import { normNamed } from '../../core/geometry/norm.ts';
import type { Mesh } from '../../core/mesh/mesh.ts';
import { type BuiltSurface, recording, type Site } from '../pipeline.ts';
import type { MeshRecipe } from '../recipe.ts';
import { type GroundCache, groundOf } from '../remesh.ts';
import { holdOut, measureAccuracy } from './accuracy.ts';
import type { CheckPoints } from './beside.ts';
import type { ComparisonReport, MethodReport } from './comparison.ts';
import { buildContender, type Contender } from './contenders.ts';
import { verdictOn } from './verdict.ts';

/** The arrays are by contender, in the order given. */
export interface Comparison {
  report: ComparisonReport;
  built: BuiltSurface[];
  /** The edges that no other contender has, as pairs of its own vertices. */
  ownEdges: Uint32Array[];
  /** The check points, or those that were held out. */
  points: CheckPoints;
  residuals: (Float64Array | null)[];
}

/** `built` are contenders of one site and recipe, with Delaunay among them. No check points means a hold-out test. */
export function compareSurfaces(
  site: Site,
  recipe: MeshRecipe,
  built: BuiltSurface[],
  checkPoints: CheckPoints | null,
  listener: Feedback,
  cache?: GroundCache,
): Comparison {
  const warnings = [...new Set(built.flatMap(({ report }) => report.warnings))];
  const feedback = recording(listener, warnings);
  const tins = built.map(({ surface }) => surface);
  const delaunay = tins.findIndex(({ method }) => method === 'delaunay');
  const ground = groundOf(site, chooseAlgorithm(), recipe, cache).ground.mesh;
  const { points, tests } = testAccuracy(site, recipe, built, checkPoints ?? ground, feedback);
  const faces = countFaces(ground, recipe, built, feedback);

  feedback.progress('Comparing');
  const edges = new EdgeSets(tins);
  const ownEdges = tins.map((_, i) => edges.onlyIn(i));
  const reports = built.map(({ surface, report }, i): MethodReport => {
    const { largest, rms, place } =
      i === delaunay ? { largest: 0, rms: 0, place: null } : heightDifference(surface, tins[delaunay]);
    return {
      ...report,
      faces: faces[i],
      sharedWithDelaunay: edges.shareIn(i, delaunay),
      ownEdges: ownEdges[i].length / 2,
      fromDelaunay: { largest, rms, place },
      worst: worstPlaces(surface),
      accuracy: tests[i]?.accuracy ?? null,
    };
  });
  const residuals = tests.map((test) => test?.residuals ?? null);
  const report = {
    verdict: verdictOn(reports, residuals),
    methods: Object.fromEntries(reports.map((method) => [method.method, method])),
    histograms: { angles: angleHistogram(tins), lengths: lengthHistogram(tins) },
    warnings,
  };
  return { report, built, ownEdges, points, residuals };
}

function testAccuracy(
  site: Site,
  recipe: MeshRecipe,
  built: BuiltSurface[],
  against: CheckPoints | Mesh,
  feedback: Feedback,
): { points: CheckPoints; tests: (ReturnType<typeof measureAccuracy> | null)[] } {
  const tins = built.map(({ surface }) => surface);
  if ('z' in against) {
    return {
      points: against,
      tests: tins.map((tin) => measureAccuracy(tin, against, 'checkpoints', site, feedback)),
    };
  }
  const meshed = tins.filter(({ method }) => method !== 'keep');
  const { held, rest } = holdOut(site, against, meshed);
  // All that meshing has to say was said the first time. Trimming would eat the gaps that the test itself makes.
  const quiet = { progress: () => feedback.progress('Testing on held-out points'), warn: () => {} };
  const cache = {};
  const tests = tins.map(({ method }) => {
    if (method === 'keep') return null;
    const { surface } = buildContender(
      rest,
      { ...recipe, maxEdge: 'none' },
      method as Contender,
      quiet,
      cache,
    );
    return measureAccuracy(surface, held, 'hold-out', site, feedback);
  });
  return { points: held, tests };
}

/** A thinned or imported surface has points and an outline of its own, and so an RNG of its own. Uses up `ground`. */
function countFaces(
  ground: Mesh,
  recipe: MeshRecipe,
  built: BuiltSurface[],
  feedback: Feedback,
): (FaceCount | null)[] {
  feedback.progress('Counting faces');
  const norm = normNamed(recipe.norm);
  let shared: RngFaces | undefined;
  return built.map(({ surface, report }) => {
    if (report.method !== 'keep' && report.maxError === null)
      return (shared ??= new RngFaces(ground, norm)).count(surface);
    const own = groundUnder(surface);
    if (own) return new RngFaces(own, norm).count(surface);
    feedback.warn('The imported surface overlaps itself in plan, so its RNG faces were not counted.');
    return null;
  });
}
