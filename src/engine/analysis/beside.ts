/** Files that a site is measured against, brought into its system and units. */
import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Points, Tin } from '../../core/surface/tin.ts';
import { describeReference } from '../../formats/crs/epsg.ts';
import { type SpatialReference, UNKNOWN_REFERENCE } from '../../formats/crs/reference.ts';
import { isSameSystem } from '../../formats/crs/transform.ts';
import type { Labels } from '../../formats/dataset.ts';
import { aboutFile } from '../../formats/io/messages.ts';
import { isProjectPath } from '../../formats/project/document.ts';
import { intoReference, loadPoints, type Source } from '../load.ts';
import { describeMove, heightUnit } from '../load/meshing-system.ts';
import { hasSystem } from '../load/stated.ts';
import { buildSurface, defaultMethod, prepareSite, type Site } from '../pipeline.ts';
import type { DataRecipe, MeshRecipe } from '../recipe.ts';
import { resolveStudy } from './project.ts';

export interface CheckPoints extends Points {
  names?: Labels;
}

export async function readCheckPoints(path: string, site: Site, feedback: Feedback): Promise<CheckPoints> {
  const { xy, z, reference, sources } = await readBeside(path, site, loadPoints, feedback);
  return intoSite({ xy, z, names: sources[0].names }, path, reference, site, feedback);
}

/** A project gives its own surface, and a TIN keeps its triangles. Points are meshed as the site's are. */
export async function readOtherSurface(
  path: string,
  site: Site,
  { method, norm, maxEdge, trim }: MeshRecipe,
  feedback: Feedback,
  surfaceName?: string,
): Promise<Tin> {
  const project = isProjectPath(path) ? await resolveStudy([path], { surface: surfaceName }) : null;
  const other = await (project
    ? prepareSite(project, feedback)
    : readBeside(
        path,
        site,
        (recipe, heard) => prepareSite({ ...recipe, surface: surfaceName }, heard),
        feedback,
      ));
  const alike =
    defaultMethod(other, {}) === 'keep' || method === 'keep' ? {} : { method, norm, maxEdge, trim };
  const said = aboutFile(basename(path), feedback);
  const { surface } = buildSurface({ ...other, warnings: [] }, project ?? alike, said);
  return intoSite(surface, path, other.reference, site, feedback);
}

/**
 * The site's --columns, --crs and units fill in what the file leaves unsaid, and never overrule it: a design in
 * LandXML knows its system, though the survey beside it had to be told. So a file may be read twice.
 */
async function readBeside<Read extends { sources: Source[] }>(
  path: string,
  { recipe, reference }: Site,
  read: (recipe: DataRecipe, feedback: Feedback) => Promise<Read>,
  feedback: Feedback,
): Promise<Read> {
  const classes = /\.la[sz]$/i.test(path) ? recipe.classes : undefined;
  const plain = { inputs: [path], classes, duplicates: recipe.duplicates };
  const { columns = recipe.columnsByInput?.[0] ?? undefined, crs, xyUnit, zUnit } = recipe;
  if ((columns ?? crs ?? xyUnit ?? zUnit) === undefined) return read(plain, feedback);

  // Numbers with no unit at all are in the site's, and its heights need not be in the unit that --crs implies.
  const siteZUnit = zUnit ?? reference.zUnit ?? undefined;
  const held: string[] = [];
  const holding: Feedback = {
    progress: (...news) => feedback.progress(...news),
    warn: (text) => held.push(text),
  };
  const first = await read(plain, holding).catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });
  if (!first) return read({ ...plain, columns, crs, xyUnit, zUnit: siteZUnit }, feedback);

  const { reference: own, format, details } = first.sources[0];
  const unsaid = {
    columns: format === 'text' && details.columnsFrom !== 'header' ? columns : undefined,
    crs: hasSystem(own) ? undefined : crs,
    xyUnit: own.xyUnit ? undefined : xyUnit,
    zUnit: own.zUnit ? undefined : own.xyUnit ? zUnit : siteZUnit,
  };
  if (Object.values(unsaid).some((value) => value !== undefined))
    return read({ ...plain, ...unsaid }, feedback);
  for (const text of held) feedback.warn(text);
  return first;
}

function intoSite<Moved extends Points>(
  points: Moved,
  path: string,
  own: SpatialReference,
  { reference }: Site,
  listener: Feedback,
): Moved {
  const feedback = aboutFile(basename(path), listener);
  const isStranded = hasSystem(own) && !hasSystem(reference);
  if (isStranded) {
    feedback.warn(
      `It is in ${describeReference(own)}, and the site states no system, so it was not reprojected. ` +
        "State the site's with --crs.",
    );
  }
  const from = isStranded ? { ...UNKNOWN_REFERENCE, xyUnit: own.xyUnit, zUnit: own.zUnit } : own;
  const news = describeMove(from, reference, isSameSystem(from, reference));
  if (news) feedback.warn(news);
  const [theirs, ours] = [heightUnit(from), heightUnit(reference)];
  if (theirs && ours && theirs !== ours)
    feedback.warn(`Its unit of height, the ${theirs}, was converted to the ${ours}.`);
  const lines = { breaklines: [{ xy: points.xy, z: points.z, label: '' }], boundaries: [], holes: [] };
  const [{ xy, z }] = intoReference(lines, from, reference, feedback).breaklines;
  return { ...points, xy, z };
}
