import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import { areasOf, boxOf } from '../exchange/measure.ts';
import { NO_DATA_KEY } from '../exchange/notes.ts';
import { oneLine } from '../exchange/words.ts';
import type { PlacedSurface } from '../export.ts';
import { decimal } from '../io/decimal.ts';
import type { Sink } from '../io/sink.ts';

const NAMESPACE = 'http://www.landxml.org/schema/LandXML-1.2';

// The schema requires all five units.
const METRIC =
  'areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"';
const IMPERIAL =
  'areaUnit="squareFoot" volumeUnit="cubicYard" temperatureUnit="fahrenheit" pressureUnit="inchHG"';
const UNITS: Record<LengthUnit, string> = {
  metre: `<Metric linearUnit="meter" ${METRIC}/>`,
  foot: `<Imperial linearUnit="foot" ${IMPERIAL}/>`,
  'US survey foot': `<Imperial linearUnit="USSurveyFoot" ${IMPERIAL}/>`,
};

/** LandXML 1.2: one TIN surface, with its breaklines as source data. */
export async function writeLandXml(sink: Sink, surface: PlacedSurface, feedback: Feedback): Promise<void> {
  const [date, time] = new Date().toISOString().split(/[T.]/);
  const root = {
    xmlns: NAMESPACE,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:schemaLocation': `${NAMESPACE} ${NAMESPACE}/LandXML-1.2.xsd`,
    version: '1.2',
    date,
    time,
  };
  sink.expect(surface.breaklines.length + surface.z.length + surface.triangles.length / 3);
  sink.text(`<?xml version="1.0" encoding="UTF-8"?>\n<LandXML${attributes(root)}>\n`);
  sink.text(`<Units>${UNITS[unitOf(surface.reference, feedback)]}</Units>\n`);
  sink.text(coordinateSystem(surface.reference, feedback));
  sink.text('<Application name="Tinsmith"/>\n<Surfaces>\n');
  sink.text(`<Surface${attributes({ name: oneLine(surface.name) || 'Surface' })}>\n`);
  await writeBreaklines(sink, surface);
  await writeDefinition(sink, surface);
  sink.text(`<Feature code="Tinsmith">\n${property('method', surface.method)}`);
  if (surface.cutToRaster) sink.text(property(NO_DATA_KEY, surface.triangles.length / 3));
  sink.text('</Feature>\n</Surface>\n</Surfaces>\n</LandXML>\n');
}

async function writeBreaklines(sink: Sink, surface: PlacedSurface): Promise<void> {
  const { breaklines } = surface;
  if (breaklines.length === 0) return;
  sink.ascii('<SourceData>\n<Breaklines>\n');
  await sink.repeat(breaklines.length, (line) => {
    sink.ascii('<Breakline brkType="standard"><PntList3D>');
    breaklines[line].forEach((vertex, i) => position(sink.ascii(i > 0 ? ' ' : ''), surface, vertex));
    sink.ascii('</PntList3D></Breakline>\n');
  });
  sink.ascii('</Breaklines>\n</SourceData>\n');
}

async function writeDefinition(sink: Sink, surface: PlacedSurface): Promise<void> {
  const { z, triangles } = surface;
  const { area2d, area3d } = areasOf(surface, triangles);
  const { min, max } = boxOf([surface]);
  const facts = { surfType: 'TIN', area2DSurf: area2d, area3DSurf: area3d, elevMax: max[2], elevMin: min[2] };
  sink.text(`<Definition${attributes(facts)}>\n<Pnts>\n`);
  await sink.repeat(z.length, (i) => {
    sink.ascii('<P id="').integer(i + 1);
    position(sink.ascii('">'), surface, i).ascii('</P>\n');
  });
  sink.ascii('</Pnts>\n<Faces>\n');
  await sink.repeat(triangles.length / 3, (t) => {
    sink.ascii('<F>').integer(triangles[3 * t] + 1);
    sink.ascii(' ').integer(triangles[3 * t + 1] + 1);
    sink.ascii(' ').integer(triangles[3 * t + 2] + 1);
    sink.ascii('</F>\n');
  });
  sink.ascii('</Faces>\n</Definition>\n');
}

/** Northing first. */
function position(sink: Sink, { xy, z }: Points, i: number): Sink {
  sink.decimal(xy[2 * i + 1]).ascii(' ');
  sink.decimal(xy[2 * i]).ascii(' ');
  return sink.decimal(z[i]);
}

function unitOf({ xyUnit, zUnit }: SpatialReference, feedback: Feedback): LengthUnit {
  if (xyUnit === 'degree')
    throw new InputError('LandXML cannot hold degrees. Give --to-crs a projected system.');
  if (xyUnit) return xyUnit;
  const unit = zUnit ?? 'metre';
  feedback.warn(
    `LandXML must state a unit and the data has no plan unit, so the file says ${unit}. ` +
      'If that is wrong, CAD may rescale the surface: state the unit with --xy-unit.',
  );
  return unit;
}

/** Its own unit may differ from that of `Units`, which is the one that counts. */
function coordinateSystem(reference: SpatialReference, feedback: Feedback): string {
  const { name, epsg: epsgCode, definition } = reference;
  const wkt = reference.wkt ?? (definition?.includes('[') ? definition : null);
  if (epsgCode === null && !wkt) {
    if (definition)
      feedback.warn('LandXML needs an EPSG code or WKT to state a system, so this file states none.');
    return '';
  }
  return `<CoordinateSystem${attributes({ desc: name, epsgCode, ogcWktCode: wkt })}/>\n`;
}

function property(label: string, value: string | number): string {
  return `<Property${attributes({ label, value })}/>\n`;
}

function attributes(values: Record<string, string | number | null>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === null ? '' : ` ${name}="${typeof value === 'number' ? decimal(value) : escaped(value)}"`,
    )
    .join('');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
