import type { Feedback } from '../../core/feedback.ts';
import type { Polyline } from '../../core/surface/tin.ts';
import { referenceFromEpsg } from '../crs/epsg.ts';
import { projectionOf } from '../crs/projection.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../crs/reference.ts';
import { unitOfLength } from '../crs/units.ts';
import { referenceFromWkt } from '../crs/wkt.ts';
import type { Linework, ReadOptions, SiteLines, Xyz } from '../dataset.ts';
import {
  allOf,
  clearZeroLines,
  closed,
  isAtZero,
  lineDetails,
  polylineOf,
  reportStrayZeros,
} from '../exchange/lines.ts';
import { boxOf } from '../exchange/measure.ts';
import { WGS_84 } from '../exchange/system.ts';
import { oneLine, quoted, Tally } from '../exchange/words.ts';
import { textChunks } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';

/** The file is parsed whole, which takes several times its size. */
const MOST_BYTES = 128 << 20;
const DEEPEST = 32;

const OGC_SYSTEMS: Record<string, number> = { 84: WGS_84, 83: 4269, 27: 4267 };

type Json = Record<string, unknown>;

export async function readGeoJsonLinework(
  file: InputFile,
  _options: ReadOptions,
  feedback: Feedback,
): Promise<Linework> {
  const root = await parse(file, feedback);
  const walker = new Walker(file);
  walker.take(root, 'the geometry', 0);
  const { lines, stored, geometries, skipped } = walker;
  const details = { ...lineDetails(stored), geometries: geometries.toRecord() };
  if (skipped.size > 0) feedback.warn(`${file.name}: used its lines, and skipped ${skipped.describe()}.`);

  // GeoJSON can leave a height out, so a 0 is meant, unless a converter has filled it in everywhere.
  const all = allOf(lines);
  if (all.every((line) => isAtZero(line) || line.z.every(Number.isNaN)))
    clearZeroLines(all, file.name, feedback);
  reportStrayZeros(all, file.name, feedback);

  const { crs } = objectOf(root);
  const systemAssumed = crs === undefined && couldBeDegrees(all);
  const reference = systemAssumed ? referenceFromEpsg(WGS_84) : statedSystem(crs, file, feedback);
  return {
    path: file.path,
    format: 'geojson',
    reference:
      reference.xyUnit === 'degree' ? { ...reference, zUnit: reference.zUnit ?? 'metre' } : reference,
    details: { ...details, ...(systemAssumed && { systemAssumed }) },
    ...lines,
  };
}

async function parse(file: InputFile, feedback: Feedback): Promise<unknown> {
  if (file.size > MOST_BYTES)
    throw file.error('it is over the 128 MB limit for GeoJSON. Clip it to the site.');
  let text = '';
  for await (const chunk of textChunks(file, feedback)) text += chunk;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw file.error(`it is not valid JSON (${oneLine((error as Error).message)}). Export it again.`);
  }
}

class Walker {
  readonly lines: SiteLines = { breaklines: [], boundaries: [], holes: [] };
  readonly stored: Polyline[] = [];
  readonly geometries = new Tally();
  readonly skipped = new Tally();
  readonly #file: InputFile;

  constructor(file: InputFile) {
    this.#file = file;
  }

