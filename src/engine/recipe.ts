import type { DuplicateRule } from '../core/surface/duplicates.ts';
import type { Method } from '../core/methods.ts';
import type { LengthUnit, PlanUnit } from '../formats/crs/units.ts';
import type { ReadOptions, Xyz } from '../formats/dataset.ts';

/** Files of lines. */
export interface LineRecipe {
  breaklines?: string[];
  boundary?: string[];
  holes?: string[];
  /** DXF layers for those two alone, in place of `layers`, so that one drawing can serve all three. */
  boundaryLayers?: string[];
  holeLayers?: string[];
}

/** Which points to mesh. The command line and the window both fill this in; each key is a flag. */
export interface DataRecipe extends ReadOptions, LineRecipe, Pick<MeshRecipe, 'threads'> {
  inputs: string[];
  /** Parallel to `inputs`. An entry that is not null overrides `columns` for its file. */
  columnsByInput?: (string | null)[];
  /** An EPSG code that replaces what the files say. */
  crs?: number;
  xyUnit?: PlanUnit;
  zUnit?: LengthUnit;
  duplicates?: DuplicateRule;
  snap?: number;
  /** Points to leave out, by their position in the meshing system. */
  excluded?: Xyz[];
  /** Which height stands where lines meet and disagree. */
  crossings?: DuplicateRule;
  /** False leaves out the breaklines and boundaries that a LandXML input carries. */
  ownLines?: boolean;
}

/** How to mesh them. */
export interface MeshRecipe {
  method?: Method | 'keep';
  algorithm?: string;
  /** How minmax measures length: `l2`, `l1`, `linf` or `lp:P`. */
  norm?: string;
  /** How many threads may work. The result does not depend on it. */
  threads?: number;
  maxEdge?: number | 'auto' | 'none';
  trim?: 'rim' | 'all';
  tolerance?: number;
  maxPoints?: number;
}

export type Recipe = DataRecipe & MeshRecipe;

/** Every file that a recipe reads, none of which an export may replace. */
export function filesOf({ inputs, breaklines = [], boundary = [], holes = [] }: DataRecipe): string[] {
  return [...inputs, ...breaklines, ...boundary, ...holes];
}
