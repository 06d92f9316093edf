import type { DuplicateRule } from '../core/surface/duplicates.ts';
import type { Method } from '../core/methods.ts';
import type { LengthUnit, PlanUnit } from '../formats/crs/units.ts';
import type { ReadOptions } from '../formats/dataset.ts';

/** Which points to mesh. The command line and the window both fill this in; each key is a flag. */
export interface DataRecipe extends ReadOptions {
  inputs: string[];
  /** An EPSG code that replaces what the files say. */
  crs?: number;
  xyUnit?: PlanUnit;
  zUnit?: LengthUnit;
  duplicates?: DuplicateRule;
  snap?: number;
}

/** How to mesh them. */
export interface MeshRecipe {
  method?: Method;
  algorithm?: string;
  maxEdge?: number | 'auto' | 'none';
  trim?: 'rim' | 'all';
}

export type Recipe = DataRecipe & MeshRecipe;
