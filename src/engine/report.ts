import type { Quality } from '../core/analysis/quality.ts';
import type { Conflict } from '../core/surface/line-heights.ts';
import type { LengthUnit, PlanUnit } from '../formats/crs/units.ts';

/** Where every point went: read - filtered - merged - thinned + added = used. */
export interface PointAccount {
  read: number;
  filtered: number;
  merged: number;
  thinned: number;
  added: number;
  used: number;
}

/** What `mesh --json` prints and the window shows. */
export interface MeshReport {
  method: string;
  algorithm: string;
  points: PointAccount;
  /** `points.filtered` by reason. */
  filteredBy: Record<string, number>;
  /** The visible triangles. */
  triangles: number;
  hiddenTriangles: number;
  /** The edge limit that trimmed the surface, if one did. */
  maxEdge: number | null;
  /** What `--max-edge auto` would be. Null for a surface that is kept as it is. */
  suggestedMaxEdge: number | null;
  /** How far in height the worst thinned point is from the surface. Null where nothing was thinned. */
  maxError: number | null;
  lines: { breaklines: number; boundaries: number; holes: number };
  /** Where heights disagreed, worst first: up to a thousand of `conflictCount`. */
  conflicts: Conflict[];
  conflictCount: number;
  /** The system that was meshed, which lengths and areas are in. */
  epsg: number | null;
  crsName: string | null;
  xyUnit: PlanUnit | null;
  zUnit: LengthUnit | null;
  quality: Quality;
  /** Milliseconds, by stage. */
  timings: Record<string, number>;
  warnings: string[];
}
