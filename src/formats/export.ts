import type { Tin } from '../core/surface/tin.ts';
import type { SpatialReference } from './crs/reference.ts';
import type { Xyz } from './dataset.ts';

/** A surface with what a file needs to say about it. */
export interface Deliverable extends Tin {
  name: string;
  method: string;
  reference: SpatialReference;
  /** Triangles over a raster's no-data were left out. */
  cutToRaster: boolean;
}

export interface ExportOptions {
  /** An EPSG code, or `source` for the system that was meshed. GeoJSON defaults to WGS 84. */
  toCrs?: number | 'source';
  origin?: 'auto' | Xyz;
  up?: 'y' | 'z';
  /** The cell size of an elevation model. */
  cellSize?: number;
}
