import { basename } from 'node:path';
import { chooseAlgorithm } from '../core/algorithms.ts';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { extentOf } from '../core/geometry/extent.ts';
import { normNamed } from '../core/geometry/norm.ts';
import { requireExactRange } from '../core/geometry/positions.ts';
import { orient } from '../core/geometry/predicates.ts';
import { fillGaps } from '../core/surface/fill-gaps.ts';
import { type Claim, type Verdict, verify } from '../core/verify/verify.ts';
import type { Dataset } from '../formats/dataset.ts';
import { aboutFile, counted } from '../formats/io/messages.ts';
import { readDataset } from '../formats/read.ts';
import { asConstraints, readConstraints } from './constraints.ts';
import { statedReference } from './load/stated.ts';
import type { Recipe } from './recipe.ts';
import { namingFiles, recording } from './site.ts';

export interface Proof extends Verdict {
  /** No fault was found. It is `complete` if nothing went unchecked either. */
  ok: boolean;
  complete: boolean;
  method: Claim['method'];
  points: number;
  triangles: number;
  warnings: string[];
}

/** Checks a mesh file, on its own coordinates, against a method and the options that it is said to be made with. */
export async function proveFile(
  path: string,
  recipe: Omit<Recipe, 'inputs'> & Pick<Claim, 'method'>,
  listener: Feedback,
): Promise<Proof> {
  const filler = chooseAlgorithm(
    recipe.method === 'keep' ? undefined : recipe.method,
    undefined,
    recipe.norm,
  );
  const warnings: string[] = [];
  const feedback = recording(listener, warnings);
  const about = aboutFile(basename(path), feedback);
  const mesh = await readDataset(path, { surface: recipe.surface }, feedback);
  if (!mesh.triangles?.length)
    throw new InputError(`${basename(path)}: it has no triangles. verify takes an OBJ, LandXML or DXF mesh.`);
  const { xy } = mesh;
  namingFiles({ inputs: [path] }, () => requireExactRange(xy));

  const reference = statedReference(mesh, { ...recipe, inputs: [path] }, about);
  const given = await readConstraints({ ...recipe, surface: undefined }, reference, extentOf(xy), feedback);
  if (recipe.codes && !recipe.breaklines)
    feedback.warn('--codes strings no line here without its point file. Give that to --breaklines.');
  // Source lines are often written to fewer digits than the faces, which makes those no less valid.
  const own =
    mesh.lines && recipe.ownLines !== false && recipe.method !== 'keep' ? asConstraints(mesh.lines) : [];
  if (own.length > 0)
    about.warn(`Its own ${counted(own.length, 'line')} counted as constraints (--no-own-lines).`);

  const { method, maxEdge } = recipe;
  const triangles = facingUp(mesh, mesh.triangles, about);
  const isCutToRaster = maxEdge === undefined && mesh.noDataTriangles === triangles.length / 3;
  if (!isCutToRaster && maxEdge === undefined && mesh.noDataTriangles !== undefined) {
    about.warn(
      `It was written with ${counted(mesh.noDataTriangles, 'triangle')}, cut to a raster, and has been changed since.`,
    );
  }
  feedback.progress(`Checking ${counted(triangles.length / 3, 'triangle')}`);
  const claim: Claim = {
    xy,
    triangles,
    method,
    norm: normNamed(recipe.norm),
    lines: [...own, ...given],
    maxEdge: maxEdge === 'none' ? undefined : maxEdge,
    trim: recipe.trim ?? 'rim',
    isCutToRaster,
    isThinned: recipe.tolerance !== undefined || recipe.maxPoints !== undefined,
  };
  const verdict = verify(claim, (rim) => fillGaps(xy, rim, filler));
  if (claim.isThinned)
    verdict.unchecked.push(
      'The error of thinning was not checked, since the file lacks the points that were dropped.',
    );
  const ok = verdict.faultCount === 0;
  return {
    ok,
    complete: ok && verdict.unchecked.length === 0,
    method,
    points: mesh.z.length,
    triangles: triangles.length / 3,
    ...verdict,
    warnings,
  };
}

/** In OBJ the winding says which way a face looks. CAD formats do not mind, so one wound backward throughout is turned. */
function facingUp({ xy, format }: Dataset, triangles: Uint32Array, feedback: Feedback): Uint32Array {
  if (format === 'obj') return triangles;
  for (let first = 0; first < triangles.length; first += 3) {
    if (orient(xy, triangles[first], triangles[first + 1], triangles[first + 2]) > 0) return triangles;
  }
  feedback.warn('All of its faces are clockwise, so they were checked turned over.');
  return triangles.toReversed();
}
