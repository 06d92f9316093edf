// The page shows text from strangers' files, so its host believes nothing that it sends.
import { GRAPH_KINDS } from '../../core/graphs/kinds.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { SETTINGS, type Study } from '../analysis/study.ts';
import { CallError } from '../failure.ts';
import type { Earthworks, Layer, Product } from '../messages.ts';

export type Check = (value: unknown) => boolean;
type Checks<Shape> = { [Key in keyof Shape]?: Check };

export const isText: Check = (value) => typeof value === 'string';
export const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const isObject: Check = (value) => typeof value === 'object' && value !== null;
const isLength: Check = (value) => Number.isFinite(value) && (value as number) >= 0;

export function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function someOf(check: Check): Check {
  return (value) => listOf(check)(value) && (value as unknown[]).length > 0;
}

function either(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function optional(check: Check): Check {
  return either(oneOf([undefined]), check);
}

function shaped<Shape>(checks: Checks<Shape>): Check {
  return (value) => !!checked(value as Shape, checks);
}

/** Checks a value by the checks of its `kind`. */
function ofKind<Kind extends string>(kinds: Record<Kind, Record<string, Check>>): Check {
  return (value) => {
    const kind = (value as { kind?: Kind } | null)?.kind;
    return !!kind && Object.hasOwn(kinds, kind) && shaped({ kind: isText, ...kinds[kind] })(value);
  };
}

/** Just what a project can hold. Any other key is refused, so no path can slip through unresolved. */
const RECIPE: Record<string, Check> = {
  inputs: someOf(isText),
  threads: oneOf([undefined]),
  ...Object.fromEntries(Object.entries(SETTINGS).map(([key, { fits }]) => [key, optional(fits)])),
};

export const isRecipe = shaped<Study>(RECIPE);
export const isVariant = shaped({
  method: SETTINGS.method.fits,
  algorithm: RECIPE.algorithm,
  norm: RECIPE.norm,
});
export const isBounds: Check = (value) => listOf(Number.isFinite)(value) && (value as number[]).length === 4;
export const isLine: Check = (value) =>
  listOf(Number.isFinite)(value) && (value as number[]).length >= 4 && (value as number[]).length % 2 === 0;
const isInterval: Check = (value) => isLength(value) && value !== 0;

export const EARTHWORKS: Record<keyof Earthworks, Check> = {
  base: either(Number.isFinite, isText),
  within: optional(isText),
};

export const isSomeEarthworks = shaped<Earthworks>({ ...EARTHWORKS, base: optional(EARTHWORKS.base) });

export const isLayer = ofKind<Layer['kind']>({
  breaklines: {},
  contours: { interval: isInterval, major: oneOf([true, false]) },
  graph: { graph: oneOf(GRAPH_KINDS) },
  'own edges': { others: listOf(isVariant) },
});

export const isProduct = ofKind<Product['kind']>({
  report: {},
  contours: { interval: isInterval, format: oneOf(['dxf', 'geojson']) },
  profile: { line: isLine },
  volume: EARTHWORKS,
});

export const isExportOptions = shaped<ExportOptions>({
  toCrs: optional(either(oneOf(['source']), isCount)),
  cellSize: optional(isLength),
});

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
