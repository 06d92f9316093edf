import { UsageError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { describeReference } from './crs/epsg.ts';
import { writeDxf } from './dxf/write.ts';
import { formatFor, reportUnhonoured, type OutputFormat } from './exchange/formats.ts';
import { chooseOrigin, isExactShift, toFrame, type Frame } from './exchange/frame.ts';
import { findFolds } from './exchange/measure.ts';
import { checkSystem, planConversion } from './exchange/system.ts';
import type { Deliverable, ExportOptions, SurfaceWriter } from './export.ts';
import { writeGeoJson } from './geojson/write.ts';
import { writeGeoTiff } from './geotiff/write.ts';
import { counted } from './io/messages.ts';
import { checkWritable, writeAtomically } from './io/output.ts';
import { writeLandXml } from './landxml/write.ts';
import { writeObj } from './obj/write.ts';
import { writePly } from './ply/write.ts';
import { writeStl } from './stl/write.ts';

interface Format extends OutputFormat<SurfaceWriter> {
  defaultOrigin?: 'auto';
}

// oxfmt-ignore
const FORMATS: Format[] = [
  { name: 'OBJ', extensions: ['.obj'], space: 'model', takes: ['origin', 'up'], write: writeObj },
  { name: 'GeoJSON', extensions: ['.geojson', '.json'], space: 'globe', takes: [], write: writeGeoJson },
  { name: 'LandXML', extensions: ['.xml', '.landxml'], space: 'model', oneUnit: true, takes: [], write: writeLandXml },
  { name: 'DXF', extensions: ['.dxf'], space: 'model', takes: ['origin', 'up'], write: writeDxf },
  { name: 'PLY', extensions: ['.ply'], space: 'model', takes: ['origin', 'up'], write: writePly },
  { name: 'STL', extensions: ['.stl'], space: 'model', takes: ['origin', 'up'], defaultOrigin: 'auto', write: writeStl },
  { name: 'GeoTIFF', extensions: ['.tif', '.tiff'], space: 'map', takes: ['cellSize'], write: writeGeoTiff },
];

/** Finds what can be known to be wrong with an export before any long work. */
export async function checkOutput(path: string, options: ExportOptions, inputs: string[]): Promise<void> {
  checkOptions(options, formatFor(path, FORMATS));
  await checkWritable(path, inputs);
}

export async function writeSurface(
  surface: Deliverable,
  path: string,
  options: ExportOptions,
  feedback: Feedback,
): Promise<void> {
  const format = formatFor(path, FORMATS);
  checkOptions(options, format);
  reportUnhonoured(format, options, feedback);
  const converted = convertSurface(surface, options, format, feedback);
  const frame = frameFor(converted, options, format, feedback);
  const placed = { ...converted, ...toFrame(converted, frame), ...frame };
  await writeAtomically(path, (sink) => format.write(sink, placed, feedback, options), feedback);
}

function checkOptions(
  { toCrs, origin = 'auto', up = 'z', cellSize = 1 }: ExportOptions,
  format: Format,
): void {
  checkSystem(toCrs, format);
  if (origin !== 'auto' && !(origin.length === 3 && origin.every(Number.isFinite))) {
    throw new UsageError('--origin takes auto, or three numbers as x,y,z.');
  }
  if (up !== 'y' && up !== 'z') throw new UsageError('--up takes y or z.');
  if (!(cellSize > 0 && Number.isFinite(cellSize)))
    throw new UsageError('--cell-size takes a length above zero.');
}

function convertSurface(
  surface: Deliverable,
  options: ExportOptions,
  format: Format,
  feedback: Feedback,
): Deliverable {
  const { reference, convert } = planConversion(surface.reference, options.toCrs, format, feedback);
  const converted = { ...surface, ...convert(surface), reference };
  if (converted.xy === surface.xy) return converted;

  if (reference.xyUnit === 'degree') joinAcrossAntimeridian(converted.xy, feedback);
  // A system whose axes are of the other hand turns every triangle over, which is no fault.
  if (findFolds(converted.xy, surface.triangles).count > surface.triangles.length / 6) {
    converted.triangles = surface.triangles.toReversed();
  }
  const { count, vertex } = findFolds(converted.xy, converted.triangles);
  if (count > 0) {
    feedback.warn(
      `Converting to ${describeReference(reference)} flattened or inverted ${counted(count, 'sliver')}, the ` +
        `first at ${surface.xy[2 * vertex]}, ${surface.xy[2 * vertex + 1]}. --to-crs source keeps them as meshed.`,
    );
  }
  return converted;
}

/** Otherwise the triangles on that meridian would each reach round the Earth. */
function joinAcrossAntimeridian(degrees: Float64Array, feedback: Feedback): void {
  let moved = false;
  for (let i = 2; i < degrees.length; i += 2) {
    const turns = Math.round((degrees[0] - degrees[i]) / 360);
    degrees[i] += 360 * turns;
    moved ||= turns !== 0;
  }
  if (moved)
    feedback.warn('The surface crosses the 180th meridian. Its longitudes run on past it, to keep it whole.');
}

function frameFor(surface: Deliverable, options: ExportOptions, format: Format, feedback: Feedback): Frame {
  const up = (format.takes.includes('up') && options.up) || 'z';
  const origin = (format.takes.includes('origin') && options.origin) || format.defaultOrigin || null;
  if (origin === 'auto') return { origin: chooseOrigin(surface), up };
  if (origin && !isExactShift(surface, origin)) {
    feedback.warn('Moving to this origin rounds the last digit of some coordinates. --origin auto does not.');
  }
  return { origin, up };
}
