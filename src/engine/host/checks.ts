// The page shows text from strangers' files, so its host believes nothing that it sends.
import { METHODS } from '../../core/methods.ts';
import { DUPLICATE_RULES } from '../../core/surface/duplicates.ts';
import { METRES_PER_UNIT } from '../../formats/crs/units.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { CallError } from '../failure.ts';
import type { Recipe } from '../recipe.ts';

type Check = (value: unknown) => boolean;
type Checks<Shape> = { [Key in keyof Shape]?: Check };

export const isText: Check = (value) => typeof value === 'string';
export const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const isObject: Check = (value) => typeof value === 'object' && value !== null;
const isLength: Check = (value) => Number.isFinite(value) && (value as number) >= 0;

export function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function either(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function optional(check: Check): Check {
  return either(oneOf([undefined]), check);
}

/** A key that is not listed is refused, so a new option that holds a path cannot slip through unresolved. */
export const RECIPE: Checks<Recipe> = {
  inputs: (value) => listOf(isText)(value) && (value as string[]).length > 0,
  columns: optional(isText),
  classes: optional(either(oneOf(['all']), listOf(isCount))),
  crs: optional(isCount),
  xyUnit: optional(oneOf([...Object.keys(METRES_PER_UNIT), 'degree'])),
  zUnit: optional(oneOf(Object.keys(METRES_PER_UNIT))),
  duplicates: optional(oneOf(DUPLICATE_RULES)),
  snap: optional(isLength),
  method: optional(oneOf([...METHODS, 'keep'])),
  maxEdge: optional(either(oneOf(['auto', 'none']), isLength)),
  trim: optional(oneOf(['rim', 'all'])),
};

export const EXPORT_OPTIONS: Checks<ExportOptions> = {
  toCrs: optional(either(oneOf(['source']), isCount)),
  cellSize: optional(isLength),
};

export function refuse(message: string): never {
  throw new CallError({ kind: 'refused', message });
}

export function checked<Shape>(value: Shape, checks: Checks<NoInfer<Shape>>): Shape {
  if (!isObject(value)) refuse('The request is malformed.');
  for (const key of Object.keys({ ...checks, ...value }) as (keyof Shape & string)[]) {
    const valid = Object.hasOwn(checks, key) && checks[key]?.(value[key]);
    if (!valid) refuse(`The request has no valid “${key}”.`);
  }
  return value;
}