  take(value: unknown, label: string, depth: number): void {
    if (depth > DEEPEST) throw this.#error(label, `is nested over ${DEEPEST} deep`);
    const { type, features, geometry, geometries, coordinates, properties } = objectOf(value);
    if (type === 'FeatureCollection') {
      this.#list(features, label).forEach((feature, i) => this.take(feature, `feature ${i + 1}`, depth + 1));
    } else if (type === 'Feature') {
      if (geometry) this.take(geometry, nameOf(objectOf(properties)) ?? label, depth + 1);
      else this.skipped.add('with no geometry');
    } else if (type === 'GeometryCollection') {
      for (const member of this.#list(geometries, label)) this.take(member, label, depth + 1);
    } else if (typeof type === 'string' && /^(Multi)?(Point|LineString|Polygon)$/.test(type)) {
      this.geometries.add(type);
      if (type.endsWith('Point')) return this.skipped.add(type);
      for (const part of type.startsWith('Multi') ? this.#list(coordinates, label) : [coordinates]) {
        if (type.endsWith('LineString')) this.#add('breaklines', part, label);
        else
          this.#list(part, label).forEach((ring, i) =>
            this.#add(i === 0 ? 'boundaries' : 'holes', ring, label),
          );
      }
    } else {
      throw this.#error(
        label,
        typeof type === 'string' ? `has the unknown type ${quoted(type)}` : 'has no type',
      );
    }
  }

  #add(role: Exclude<keyof SiteLines, 'islands'>, coordinates: unknown, label: string): void {
    const positions = this.#list(coordinates, label).map((position) => this.#position(position, label));
    if (positions.length < 2) return this.skipped.add('with under two vertices');
    const line = polylineOf(positions, label);
    this.stored.push(line);
    this.lines[role].push(role === 'breaklines' ? line : closed(line));
  }

  #position(value: unknown, label: string): Xyz {
    const [x, y, z = null] = this.#list(value, label);
    if (isNumber(x) && isNumber(y) && (z === null || isNumber(z))) return [x, y, z ?? NaN];
    throw this.#error(label, 'has a position that is not two or three numbers');
  }

  #list(value: unknown, label: string): unknown[] {
    if (!Array.isArray(value)) throw this.#error(label, 'lacks a list where GeoJSON needs one');
    return value;
  }

  #error(label: string, cause: string): Error {
    return this.#file.error(`${label} ${cause}. Export the file as GeoJSON again.`);
  }
}

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LIMITS.coordinate;
}

function nameOf(properties: Json): string | undefined {
  const names = Object.entries(properties).filter(([key]) => /^(name|layer)$/i.test(key));
  const name = names.map(([, value]) => value).find((value) => typeof value === 'string' && value);
  return typeof name === 'string' ? oneLine(name) : undefined;
}

/** RFC 7946 means WGS 84 by saying nothing, but many files say nothing and hold grid coordinates. */
function couldBeDegrees(lines: Polyline[]): boolean {
  const { min, max } = boxOf(lines);
  return lines.length > 0 && min[0] >= -360 && max[0] <= 360 && min[1] >= -90 && max[1] <= 90;
}

/** The `crs` member of the 2008 specification. */
function statedSystem(crs: unknown, file: InputFile, feedback: Feedback): SpatialReference {
  if (!crs) return UNKNOWN_REFERENCE;
  const { name, code, href } = objectOf(objectOf(crs).properties);
  const stated = [name, href, crs].find((value) => typeof value === 'string') ?? '';
  const text =
    typeof code === 'number' || typeof code === 'string' ? `EPSG:${code}` : stated.slice(0, 1 << 16);
  if (text.includes('[')) return referenceFromWkt(text, feedback);
  const projection = text.startsWith('+') ? projectionOf(text) : null;
  if (projection) {
    const xyUnit = projection.metresPerUnit === null ? 'degree' : unitOfLength(projection.metresPerUnit);
    return { ...UNKNOWN_REFERENCE, definition: text, xyUnit };
  }
  // The first code of a compound system is the horizontal one.
  const epsg = Number(/EPSG(?::[\d.]*:|\/[\d.]+\/|[:/])(\d{4,6})\b/i.exec(text)?.[1]);
  const known = epsg || OGC_SYSTEMS[/CRS:?(\d\d)h?$/i.exec(text)?.[1] ?? ''];
  if (known) return referenceFromEpsg(known);
  feedback.warn(`${file.name}: its coordinate system ${quoted(text)} is not understood, and was ignored.`);
  return UNKNOWN_REFERENCE;
}
