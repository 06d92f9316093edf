import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { Dataset, Linework, ReadOptions } from '../dataset.ts';
import {
  allOf,
  clearZeroLines,
  lineDetails,
  reportArcs,
  reportStrayZeros,
  vertexCount,
  verticesOf,
} from '../exchange/lines.ts';
import { collectMesh } from '../exchange/mesh.ts';
import { listed, quoted } from '../exchange/words.ts';
import { PointBuffer } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { counted } from '../io/messages.ts';
import { detailsOf } from './details.ts';
import { readDocument } from './document.ts';
import { siteLinesOf } from './site-lines.ts';
import type { Surface } from './surface.ts';

/** The name under which `--surface` picks the survey points of a file that also has surfaces. */
const CG_POINTS = 'CgPoints';

type Content = Omit<Dataset, 'path' | 'format' | 'reference' | 'details'>;

/** The named surface, or the first with a TIN, or the first with source data, or else the CgPoints. */
export function readLandXml(path: string, options: ReadOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const document = await readDocument(file, feedback);
    const { reference, cgPoints } = document;
    const surfaces = surfacesNamed(options.surface, document.surfaces, file);
    const details = detailsOf(surfaces, cgPoints, document.planFeatures);
    const surface =
      surfaces.find(({ points }) => points.z.length > 0) ??
      surfaces.find(({ lines, dataPoints }) => lines.length + dataPoints.length > 0);
    const buffer = new PointBuffer(options.bounds, file.name);

    let content: Content | undefined;
    if (surface) {
      const others = surfaces.filter((other) => other !== surface);
      for (const { points } of others) skipAll(points, buffer);
      const choices = others.map(({ name }) => name);
      if (cgPoints.z.length > 0 && !options.surface) choices.push(CG_POINTS);
      reportChoice(surface, choices, file, feedback);
      content = surfaceContent(surface, buffer, file, feedback);
    } else if (surfaces.length === 0 || !options.surface) {
      content = collectMesh(withHeights([cgPoints], file, feedback), new Uint32Array(), buffer);
    }
    if (!content?.read)
      throw file.error('it has no points with heights. Export a built surface, or survey points.');
    return { path, format: 'landxml', reference, details, ...content };
  });
}

/** The lines of the named surface, or else of all surfaces and plan features. */
export async function readLandXmlLinework(
  file: InputFile,
  options: ReadOptions,
  feedback: Feedback,
): Promise<Linework> {
  const document = await readDocument(file, feedback);
  // `--surface` may be meant for another file of the job.
  const named = matching(options.surface, document.surfaces);
  const surfaces = (named.length > 0 ? named : document.surfaces).filter(({ lines }) => lines.length > 0);
  const features = named.length > 0 ? [] : document.planFeatures;
  const details = lineDetails([...surfaces.flatMap(({ lines }) => lines), ...features]);

  if (surfaces.length > 1) {
    const names = listed(surfaces.map(({ name }) => name));
    feedback.warn(`${file.name}: used the lines of all of ${names}. --surface picks one.`);
  }
  if (document.skipped.size > 0) feedback.warn(`${file.name}: skipped ${document.skipped.describe()}.`);
  if (features.length > 0) reportArcs(document.arcs, file.name, feedback);
  clearZeroLines(features, file.name, feedback);
  reportStrayZeros(features, file.name, feedback);
  const sites = surfaces.map((surface) => siteLinesOf(surface, file.name, feedback));
  return {
    path: file.path,
    format: 'landxml',
    reference: document.reference,
    details,
    breaklines: [...sites.flatMap(({ breaklines }) => breaklines), ...features],
    boundaries: sites.flatMap(({ boundaries }) => boundaries),
    holes: sites.flatMap(({ holes }) => holes),
    islands: sites.flatMap(({ islands = [] }) => islands),
  };
}

function matching(name: string | undefined, surfaces: Surface[]): Surface[] {
  const exact = surfaces.filter((surface) => surface.name === name);
  return exact.length > 0
    ? exact
    : surfaces.filter((surface) => surface.name.toLowerCase() === name?.toLowerCase());
}

function surfacesNamed(name: string | undefined, surfaces: Surface[], file: InputFile): Surface[] {
  if (!name) return surfaces;
  const named = matching(name, surfaces);
  if (named.length > 0 || name.toLowerCase() === CG_POINTS.toLowerCase()) return named;
  const choices = listed(surfaces.map((surface) => surface.name));
  throw file.error(
    `it has no surface named ${quoted(name)}. ${choices ? `It has ${choices}` : 'Leave out --surface'}.`,
  );
}

function reportChoice(surface: Surface, others: string[], file: InputFile, feedback: Feedback): void {
  if (others.length === 0) return;
  feedback.warn(
    `${file.name}: read the surface ${quoted(surface.name)}. --surface can pick ${listed(others)} instead.`,
  );
}

function surfaceContent(surface: Surface, buffer: PointBuffer, file: InputFile, feedback: Feedback): Content {
  const { faces, noDataTriangles } = surface;
  const lines = siteLinesOf(surface, file.name, feedback);
  let { points } = surface;
  if (points.z.length === 0) {
    feedback.warn(
      `${file.name}: ${quoted(surface.name)} has no TIN, so its source points and lines are used.`,
    );
    points = verticesOf([withHeights(surface.dataPoints, file, feedback), ...allOf(lines)]);
  }
  faces.report(file.name, feedback);
  return {
    ...collectMesh(points, faces.triangulate(points.xy), buffer),
    ...(allOf(lines).length > 0 && { lines }),
    noDataTriangles,
  };
}

function withHeights(sets: Points[], file: InputFile, feedback: Feedback): Points {
  const points = verticesOf(sets);
  const missing = vertexCount(sets) - points.z.length;
  if (missing > 0) feedback.warn(`${file.name}: left out ${counted(missing, 'point')} with no height.`);
  return points;
}

function skipAll({ xy, z }: Points, buffer: PointBuffer): void {
  z.forEach((height, i) => buffer.skip(xy[2 * i], xy[2 * i + 1], height, 'surface'));
}
