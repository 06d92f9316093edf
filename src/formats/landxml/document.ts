/** Everything that we can use in a LandXML 1.0 to 2.0 file. */
import type { Feedback } from '../../core/feedback.ts';
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../crs/reference.ts';
import type { Xyz } from '../dataset.ts';
import { VertexList } from '../exchange/mesh.ts';
import { oneLine, quoted, Tally } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import { eachElement, elementError, numbersOf, type Element, type ElementTaker } from './elements.ts';
import { PlanFeatureParser } from './plan-features.ts';
import { SurfaceParser, type Surface } from './surface.ts';
import { settleSystem } from './system.ts';

/** Geometry that is counted, and not read. */
const UNREAD = new Set(['Alignment', 'Parcel', 'RetWall', 'PointFile']);

export interface LandXmlDocument {
  reference: SpatialReference;
  surfaces: Surface[];
  /** NaN where one has no height. */
  cgPoints: Points;
  planFeatures: Polyline[];
  arcs: number;
  skipped: Tally;
}

export async function readDocument(file: InputFile, feedback: Feedback): Promise<LandXmlDocument> {
  const parser = new DocumentParser(file);
  await eachElement(file, feedback, parser);
  const { surfaces, features, skipped, units, system } = parser;
  const cgPoints = parser.cgPoints.finish();
  const sets = surfaces.flatMap(({ points, lines, dataPoints }) => [points, ...lines, ...dataPoints]);
  const reference = settleSystem(units, system, [...sets, cgPoints, ...features.lines], file, feedback);
  return { reference, surfaces, cgPoints, planFeatures: features.lines, arcs: features.arcs, skipped };
}

class DocumentParser implements ElementTaker {
  readonly surfaces: Surface[] = [];
  readonly cgPoints = new VertexList();
  readonly skipped = new Tally();
  readonly features: PlanFeatureParser;
  units: Element['attributes'] = {};
  system: Element['attributes'] = {};
  readonly #file: InputFile;
  readonly #cgPointByName = new Map<string, number>();
  #surface: SurfaceParser | null = null;
  #isInFeature = false;

  constructor(file: InputFile) {
    this.#file = file;
    this.features = new PlanFeatureParser(file, this.skipped);
  }

  open(element: Element): void {
    const { name, attributes, parent } = element;
    if (!parent && name !== 'LandXML') {
      throw this.#file.error(`it is XML of the kind ${quoted(name)}. Export the surface as LandXML.`);
    }
    if (name === 'Surface') {
      const title = oneLine(attributes.name ?? '') || `Surface ${this.surfaces.length + 1}`;
      this.#surface = new SurfaceParser(this.#file, title);
    } else if (name === 'PlanFeature') {
      this.#isInFeature = true;
      this.features.begin(element);
    } else if (name === 'CoordinateSystem') {
      this.system = attributes;
    } else if ((name === 'Metric' || name === 'Imperial') && parent?.parent?.name === 'LandXML') {
      this.units = attributes;
    } else if (UNREAD.has(name)) {
      this.skipped.add(name);
    }
  }

  close(element: Element): void {
    const { name } = element;
    if (name === 'P') {
      this.#surface?.addPoint(element, this.#positionOf(element));
    } else if (name === 'CgPoint') {
      this.#addCgPoint(element);
    } else if (name === 'Surface' && this.#surface) {
      this.surfaces.push(this.#surface.finish());
      this.#surface = null;
    } else if (name === 'PlanFeature') {
      this.#isInFeature = false;
    } else if (this.#isInFeature) {
      this.features.close(element, (end) => this.#positionOf(end));
    } else {
      this.#surface?.close(element);
    }
  }

  /** One with only a `pntRef` lists another point as a member of a group. */
  #addCgPoint(element: Element): void {
    const { name, pntRef } = element.attributes;
    const position = element.text.trim() ? this.#positionOf(element) : undefined;
    if (!position) {
      if (pntRef === undefined) this.skipped.add('CgPoint with no coordinates');
      return;
    }
    const index = this.cgPoints.add(...position);
    if (name !== undefined) this.#cgPointByName.set(name, index);
  }

  /** "northing easting [height]", or the name of an earlier CgPoint. */
  #positionOf(element: Element): Xyz | undefined {
    const numbers = numbersOf(this.#file, element);
    if (numbers.length === 2 || numbers.length === 3) return [numbers[1], numbers[0], numbers[2] ?? NaN];
    if (numbers.length > 0) throw elementError(this.#file, element, 'is not a point of two or three numbers');
    const i = this.#cgPointByName.get(element.attributes.pntRef ?? '');
    const { xy, z } = this.cgPoints;
    return i === undefined ? undefined : [xy.values[2 * i], xy.values[2 * i + 1], z.values[i]];
  }
}
