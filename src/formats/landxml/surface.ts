/** One `Surface`: its TIN, and the source data that it was built from. */
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { Xyz } from '../dataset.ts';
import { polylineOf } from '../exchange/lines.ts';
import { FaceList, MOST_CORNERS, VertexList } from '../exchange/mesh.ts';
import { NO_DATA_KEY } from '../exchange/notes.ts';
import { parseNumber } from '../exchange/scan.ts';
import { oneLine, quoted } from '../exchange/words.ts';
import { GrowingArray } from '../io/buffers.ts';
import type { InputFile } from '../io/input-file.ts';
import { elementError, numbersOf, type Element } from './elements.ts';

const STATED_FIGURES = ['area2DSurf', 'area3DSurf', 'elevMin', 'elevMax'];
const LARGEST_ID = 2 ** 32 - 1;

export interface SourceLine extends Polyline {
  /** `Breakline`, `Boundary` or `Contour`. */
  element: string;
  /** A boundary's `bndType`. */
  type: string;
}

export interface Surface {
  name: string;
  points: Points;
  /** The visible ones, as indices into `points`. */
  faces: FaceList;
  invisible: number;
  lines: SourceLine[];
  dataPoints: Points[];
  /** What the writing program says of it. */
  stated: Record<string, number | string>;
  noDataTriangles?: number;
}

export class SurfaceParser {
  readonly #file: InputFile;
  readonly #vertices = new VertexList();
  readonly #ids = new GrowingArray(Uint32Array);
  readonly #surface: Omit<Surface, 'points'>;

  constructor(file: InputFile, name: string) {
    this.#file = file;
    this.#surface = { name, faces: new FaceList(), invisible: 0, lines: [], dataPoints: [], stated: {} };
  }

  addPoint(element: Element, position: Xyz | undefined): void {
    if (!position || Number.isNaN(position[2])) {
      throw elementError(this.#file, element, 'needs a northing, an easting and a height');
    }
    this.#ids.push(this.#id(parseNumber(element.attributes.id), element));
    this.#vertices.add(...position);
  }

  /** Takes any other element of the surface as it closes. */
  close(element: Element): void {
    const { name, attributes, parent } = element;
    if (name === 'F') {
      this.#addFace(element);
    } else if (name === 'PntList3D' || name === 'PntList2D') {
      if (parent) this.#addList(positionsOf(this.#file, element), parent);
    } else if (name === 'Definition') {
      for (const key of STATED_FIGURES) {
        const figure = parseNumber(attributes[key]);
        if (!Number.isNaN(figure)) this.#surface.stated[key] = figure;
      }
    } else if (name === 'Property' && parent?.attributes.code === 'Tinsmith') {
      if (attributes.label === 'method') this.#surface.stated.method = attributes.value ?? '';
      if (attributes.label === NO_DATA_KEY)
        this.#surface.noDataTriangles = parseNumber(attributes.value) || undefined;
    }
  }

  finish(): Surface {
    const indexOf = this.#indexById();
    const { values, length } = this.#surface.faces.corners;
    for (let i = 0; i < length; i++) {
      const index = indexOf(values[i]);
      if (index < 0) throw this.#error(`has a face that names point ${values[i]}, which it lacks`);
      values[i] = index;
    }
    return { ...this.#surface, points: this.#vertices.finish() };
  }

  /** A grid surface has faces of four corners. */
  #addFace(element: Element): void {
    const ids = numbersOf(this.#file, element).map((id) => this.#id(id, element));
    if (ids.length < 3 || ids.length > MOST_CORNERS)
      throw elementError(this.#file, element, `has ${ids.length} corners`);
    const flag = element.attributes.i?.trim();
    if (flag === '1' || flag === 'true') this.#surface.invisible++;
    else this.#surface.faces.add(ids);
  }

  #addList(positions: Xyz[], { name: element, attributes }: Element): void {
    const { lines, dataPoints } = this.#surface;
    const label = oneLine(attributes.name || attributes.desc || `${element} ${lines.length + 1}`);
    const line = polylineOf(positions, label);
    if (element === 'Contour' && attributes.elev) line.z.fill(parseNumber(attributes.elev));
    if (element === 'DataPoints') dataPoints.push(line);
    if (element === 'Breakline' || element === 'Boundary' || element === 'Contour') {
      lines.push({ ...line, element, type: attributes.bndType?.toLowerCase() ?? 'outer' });
    }
  }

  #id(id: number, element: Element): number {
    if (Number.isInteger(id) && id >= 0 && id <= LARGEST_ID) return id;
    throw elementError(this.#file, element, 'has a point id that is not a whole number under 2³²');
  }

  /** Gives −1 for an unknown id. Ids are mostly dense, and then a table beats a `Map`. */
  #indexById(): (id: number) => number {
    const ids = this.#ids.finish();
    const highest = ids.reduce((most, id) => Math.max(most, id), 0);
    const table = new Int32Array(Math.min(highest + 1, 4 * ids.length)).fill(-1);
    const beyond = new Map<number, number>();
    const indexOf = (id: number): number => (id < table.length ? table[id] : (beyond.get(id) ?? -1));
    ids.forEach((id, index) => {
      if (indexOf(id) >= 0) throw this.#error(`has two points with the id ${id}`);
      if (id < table.length) table[id] = index;
      else beyond.set(id, index);
    });
    return indexOf;
  }

  #error(cause: string): Error {
    return this.#file.error(`the surface ${quoted(this.#surface.name)} ${cause}. Export it again.`);
  }
}

/** A `PntList2D` or `PntList3D`, which runs northing, easting, height. */
export function positionsOf(file: InputFile, element: Element): Xyz[] {
  const numbers = numbersOf(file, element);
  const size = element.name === 'PntList2D' ? 2 : 3;
  if (numbers.length % size !== 0)
    throw elementError(file, element, `has ${numbers.length} numbers, not ${size} to a point`);
  return Array.from({ length: numbers.length / size }, (_, i) => [
    numbers[size * i + 1],
    numbers[size * i],
    size === 3 ? numbers[size * i + 2] : NaN,
  ]);
}
