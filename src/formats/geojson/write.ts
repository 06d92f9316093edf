import type { Feedback } from '../../core/feedback.ts';
import { orient } from '../../core/geometry/predicates.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../crs/reference.ts';
import { findFolds } from '../exchange/measure.ts';
import { faithfulCode, faithfulText, WGS_84 } from '../exchange/system.ts';
import type { AttributedLine, PlacedSurface } from '../export.ts';
import type { Sink } from '../io/sink.ts';

/** A billionth of a degree is at most 0.11 mm. */
const STEPS_PER_DEGREE = 1e9;
const STEPS_PER_METRE = 1e4;

/** One 3D Polygon to a feature, and one feature to a line. */
export async function writeGeoJson(sink: Sink, surface: PlacedSurface, feedback: Feedback): Promise<void> {
  const { triangles, reference } = surface;
  const points = rounded(surface, reference);
  // Where rounding would spoil a small triangle, every digit is kept.
  if (points.xy !== surface.xy && findFolds(points.xy, triangles).count > 0) points.xy = surface.xy;

  sink.expect(triangles.length / 3);
  openCollection(sink, reference, feedback);
  await sink.repeat(triangles.length / 3, (t) => {
    const a = triangles[3 * t];
    const b = triangles[3 * t + 1];
    const c = triangles[3 * t + 2];
    // RFC 7946, 3.1.6: an outer ring runs counter-clockwise, even that of a sliver that has turned over.
    const isUpright = orient(points.xy, a, b, c) >= 0;
    sink.ascii(t === 0 ? '\n' : ',\n');
    sink.ascii('{"type":"Feature","properties":{"triangle":').integer(t + 1);
    sink.ascii('},"geometry":{"type":"Polygon","coordinates":[[');
    position(sink, points, a).ascii(',');
    position(sink, points, isUpright ? b : c).ascii(',');
    position(sink, points, isUpright ? c : b).ascii(',');
    position(sink, points, a).ascii(']]}}');
  });
  sink.ascii('\n]}\n');
}

export async function writeGeoJsonLines(
  sink: Sink,
  lines: Iterable<AttributedLine>,
  reference: SpatialReference,
  feedback: Feedback,
): Promise<void> {
  let separator = '\n';
  openCollection(sink, reference, feedback);
  await sink.each(lines, (line) => {
    const points = rounded(line, reference);
    const hasHeights = !line.z.some(Number.isNaN);
    sink.text(`${separator}{"type":"Feature","properties":${JSON.stringify(line.properties)}`);
    sink.ascii(
      `,"geometry":{"type":${line.isArea ? '"Polygon","coordinates":[[' : '"LineString","coordinates":['}`,
    );
    for (let i = 0; i < line.z.length; i++) position(sink.ascii(i > 0 ? ',' : ''), points, i, hasHeights);
    sink.ascii(line.isArea ? ']]}}' : ']}}');
    separator = ',\n';
  });
  sink.ascii('\n]}\n');
}

/** RFC 7946 knows only WGS 84. Any other system goes in the `crs` member of 2008, which GDAL still honours. */
function openCollection(sink: Sink, reference: SpatialReference, feedback: Feedback): void {
  const code = faithfulCode(reference);
  const name = code === null ? faithfulText(reference) : `urn:ogc:def:crs:EPSG::${code}`;
  if (!name && reference.definition) {
    feedback.warn(
      'The GeoJSON file states no system, because its unit is not that of the system. Leave out --to-crs.',
    );
  }
  sink.ascii('{"type":"FeatureCollection",');
  if (name && code !== WGS_84) sink.text(`"crs":${JSON.stringify({ type: 'name', properties: { name } })},`);
  sink.ascii('"features":[');
}

/** Degrees come out of a projection with noise for digits. Grid coordinates are the user's, and stay exact. */
function rounded({ xy, z }: Points, reference: SpatialReference): Points {
  if (reference.xyUnit !== 'degree') return { xy, z };
  return {
    xy: xy.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE),
    z: z.map((metres) => Math.round(metres * STEPS_PER_METRE) / STEPS_PER_METRE),
  };
}

function position(sink: Sink, { xy, z }: Points, i: number, hasHeight = true): Sink {
  sink.ascii('[').decimal(xy[2 * i]);
  sink.ascii(',').decimal(xy[2 * i + 1]);
  if (hasHeight) sink.ascii(',').decimal(z[i]);
  return sink.ascii(']');
}
