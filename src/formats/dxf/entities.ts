/** The entities of a drawing's model space, one at a time. */
import type { Feedback } from '../../core/feedback.ts';
import type { Xyz } from '../dataset.ts';
import { Notes } from '../exchange/notes.ts';
import { parseNumber } from '../exchange/scan.ts';
import { quoted } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import { hasLongStretch } from '../io/stretches.ts';
import { LIMITS } from '../limits.ts';
import { eachGroup, isBinaryDxf, textOf } from './groups.ts';

const MOST_GROUPS = 10_000_000;
const TOO_MANY_GROUPS = 'has over 10 million fields';
/** In text. The vertices of a POLYLINE are part of it. */
const ENTITY_START = /[\r\n] *0 *[\r\n]+(?!VERTEX)(3D|[A-Z])/;
const LINE_FEED = 10;
const COMMENT = 999;

type Fail = (cause: string, place: number) => Error;

/** Values are parsed only when asked for, so junk in a field that we do not use does no harm. */
export class Entity {
  readonly type: string;
  readonly codes: number[] = [];
  readonly values: (string | number)[] = [];
  /** The VERTEX entities that follow a POLYLINE. */
  readonly vertices: Entity[] = [];
  readonly #place: number;
  readonly #fail: Fail;

  constructor(type: string, place: number, fail: Fail) {
    this.type = type;
    this.#place = place;
    this.#fail = fail;
  }

  get layer(): string {
    return textOf(this.values[this.codes.indexOf(8)] ?? '') || '0';
  }

  /** Without a fallback, the group must be there. */
  number(code: number, fallback?: number): number {
    const index = this.codes.indexOf(code);
    if (index >= 0) return this.numberAt(index);
    if (fallback === undefined) throw this.error(`lacks group ${code}`);
    return fallback;
  }

  numberAt(index: number): number {
    const value = this.values[index] ?? '';
    const number = typeof value === 'number' ? value : parseNumber(value);
    if (Math.abs(number) <= LIMITS.coordinate) return number;
    throw this.error(`has ${quoted(String(value))} where a number should be`);
  }

  /** The point whose x has this group code. */
  point(code: number): Xyz {
    return [this.number(code), this.number(code + 10), this.number(code + 20, 0)];
  }

  error(cause: string): Error {
    return this.#fail(`a ${this.type} ${cause}`, this.#place);
  }
}

export interface DrawingHeader {
  notes: Notes;
  /** `$INSUNITS`; 0 if not stated. */
  units: number;
  inPaperSpace: number;
}

export async function eachEntity(
  file: InputFile,
  feedback: Feedback,
  take: (entity: Entity) => void,
): Promise<DrawingHeader> {
  const header = { notes: new Notes(file), units: 0, inPaperSpace: 0 };
  const measure = (await isBinaryDxf(file)) ? 'byte' : 'line';
  if (
    measure === 'line' &&
    (await hasLongStretch(file, { mark: ENTITY_START, weigh: countLines, most: 2 * MOST_GROUPS }))
  )
    throw file.error(`one of its entities ${TOO_MANY_GROUPS}. Split it, or export the surface as LandXML.`);
  const fail: Fail = (cause, place) =>
    file.error(`${measure} ${place}: ${cause}. Save the drawing as DXF again.`);
  // The name of the open section; '' just after its start.
  let section = null as string | null;
  let hasEntities = false;
  let variable = '';
  let entity: Entity | null = null;
  let part: Entity | null = null;
  let groups = 0;

  const finishEntity = (): void => {
    if (entity?.number(67, 0) === 1) header.inPaperSpace++;
    else if (entity) take(entity);
    entity = part = null;
    groups = 0;
  };

  const begin = (type: string, place: number): void => {
    if (type === 'VERTEX' && entity?.type === 'POLYLINE') {
      entity.vertices.push((part = new Entity(type, place, fail)));
      return;
    }
    finishEntity();
    if (type === 'SECTION') section = '';
    else if (type === 'ENDSEC') section = null;
    else if (section === 'ENTITIES' && type !== 'SEQEND' && type !== 'ATTRIB')
      entity = part = new Entity(type, place, fail);
  };

  await eachGroup(file, feedback, (code, value, place) => {
    if (code === 0) {
      const type = textOf(value).toUpperCase();
      if (type === 'EOF' && section === 'ENTITIES') begin('ENDSEC', place);
      if (type === 'EOF') return false;
      begin(type, place);
    } else if (code === COMMENT) {
      header.notes.add(textOf(value));
    } else if (part) {
      if (++groups > MOST_GROUPS) throw part.error(TOO_MANY_GROUPS);
      part.codes.push(code);
      part.values.push(value);
    } else if (code === 2 && section === '') {
      section = textOf(value).toUpperCase();
      hasEntities ||= section === 'ENTITIES';
    } else if (section === 'HEADER') {
      if (code === 9) variable = textOf(value).toUpperCase();
      if (code === 70 && variable === '$INSUNITS') header.units = Number(value);
    }
    return true;
  });

  if (section !== null)
    throw file.error('it is cut short, in the middle of a section. Copy or save it again.');
  if (!hasEntities) throw file.error('it has no ENTITIES section. Check that it is a whole DXF drawing.');
  return header;
}

function countLines(block: Buffer): number {
  let lines = 0;
  for (let i = 0; i < block.length; i++) if (block[i] === LINE_FEED) lines++;
  return lines;
}
