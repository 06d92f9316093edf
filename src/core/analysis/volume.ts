import { delaunayBySweep } from '../delaunay/sweep.ts';
import { extentOf } from '../geometry/extent.ts';
import { constrain } from '../surface/constrain.ts';
import { joinPoints } from '../surface/join.ts';
import { maskOutside } from '../surface/rim.ts';
import type { Constraint, Tin } from '../surface/tin.ts';
import { visiblePart } from '../surface/visible.ts';
import { Piece, subtracting, type Visit } from './overlay.ts';

/** Cut is where the surface is above the base, and net is cut less fill. Areas are in plan. */
export interface Volume {
  cut: number;
  fill: number;
  net: number;
  /** Where the surface, the base and the region all are. */
  area: number;
  cutArea: number;
  fillArea: number;
}

/** Heights this close are equal but for the rounding of the interpolation. */
const ROUNDING = 1e-10;

/** Between a surface and a level or another surface, in cubic plan units. `zScale` turns heights into those. */
export function measureVolume(tin: Tin, base: number | Tin, zScale: number, region?: Tin): Volume {
  const sums = { cut: 0, fill: 0, area: 0, cutArea: 0, fillArea: 0 };
  let visit: Visit = (piece) => {
    const { value } = piece;
    for (let corner = 1; corner + 1 < piece.size; corner++) {
      addPrism(sums, piece.fanArea(corner), depth(value[0]), depth(value[corner]), depth(value[corner + 1]));
    }
  };
  if (typeof base !== 'number') visit = subtracting(base, visit);
  if (region) visit = region.triangles.length > 0 ? subtracting(region, visit) : () => {};
  const piece = new Piece();
  for (let triangle = 0; 3 * triangle < tin.triangles.length; triangle++) {
    piece.load(tin, triangle, typeof base === 'number' ? base : 0);
    visit(piece);
  }
  const { cut, fill, ...areas } = sums;
  return { cut: cut * zScale, fill: fill * zScale, net: (cut - fill) * zScale, ...areas };
}

const depth = (value: number): number => (Math.abs(value) < ROUNDING ? 0 : value);

/** Where the depth changes sign, one corner is alone on its side, under a tetrahedron. */
function addPrism(sums: Omit<Volume, 'net'>, area: number, a: number, b: number, c: number): void {
  const [low, high] = [Math.min(a, b, c), Math.max(a, b, c)];
  const middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  const net = (area * (a + b + c)) / 3;
  sums.area += area;
  if (low === 0 && high === 0) return;
  const isMostlyCut = low >= 0 || middle > 0;
  const [tip, far] = isMostlyCut ? [low, high] : [high, low];
  const tipArea = low < 0 && high > 0 ? (area * tip * tip) / ((tip - middle) * (tip - far)) : 0;
  const tipVolume = (tipArea * tip) / 3;
  sums.cut += isMostlyCut ? net - tipVolume : tipVolume;
  sums.fill -= isMostlyCut ? tipVolume : net - tipVolume;
  sums.cutArea += isMostlyCut ? area - tipArea : tipArea;
  sums.fillArea += isMostlyCut ? tipArea : area - tipArea;
}

/** What boundaries and holes leave of the plane around a surface, as triangles at height zero. */
export function regionWithin(rings: Constraint[], around: Tin): Tin {
  const flat = rings.map((ring) => ({ ...ring, z: new Float64Array(ring.z.length) }));
  const { minX, minY, maxX, maxY } = extentOf(joinPoints([around, ...rings]).xy);
  // A lattice keeps the triangles small, where a ring alone would give long ones whose boxes all overlap.
  const steps = Math.ceil(Math.sqrt(joinPoints(rings).z.length));
  const side = steps + 3;
  const xy = new Float64Array(2 * side * side);
  for (let point = 0; point < side * side; point++) {
    xy[2 * point] = minX + (((point % side) - 1) * (maxX - minX)) / steps;
    xy[2 * point + 1] = minY + ((Math.floor(point / side) - 1) * (maxY - minY)) / steps;
  }
  const mesh = delaunayBySweep(xy);
  const { z, rim } = constrain(mesh, new Float64Array(side * side), flat, 'mean', null);
  return visiblePart(mesh, z, maskOutside(mesh, rim), []);
}
