import { createRequire } from 'node:module';
import type * as GeoKeys from 'geotiff-geokeys-to-proj4';
import type Proj4 from 'proj4';

// Each takes about 0.1 s to load and most jobs need neither, so they are loaded on first use.
const require = createRequire(import.meta.url);

export const loadProj4 = (): typeof Proj4 => require('proj4');

export const loadGeoKeys = (): typeof GeoKeys => require('geotiff-geokeys-to-proj4');
