/** `PlanFeature`s, which is how survey figures and feature lines are exported. */
import type { Polyline } from '../../core/surface/tin.ts';
import type { Xyz } from '../dataset.ts';
import {
  appendArc,
  chordCount,
  MOST_LINE_VERTICES,
  polylineOf,
  TOO_MANY_VERTICES,
} from '../exchange/lines.ts';
import { oneLine, type Tally } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import { elementError, type Element } from './elements.ts';
import { positionsOf } from './surface.ts';

const TURN = 2 * Math.PI;

export class PlanFeatureParser {
  readonly lines: Polyline[] = [];
  arcs = 0;
  readonly #file: InputFile;
  readonly #skipped: Tally;
  #path: Xyz[] = [];
  #chords = 0;
  #label = '';
  /** Of the segment being read. */
  #parts: { Start?: Xyz; End?: Xyz; Center?: Xyz; list?: Xyz[] } = {};

  constructor(file: InputFile, skipped: Tally) {
    this.#file = file;
    this.#skipped = skipped;
  }

  begin({ attributes }: Element): void {
    this.#label = oneLine(attributes.name || attributes.desc || `PlanFeature ${this.lines.length + 1}`);
  }

  close(element: Element, positionOf: (element: Element) => Xyz | undefined): void {
    const { name, parent } = element;
    if (name === 'Start' || name === 'End' || name === 'Center') {
      this.#parts[name] = positionOf(element);
    } else if (name === 'PntList2D' || name === 'PntList3D') {
      this.#parts.list = positionsOf(this.#file, element);
    } else if (name === 'CoordGeom') {
      this.#finishLine();
    } else if (parent?.name === 'CoordGeom' && name !== 'Feature') {
      const segment = this.#segment(element);
      if (segment) this.#join(segment);
      else this.#skipped.add(`${name} in plan features`);
      this.#parts = {};
    }
  }

  #segment(element: Element): Xyz[] | undefined {
    const { Start: from, End: to, Center: centre, list } = this.#parts;
    if (element.name === 'IrregularLine' && list?.length) return list;
    if (!from || !to) return undefined;
    if (element.name === 'Line') return [from, to];
    if (element.name !== 'Curve' || !centre) return undefined;

    const bearing = ([x, y]: Xyz): number => Math.atan2(y - centre[1], x - centre[0]);
    const sense = element.attributes.rot === 'cw' ? -1 : 1;
    const sweep = sense * ((sense * (bearing(to) - bearing(from)) + TURN) % TURN || TURN);
    this.#chords += chordCount(Math.hypot(from[0] - centre[0], from[1] - centre[1]), sweep);
    if (this.#chords > MOST_LINE_VERTICES) throw elementError(this.#file, element, TOO_MANY_VERTICES);
    const path = [from];
    appendArc(path, from, to, centre, sweep);
    this.arcs++;
    return [...path, to];
  }

  #join(segment: Xyz[]): void {
    const last = this.#path.at(-1);
    const isJoined = last?.[0] === segment[0][0] && last[1] === segment[0][1];
    if (!isJoined) this.#finishLine();
    for (const position of segment.slice(isJoined ? 1 : 0)) this.#path.push(position);
  }

  #finishLine(): void {
    if (this.#path.length >= 2) this.lines.push(polylineOf(this.#path, this.#label));
    this.#path = [];
  }
}
