/**
 * Release 12 text DXF. It needs no handles or object tables, so it can be streamed, and every CAD program
 * opens it. Layers need no table either: they come into being when first named.
 */
import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import { boxOf } from '../exchange/measure.ts';
import { notesOf, surfaceNotes } from '../exchange/notes.ts';
import { lengthUnitOf } from '../exchange/system.ts';
import { listed } from '../exchange/words.ts';
import type { AttributedLine, PlacedSurface } from '../export.ts';
import { decimal } from '../io/decimal.ts';
import type { Sink } from '../io/sink.ts';
import { INSERTION_UNITS, POLYLINE_FLAGS, VERTEX_FLAGS } from './codes.ts';

const LAYER_LENGTH = 31;
const END = '  0\nENDSEC\n  0\nEOF\n';

/** The group codes of x, y and z for each corner. */
const CORNERS = [0, 1, 2, 3].map((corner) => [` 1${corner}\n`, `\n 2${corner}\n`, `\n 3${corner}\n`]);

export async function writeDxf(sink: Sink, surface: PlacedSurface): Promise<void> {
  const { triangles } = surface;
  const { min, max } = boxOf([surface]);
  const extent = variable('$EXTMIN', 10, ...min) + variable('$EXTMAX', 10, ...max);
  const start = `  0\n3DFACE\n  8\n${layerText(layerName(surface.name))}\n`;
  sink.expect(triangles.length / 3);
  begin(sink, surfaceNotes(surface), lengthUnitOf(surface.reference), extent);
  await sink.repeat(triangles.length / 3, (t) => {
    sink.ascii(start);
    // A triangle repeats its third corner as the fourth.
    for (let k = 0; k < 4; k++) corner(sink, k, surface, triangles[3 * t + Math.min(k, 2)]);
  });
  sink.ascii(END);
}

export async function writeDxfLines(
  sink: Sink,
  lines: Iterable<AttributedLine>,
  reference: SpatialReference,
  feedback: Feedback,
): Promise<void> {
  const renamed = new Set<string>();
  begin(sink, notesOf(reference), lengthUnitOf(reference), '');
  await sink.each(lines, (line) => {
    const layer = layerName(line.label);
    if (line.label && layer !== line.label) renamed.add(layer);
    polyline(sink, line, `  8\n${layerText(layer)}\n`);
  });
  sink.ascii(END);
  if (renamed.size > 0) feedback.warn(`Layers were renamed to suit DXF: ${listed([...renamed])}.`);
}

function begin(sink: Sink, notes: string[], unit: LengthUnit | null, variables: string): void {
  for (const note of notes) sink.ascii(`999\n${escaped(note)}\n`);
  sink.ascii('  0\nSECTION\n  2\nHEADER\n  9\n$ACADVER\n  1\nAC1009\n  9\n$DWGCODEPAGE\n  3\nANSI_1252\n');
  sink.ascii(variable('$INSUNITS', 70, unit ? INSERTION_UNITS[unit] : 0) + variables);
  sink.ascii('  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n');
}

function variable(name: string, firstCode: number, ...values: number[]): string {
  return `  9\n${name}\n${values.map((value, i) => ` ${firstCode + 10 * i}\n${decimal(value)}\n`).join('')}`;
}

function polyline(sink: Sink, { xy, z }: Points, layer: string): void {
  const hasHeights = !z.some(Number.isNaN);
  const points = { xy, z: hasHeights ? z : new Float64Array(z.length) };
  const last = z.length - 1;
  const isClosed =
    last > 2 && xy[0] === xy[2 * last] && xy[1] === xy[2 * last + 1] && points.z[0] === points.z[last];
  const flags = (hasHeights ? POLYLINE_FLAGS.spatial : 0) | (isClosed ? POLYLINE_FLAGS.closed : 0);
  const start = `  0\nVERTEX\n${layer}`;
  const end = ` 70\n${hasHeights ? VERTEX_FLAGS.spatial : 0}\n`;
  sink.ascii(`  0\nPOLYLINE\n${layer} 66\n1\n 10\n0\n 20\n0\n 30\n0\n 70\n${flags}\n`);
  for (let i = 0; i < (isClosed ? last : z.length); i++) corner(sink.ascii(start), 0, points, i).ascii(end);
  sink.ascii(`  0\nSEQEND\n${layer}`);
}

function corner(sink: Sink, index: number, { xy, z }: Points, i: number): Sink {
  const codes = CORNERS[index];
  sink.ascii(codes[0]).decimal(xy[2 * i]);
  sink.ascii(codes[1]).decimal(xy[2 * i + 1]);
  return sink.ascii(codes[2]).decimal(z[i]).ascii('\n');
}

/** Release 12 allows letters, digits, `$`, `-` and `_`. AutoCAD discards a drawing with any other name. */
function layerName(label: string): string {
  return label.replace(/[^\p{L}\p{N}$_-]|[^\0-\uFFFF]/gu, '_').slice(0, LAYER_LENGTH) || '0';
}

/** GDAL does not undo escapes in layer names, so letters of the code page are written as themselves. */
function layerText(name: string): string {
  return name.replace(/[^\xC0-\xFF]+/g, escaped);
}

function escaped(text: string): string {
  const hex = (letter: string): string => letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(/[^ -~]/g, (letter) => `\\U+${hex(letter)}`);
}
