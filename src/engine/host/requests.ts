import type { PageCalls, RequestOf } from '../messages.ts';
import { TARGETS } from '../targets.ts';
import {
  EARTHWORKS,
  isBounds,
  isCount,
  isExportOptions,
  isLayer,
  isLine,
  isObject,
  isProduct,
  isRecipe,
  isSomeEarthworks,
  isText,
  isVariant,
  oneOf,
  optional,
  someOf,
  type Check,
} from './checks.ts';

const MESH = { recipe: isRecipe, revision: isText };
const CONTEST = { ...MESH, variants: someOf(isVariant) };

/** Every key of every call that the page may make, with what it may hold. */
export const REQUESTS: { [Name in keyof PageCalls]: Record<keyof RequestOf<PageCalls[Name]>, Check> } = {
  start: {},
  cancel: {},
  recent: {},
  algorithms: {},
  sample: { part: oneOf(['survey', 'breaklines', 'boundary', 'checkpoints']) },
  remember: { files: someOf(isText) },
  systems: { query: isText },
  preview: { file: isText, columns: optional(isText) },
  layers: { file: isText },
  mesh: { recipe: isRecipe },
  tile: { ...MESH, index: isCount },
  lines: { ...MESH, layer: isLayer, bounds: optional(isBounds) },
  difference: { ...MESH, against: isVariant },
  shade: { ...MESH, against: isVariant, index: isCount },
  triangle: { ...MESH, index: isCount },
  worst: MESH,
  compare: CONTEST,
  profile: { ...CONTEST, line: isLine },
  volume: { ...CONTEST, ...EARTHWORKS },
  export: {
    ...MESH,
    earthworks: optional(isSomeEarthworks),
    target: oneOf(Object.keys(TARGETS)),
    options: isExportOptions,
  },
  exportProduct: { ...CONTEST, earthworks: optional(isSomeEarthworks), product: isProduct },
  openProject: { file: isText },
  saveProject: {
    recipe: isRecipe,
    view: isObject,
    earthworks: optional(isSomeEarthworks),
    file: optional(isText),
    inPlace: oneOf([true, false]),
  },
  command: { recipe: isRecipe },
};
