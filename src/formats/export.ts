import type { Feedback } from '../core/feedback.ts';
import type { Polyline, Tin } from '../core/surface/tin.ts';
import type { SpatialReference } from './crs/reference.ts';
import type { Xyz } from './dataset.ts';
import type { Sink } from './io/sink.ts';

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

/**
 * A surface as its file will hold it. `xy` and `z` are the file's three axes in order: true coordinates less
 * the origin, and with Y up turned from (east, north, height) to (east, height, south).
 */
export interface PlacedSurface extends Deliverable {
  origin: Xyz | null;
  up: 'y' | 'z';
}

export type SurfaceWriter = (
  sink: Sink,
  surface: PlacedSurface,
  feedback: Feedback,
  options: ExportOptions,
) => Promise<void>;

/** A line to be written. Its `label` is its layer in a drawing. */
export interface AttributedLine extends Polyline {
  properties: Record<string, string | number | boolean>;
  /** It is closed, counter-clockwise, and stands for the ground within it. */
  isArea?: true;
}

export type LineWriter = (
  sink: Sink,
  lines: Iterable<AttributedLine>,
  reference: SpatialReference,
  feedback: Feedback,
) => Promise<void>;
