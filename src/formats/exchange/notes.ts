/**
 * What OBJ, DXF and PLY have no field for goes in comments, as `key: value` lines under a signature.
 * A long value repeats its key, because DXF allows only 255 characters to a line.
 */
import type { Feedback } from '../../core/feedback.ts';
import { referenceFromEpsg, withPlanUnit } from '../crs/epsg.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../crs/reference.ts';
import { METRES_PER_UNIT, type LengthUnit } from '../crs/units.ts';
import { referenceFromWkt } from '../crs/wkt.ts';
import type { Xyz } from '../dataset.ts';
import type { PlacedSurface } from '../export.ts';
import { decimal } from '../io/decimal.ts';
import type { InputFile } from '../io/input-file.ts';
import type { Frame } from './frame.ts';
import { oneLine, quoted } from './words.ts';

const SIGNATURE = 'Written by Tinsmith';
const MOST_NOTES = 1000;

/** Readers trim lines, so a cut falls between two characters that are not spaces. */
const PIECE = /.{1,200}(?<!\s)(?!\s)|.{1,200}/gu;

export const NO_DATA_KEY = 'triangles cut to raster';

type Entries = Record<string, string | number | null | undefined | false>;

export function surfaceNotes(surface: PlacedSurface): string[] {
  return notesOf(surface.reference, {
    surface: surface.name,
    method: surface.method,
    triangles: surface.triangles.length / 3,
    origin: surface.origin?.map(decimal).join(' '),
    up: surface.up,
    [NO_DATA_KEY]: surface.cutToRaster && surface.triangles.length / 3,
  });
}

export function notesOf(reference: SpatialReference, others: Entries = {}): string[] {
  const { epsg, name, wkt, definition, datum, xyUnit, zUnit } = reference;
  const isCodeEnough = epsg !== null && referenceFromEpsg(epsg).definition !== null;
  const entries: Entries = {
    ...others,
    system: name,
    epsg,
    ...(!isCodeEnough && (wkt ? { wkt } : { definition, datum })),
    'xy unit': xyUnit,
    'z unit': zUnit,
  };
  const lines = Object.entries(entries).flatMap(([key, value]) =>
    // A backslash would join an OBJ line to the next, and start an escape in DXF.
    (
      oneLine(String(value || ''))
        .replaceAll('\\', '/')
        .match(PIECE) ?? []
    ).map((piece) => `${key}: ${piece}`),
  );
  return [SIGNATURE, ...lines];
}

/** Gathers a file's comments. Without the signature they are another program's, and mean nothing. */
export class Notes {
  readonly #values = new Map<string, string>();
  readonly #file: InputFile;
  #isOurs = false;
  #count = 0;
  #unsigned: string | undefined;

  constructor(file: InputFile) {
    this.#file = file;
  }

  add(comment: string): void {
    const line = oneLine(comment.slice(0, 2000)).replaceAll('\u00A0', ' ');
    if (line.startsWith(SIGNATURE)) {
      // Of files joined end to end, the first speaks for all.
      this.#isOurs = this.#values.size === 0;
    } else if (this.#isOurs && this.#count++ < MOST_NOTES) {
      const [, key, value] = /^([a-z ]{1,30}):\s+(.*)$/.exec(line) ?? [];
      if (key) this.#values.set(key, (this.#values.get(key) ?? '') + value);
    } else if (/^(origin: -?\d|up: y$)/.test(line)) {
      this.#unsigned ??= line;
    }
  }

  get details(): { method?: string } {
    return this.#values.has('method') ? { method: this.#values.get('method') } : {};
  }

  get noDataTriangles(): number | undefined {
    return this.#numbers(NO_DATA_KEY, 1)?.[0];
  }

  /** OBJ has no end mark, so only this count can show that a file was cut short. */
  get triangles(): number | undefined {
    return this.#numbers('triangles', 1)?.[0];
  }

  frame(feedback: Feedback): Frame {
    if (this.#unsigned) {
      feedback.warn(
        `${this.#file.name}: the comment ${quoted(this.#unsigned)} was not applied, because it is not in a ` +
          `header that starts "${SIGNATURE}".`,
      );
    }
    const up = this.#values.get('up') ?? 'z';
    if (up !== 'y' && up !== 'z') throw this.#damaged('up');
    return { origin: (this.#numbers('origin', 3) as Xyz | undefined) ?? null, up };
  }

  reference(feedback: Feedback): SpatialReference {
    const system = this.#system(feedback);
    const xyUnit = this.#values.get('xy unit') === 'degree' ? 'degree' : this.#unit('xy unit');
    return { ...(xyUnit ? withPlanUnit(system, xyUnit) : system), zUnit: this.#unit('z unit') };
  }

  #system(feedback: Feedback): SpatialReference {
    const wkt = this.#values.get('wkt');
    if (wkt) return referenceFromWkt(wkt, feedback);
    const epsg = this.#numbers('epsg', 1)?.[0];
    const coded = epsg ? referenceFromEpsg(epsg) : UNKNOWN_REFERENCE;
    if (coded.definition) return coded;
    const datum = this.#numbers('datum', 1)?.[0];
    return {
      ...coded,
      name: this.#values.get('system') ?? null,
      definition: this.#values.get('definition') ?? null,
      xyUnit: this.#values.get('xy unit') === 'degree' ? 'degree' : this.#unit('xy unit'),
      ...(datum && { datum }),
    };
  }

  #unit(key: string): LengthUnit | null {
    const unit = this.#values.get(key);
    if (unit === undefined) return null;
    if (!Object.hasOwn(METRES_PER_UNIT, unit)) throw this.#damaged(key);
    return unit as LengthUnit;
  }

  #numbers(key: string, count: number): number[] | undefined {
    const numbers = this.#values.get(key)?.split(/\s+/).map(Number);
    if (numbers && (numbers.length !== count || !numbers.every(Number.isFinite))) throw this.#damaged(key);
    return numbers;
  }

  #damaged(key: string): Error {
    const value = quoted(this.#values.get(key) ?? '');
    return this.#file.error(
      `its header gives the ${key} as ${value}. Mend that comment, or export it again.`,
    );
  }
}
