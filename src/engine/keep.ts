import { basename } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { orient } from '../core/geometry/predicates.ts';
import { edgeKey, next } from '../core/mesh/mesh.ts';
import { joinPoints } from '../core/surface/join.ts';
import type { Points } from '../core/surface/tin.ts';
import { runsOf, type TracedTin, withoutUnused } from '../core/surface/visible.ts';
import { Welder } from '../formats/exchange/weld.ts';
import { counted } from '../formats/io/messages.ts';
import { asConstraints } from './constraints.ts';
import type { MeshRecipe } from './recipe.ts';
import type { Site } from './site.ts';

/** Options that only a new mesh can honour, by flag. */
export function remeshingOptions(
  { recipe }: Site,
  { algorithm, maxEdge, tolerance, maxPoints }: MeshRecipe,
): string[] {
  const given = {
    '--algorithm': algorithm,
    '--max-edge': maxEdge === 'none' ? undefined : maxEdge,
    '--tolerance': tolerance,
    '--max-points': maxPoints,
    '--snap': recipe.snap || undefined,
    '--exclude': recipe.excluded?.[0],
    '--breaklines': recipe.breaklines?.[0],
    '--boundary': recipe.boundary?.[0],
    '--holes': recipe.holes?.[0],
  };
  return Object.entries(given).flatMap(([flag, value]) => (value === undefined ? [] : [flag]));
}

/** The site without what only a new mesh can honour. A recipe may hold that for the sake of the other methods. */
export function asItCame(site: Site, recipe: MeshRecipe, feedback: Feedback): Site {
  const unheeded = remeshingOptions(site, recipe);
  if (unheeded.length === 0) return site;
  feedback.warn(
    `The imported surface is taken as it came, without ${unheeded.join(', ')}. ` +
      'Only --method delaunay, greedy or minmax can change its triangles.',
  );
  const { excluded = 0, ...filteredBy } = site.filteredBy;
  const own = site.recipe.ownLines === false ? [] : site.sources.flatMap(({ lines }) => lines ?? []);
  return {
    ...site,
    points: { ...site.points, filtered: site.points.filtered - excluded },
    filteredBy,
    lines: own.flatMap(asConstraints),
  };
}

/** The inputs' own triangles on their own points, all turned counter-clockwise. */
export function keptTin(site: Site, feedback: Feedback): { tin: TracedTin; merged: number } {
  const bare = site.sources.find(({ triangles }) => !triangles?.length);
  if (bare)
    throw new InputError(
      `${basename(bare.path)} has no triangles to keep. Use --method delaunay, greedy or minmax.`,
    );

  const points = joinPoints(site.sources);
  const triangles = new Uint32Array(site.sources.reduce((sum, source) => sum + source.triangles!.length, 0));
  let size = 0;
  for (const { first, triangles: own } of site.sources)
    for (const corner of own!) triangles[size++] = first + corner;
  // CAD surfaces share their corners already. An OBJ may repeat them for each face, which would cut every contour.
  const merged = site.sources.some(({ format }) => format === 'obj') ? weld(points, triangles) : 0;
  if (merged > 0) feedback.warn(`Merged ${counted(merged, 'point')} into others with the same x, y and z.`);

  const turns = { clockwise: 0, flat: 0 };
  for (let first = 0; first < size; first += 3) {
    const turn = orient(points.xy, triangles[first], triangles[first + 1], triangles[first + 2]);
    if (turn === 0) turns.flat++;
    if (turn >= 0) continue;
    turns.clockwise++;
    triangles.subarray(first + 1, first + 3).reverse();
  }
  if (turns.clockwise > 0) feedback.warn(`Turned ${counted(turns.clockwise, 'clockwise face')} to face up.`);
  if (turns.flat > 0) feedback.warn(`Kept ${counted(turns.flat, 'face')} with no area in plan.`);
  return {
    tin: withoutUnused(points, triangles, chainsAlongEdges(site, points, triangles, feedback)),
    merged,
  };
}

/** Gives the triangles the first of each set of equal points. Returns how many points that spares. */
function weld({ xy, z }: Points, triangles: Uint32Array): number {
  const welder = new Welder();
  const firsts: number[] = [];
  const firstOf = Uint32Array.from(
    z,
    (height, i) => (firsts[welder.indexOf([xy[2 * i], xy[2 * i + 1], height])] ??= i),
  );
  triangles.set(triangles.map((corner) => firstOf[corner]));
  return z.length - firsts.length;
}

/** The stretches of the breaklines that are edges of the kept triangles. */
function chainsAlongEdges(
  { lines }: Site,
  { xy }: Points,
  triangles: Uint32Array,
  feedback: Feedback,
): number[][] {
  const breaklines = lines.filter(({ role }) => role === 'breakline');
  if (breaklines.length === 0) return [];
  // CAD programs write a breakline's vertices and the surface's to different numbers of digits.
  const placeOf = (from: Float64Array, i: number): string =>
    `${from[2 * i].toFixed(3)} ${from[2 * i + 1].toFixed(3)}`;
  const vertexAt = new Map(Array.from(triangles, (vertex) => [placeOf(xy, vertex), vertex]));
  const edges = new Set(Array.from(triangles, (vertex, edge) => edgeKey(vertex, triangles[next(edge)])));
  let lost = 0;
  const chains = breaklines.flatMap((line) => {
    const chain = Array.from(line.z, (_, i) => vertexAt.get(placeOf(line.xy, i)) ?? NaN);
    const runs = runsOf(chain, (a, b) => edges.has(edgeKey(a, b)));
    lost += chain.length - 1 - runs.reduce((sum, run) => sum + run.length - 1, 0);
    return runs;
  });
  if (lost > 0)
    feedback.warn(`Left out ${counted(lost, 'breakline segment')} that the kept triangles have no edge for.`);
  return chains;
}
