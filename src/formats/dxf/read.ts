import type { Feedback } from '../../core/feedback.ts';
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { Dataset, Linework, ReadOptions } from '../dataset.ts';
import {
  clearZeroLines,
  extentDetails,
  reportArcs,
  reportStrayZeros,
  verticesOf,
} from '../exchange/lines.ts';
import { collectMesh } from '../exchange/mesh.ts';
import { listed } from '../exchange/words.ts';
import { PointBuffer } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { readDrawing, type Drawing } from './drawing.ts';

/** A drawing's faces; without any, its points; without those, its lines, as contours or breaklines. */
export function readDxf(path: string, options: ReadOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const drawing = await readDrawing(file, options.layers, feedback);
    const { reference, details, notes, faces, faceLayers, corners, stored } = drawing;
    const datasetOf = (points: Points): Dataset => ({
      path,
      format: 'dxf',
      reference,
      // A drawing's extent is that of its lines, where it has any, whichever way it is read.
      details: {
        ...details,
        ...(stored.length > 0 && { ...extentDetails(stored), pointExtent: extentDetails([points]) }),
      },
      noDataTriangles: notes.noDataTriangles,
      ...collectMesh(points, faces.triangulate(points.xy), new PointBuffer(options.bounds, file.name)),
    });

    if (faces.length > 0) {
      drawing.reportSkipped('faces');
      faces.report(file.name, feedback);
      if (faceLayers.length > 1) {
        feedback.warn(
          `${file.name}: the faces of ${listed(faceLayers)} make one surface. --layers picks among them.`,
        );
      }
      return datasetOf(corners);
    }
    if (drawing.points.z.length > 0) {
      drawing.reportSkipped('points');
      return datasetOf(drawing.points);
    }
    const breaklines = linesOf(drawing, file, feedback);
    const vertices = verticesOf(breaklines);
    if (vertices.z.length === 0) {
      const way =
        breaklines.length > 0
          ? 'Give it to --breaklines or --boundary'
          : 'Check its layers, and explode blocks';
      throw file.error(`it has no points, no faces and no lines with heights. ${way}.`);
    }
    feedback.warn(`${file.name} has no faces or points, so its lines make the surface, as breaklines.`);
    return { ...datasetOf(vertices), lines: { breaklines, boundaries: [], holes: [] } };
  });
}

export async function readDxfLinework(
  file: InputFile,
  options: ReadOptions,
  feedback: Feedback,
): Promise<Linework> {
  const drawing = await readDrawing(file, options.layers, feedback);
  return {
    path: file.path,
    format: 'dxf',
    reference: drawing.reference,
    details: { ...drawing.details, ...extentDetails(drawing.stored) },
    breaklines: linesOf(drawing, file, feedback),
    boundaries: [],
    holes: [],
  };
}

function linesOf({ lines, arcs, reportSkipped }: Drawing, file: InputFile, feedback: Feedback): Polyline[] {
  reportSkipped('lines');
  reportArcs(arcs, file.name, feedback);
  clearZeroLines(lines, file.name, feedback);
  reportStrayZeros(lines, file.name, feedback);
  return lines;
}
