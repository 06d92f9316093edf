/** What `info` says of a LandXML file. */
import type { Points } from '../../core/surface/tin.ts';
import { extentDetails, vertexCount } from '../exchange/lines.ts';
import { areasOf } from '../exchange/measure.ts';
import { Tally } from '../exchange/words.ts';
import type { Surface } from './surface.ts';

type Details = Record<string, unknown>;

/** Totals, and with several surfaces a list of each. */
export function detailsOf(surfaces: Surface[], cgPoints: Points, planFeatures: Points[]): Details {
  const each = (surface: Surface): Details => ({
    name: surface.name,
    ...totalsOf([surface]),
    ...extentDetails([surface.points]),
    ...surface.stated,
  });
  const withZ = cgPoints.z.filter((height) => !Number.isNaN(height)).length;
  const stored = [...surfaces.flatMap(({ lines }) => lines), ...planFeatures];
  return {
    ...totalsOf(surfaces),
    lines: stored.length,
    vertices: vertexCount(stored),
    ...(surfaces.length === 1 && { surface: surfaces[0].name, ...surfaces[0].stated }),
    ...(surfaces.length > 1 && { surfaces: surfaces.map(each) }),
    ...(cgPoints.z.length > 0 && {
      cgPoints: { count: cgPoints.z.length, withZ, ...extentDetails([cgPoints]) },
    }),
  };
}

function totalsOf(surfaces: Surface[]): Details {
  const sum = <T>(items: T[], valueOf: (item: T) => number): number =>
    items.reduce((total, item) => total + valueOf(item), 0);
  const lines = surfaces.flatMap((surface) => surface.lines);
  const breaklines = lines.filter(({ element }) => element === 'Breakline');
  const boundaries = new Tally();
  for (const { element, type } of lines) if (element === 'Boundary') boundaries.add(type);
  const areas = surfaces.map(({ points, faces }) => areasOf(points, faces.triangulate(points.xy)));
  return {
    points: vertexCount(surfaces.map(({ points }) => points)),
    faces: {
      visible: sum(surfaces, ({ faces }) => faces.length),
      invisible: sum(surfaces, ({ invisible }) => invisible),
    },
    breaklines: breaklines.length,
    breaklineVertices: vertexCount(breaklines),
    boundaries: boundaries.toRecord(),
    computedArea2D: sum(areas, ({ area2d }) => area2d),
    computedArea3D: sum(areas, ({ area3d }) => area3d),
  };
}
