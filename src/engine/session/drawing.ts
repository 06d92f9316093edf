// What the engine gives the page to draw. Positions are float32, relative to the site's origin.
import type { TriangleMeasure } from '../../core/analysis/triangles.ts';
import type { Xyz } from '../../formats/dataset.ts';

export interface Box {
  min: Xyz;
  max: Xyz;
}

export type Range = [low: number, high: number];

/** A patch of a mesh. A leaf holds true triangles; any other is a simpler stand-in for its children. */
export interface TileNode {
  box: Box;
  children: number[];
  /** The size in plan of the detail that it lacks: 0 for a leaf. */
  grain: number;
}

export interface TileTree {
  nodes: TileNode[];
  /** Together they cover the mesh, and are few enough for three views to draw at once. */
  roots: number[];
}

export interface Tile {
  /** x, y and z of each vertex. */
  positions: Float32Array;
  triangles: Uint16Array;
  /** For each triangle, the one of the full mesh that it is or stands for, and that one's measures. */
  sources: Uint32Array;
  measures: Record<TriangleMeasure, Float32Array>;
}

/** So few that 16-bit indices serve even if no two triangles share a vertex. A leaf is under 2 MB. */
export const TILE_TRIANGLES = Math.floor(2 ** 16 / 3);

export interface Segments {
  /** x, y and z of both ends of each. */
  ends: Float32Array;
  /** False if there were too many for one message, and these are an even sample. */
  isWhole: boolean;
}
