import type { ExportOptions } from '../formats/export.ts';

/** A program that a surface is handed to, and the file that it opens best. */
export interface Target {
  program: string;
  format: string;
  extension: string;
  note: string;
  options?: ExportOptions;
}

export const TARGETS = {
  civil: {
    program: 'Civil 3D or Trimble',
    format: 'LandXML',
    extension: 'xml',
    note: 'A TIN surface with its faces and units',
  },
  autocad: { program: 'AutoCAD', format: 'DXF', extension: 'dxf', note: '3D faces at true coordinates' },
  qgis: { program: 'QGIS', format: 'GeoJSON', extension: 'geojson', note: 'A 3D polygon for each triangle' },
  rhino: { program: 'Rhino', format: 'OBJ', extension: 'obj', note: 'True coordinates, Z up' },
  blender: {
    program: 'Blender',
    format: 'OBJ',
    extension: 'obj',
    note: 'Local origin, Y up',
    options: { origin: 'auto', up: 'y' },
  },
  cloudcompare: {
    program: 'CloudCompare',
    format: 'PLY',
    extension: 'ply',
    note: 'Binary, in double precision',
  },
  stl: { program: 'CAM or 3D printing', format: 'STL', extension: 'stl', note: 'Binary, local origin' },
  raster: {
    program: 'Elevation model',
    format: 'GeoTIFF',
    extension: 'tif',
    note: 'Heights sampled on a square grid',
  },
} satisfies Record<string, Target>;

export type TargetId = keyof typeof TARGETS;
