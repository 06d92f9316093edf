import type { Points, Polyline } from '../core/surface/tin.ts';
import type { SpatialReference } from './crs/reference.ts';

export type Xyz = [x: number, y: number, z: number];
export type Bounds = [minX: number, minY: number, maxX: number, maxY: number];

export interface ReadOptions {
  /** Text: letters such as `PNEZD`, or header names with commas between. */
  columns?: string;
  /** LiDAR. The default is ground where there is any, else all but noise. */
  classes?: number[] | 'all';
  /** Crop while reading, in the file's own coordinates. */
  bounds?: Bounds;
  /** LandXML: which surface, by name. */
  surface?: string;
  /** DXF: which layers. */
  layers?: string[];
  /** Text: the field codes whose points are strung into breaklines, in point order. */
  codes?: string[];
}

/** How many points a reader of LiDAR, text or a raster may hold. With more it refuses, unless told otherwise. */
export interface Intake {
  most: number;
  /** It keeps up to half as many, chosen to keep the outline and the shape. */
  reduces?: boolean;
  /** It hands them all over in batches, each valid only during the call, and keeps none. */
  drain?: (batch: Points) => void;
}

/** What the user chose, and what the job adds. */
export interface ReaderOptions extends ReadOptions {
  intake?: Intake;
  /** How many threads may decompress. The default is one for each core. */
  threads?: number;
}

/** What one input file holds. `xy` and `z` are the points that were kept, in the file's own units. */
export interface Dataset extends Points {
  path: string;
  /** Lower case: `las`, `laz`, `copc`, `geotiff`, `text`, `landxml`, `dxf`, `obj`. */
  format: string;
  reference: SpatialReference;
  /** Every record, valid cell or data row, kept or not. */
  read: number;
  /** How many were left out, by reason (`class`, `withheld`, `bounds`, `unreadable`). With those kept and `thinned`, they make `read`. */
  filtered: Record<string, number>;
  /** How many a reduction took. If any, the points have no cells, names or descriptions. */
  thinned?: number;
  /** The extent of all `read` points, measured and not copied from a header. */
  min: Xyz;
  max: Xyz;
  /** Facts of this format, which `info` prints under these keys. */
  details: Record<string, unknown>;
  /** A raster's cell for each kept point, as `row * width + column`. */
  raster?: { width: number; height: number; cells: Uint32Array };
  /** A TIN's own visible faces, wound as the file has them. */
  triangles?: Uint32Array;
  /** The file says that it was cut to a raster's valid cells, which left this many triangles. */
  noDataTriangles?: number;
  /** Lines that belong to these points: a LandXML surface's own, or those strung from field codes. */
  lines?: SiteLines;
  /** Each kept point's name and description, where a point file has them. `labelAt` reads one. */
  names?: Labels;
  descriptions?: Labels;
}

/** A string for each point, with no object per point: label `i` ends at `ends[i]`, where the next begins. */
export interface Labels {
  characters: Uint16Array;
  ends: Uint32Array;
}

export interface SiteLines {
  breaklines: Polyline[];
  boundaries: Polyline[];
  holes: Polyline[];
  /** Ground that shows within a hole. Only LandXML has them. */
  islands?: Polyline[];
}

/**
 * What one file of linework holds. Lines with no stated role are `breaklines`; a GeoJSON polygon gives its
 * outer ring to `boundaries` and its inner rings to `holes`.
 */
export interface Linework extends SiteLines {
  path: string;
  format: string;
  reference: SpatialReference;
  /** Facts of this format, which `info` prints under these keys. */
  details: Record<string, unknown>;
}
