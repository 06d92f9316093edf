import type { Algorithm } from '../algorithms.ts';
import { InputError } from '../errors.ts';
import type { Feedback } from '../feedback.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { constrain, type Constrained } from './constrain.ts';
import type { DuplicateRule } from './duplicates.ts';
import { type Coverage, hideNoData } from './no-data.ts';
import { type Mask, maskOutside, rimOf } from './rim.ts';
import { thin, type ThinningGoal } from './thin.ts';
import type { Constraint } from './tin.ts';
import { suggestMaxEdge, trimLongEdges, type TrimMode } from './trim.ts';
import { type TracedTin, visiblePart } from './visible.ts';

/** The constrained Delaunay mesh of a site, which every method starts from. */
export interface Ground extends Constrained {
  mesh: Mesh;
  /** A raster's no-data, where it is still to be hidden. */
  coverage: Coverage | null;
  /** Whether no-data was cut out already, along with the lines. */
  isCutToRaster: boolean;
}

export interface Shaping extends ThinningGoal {
  maxEdge?: number | 'auto';
  trim: TrimMode;
}

export interface BuiltTin {
  tin: TracedTin;
  hiddenTriangles: number;
  isCutToRaster: boolean;
  maxEdge: number | null;
  suggestedMaxEdge: number;
  /** Null where nothing was thinned. */
  thinning: { dropped: number; maxError: number } | null;
}

/** Puts the lines into a Delaunay mesh of the points. */
export function layGround(
  mesh: Mesh,
  z: Float64Array,
  lines: Constraint[],
  rule: DuplicateRule,
  coverage: Coverage | null,
): Ground {
  if (lines.length === 0) {
    return {
      mesh,
      z,
      coverage,
      isCutToRaster: false,
      rim: null,
      outlineOnly: new Set(),
      chains: [],
      conflicts: [],
      draped: 0,
      offSurface: 0,
    };
  }
  // Lines bring vertices that are no cells, so the valid cells are outlined before them.
  const hidden = maskOutside(mesh, null);
  if (coverage) hideNoData(mesh, hidden, coverage);
  const isCutToRaster = hidden.includes(1);
  return {
    mesh,
    coverage: null,
    isCutToRaster,
    ...constrain(mesh, z, lines, rule, isCutToRaster ? rimOf(mesh, hidden) : null),
  };
}

/** Triangulates by the method, trims and thins. The ground's mesh is used up. */
export function buildTin(
  ground: Ground,
  { finish }: Algorithm,
  shaping: Shaping,
  feedback: Feedback,
): BuiltTin {
  const { mesh, z, chains, coverage } = ground;
  const suggestedMaxEdge = suggestMaxEdge(
    mesh,
    requireVisible(maskOutside(mesh, ground.rim), 'the boundary and holes'),
  );
  const maxEdge = shaping.maxEdge === 'auto' ? suggestedMaxEdge : (shaping.maxEdge ?? null);
  const isThinned = shaping.tolerance !== undefined || shaping.maxPoints !== undefined;
  if (!isThinned) finish?.(mesh);

  // Thinning makes long edges on purpose, so what shows is settled before it.
  const hidden = maskOutside(mesh, ground.rim);
  if (coverage) hideNoData(mesh, hidden, coverage);
  const isCutToRaster = ground.isCutToRaster || (coverage !== null && hidden.includes(1));
  requireVisible(hidden, 'no-data; --max-edge none would bridge it');
  if (maxEdge !== null) trimLongEdges(mesh, hidden, maxEdge, shaping.trim, ground.outlineOnly);
  requireVisible(hidden, `--max-edge ${maxEdge}; try ${suggestedMaxEdge}`);
  const facts = { isCutToRaster, maxEdge, suggestedMaxEdge };
  if (!isThinned) return { ...facts, ...show(mesh, hidden), thinning: null };

  const { mesh: thinned, rim, ...thinning } = thin(mesh, z, hidden, shaping, finish, feedback);
  return { ...facts, ...show(thinned, maskOutside(thinned, rim)), thinning };

  function show(finished: Mesh, mask: Mask): Pick<BuiltTin, 'tin' | 'hiddenTriangles'> {
    const tin = visiblePart(finished, z, mask, chains);
    return { tin, hiddenTriangles: finished.triangleCount - tin.triangles.length / 3 };
  }
}

function requireVisible(hidden: Mask, cause: string): Mask {
  if (!hidden.includes(0)) throw new InputError(`Every triangle is hidden by ${cause}.`);
  return hidden;
}
