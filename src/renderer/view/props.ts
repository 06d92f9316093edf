// What stands on a stage: three.js objects made from tiles and lines.
import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  Points,
  Sphere,
  type Material,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Tile } from '../../engine/session/drawing.ts';
import { NO_VALUE } from './material.ts';

export interface Patch {
  tile: Tile;
  /** What colours each triangle, where that is known. */
  values: Float32Array | undefined;
}

export interface Strokes {
  ends: Float32Array;
  colour: string;
  /** In pixels. */
  width: number;
  /** They follow the mesh's edges, and would hide it where those are short. */
  thins?: boolean;
  /** The ground does not hide them. */
  isOnTop?: boolean;
}

type Prop = Mesh | Points | LineSegments;

/** A wide line costs six triangles, so more than this many are drawn one pixel wide. */
const MOST_WIDE_LINES = 20_000;

/** Keeps on the graphics card one object for each thing that is in the picture. */
export class Props<Source, Made extends Prop> {
  readonly group = new Group();
  private readonly made = new Map<Source, Made>();
  private readonly make: (source: Source) => Made;

  constructor(make: (source: Source) => Made) {
    this.make = make;
  }

  keep(sources: Source[]): Made[] {
    const wanted = new Set(sources);
    for (const [source, prop] of this.made) {
      if (wanted.delete(source)) continue;
      prop.removeFromParent();
      prop.geometry.dispose();
      (prop.userData.ownMaterial as Material | undefined)?.dispose();
      this.made.delete(source);
    }
    for (const source of wanted) {
      const prop = this.make(source);
      // Tiles come culled already, so three.js need not measure them.
      prop.frustumCulled = false;
      prop.geometry.boundingSphere = new Sphere();
      this.made.set(source, prop);
      this.group.add(prop);
    }
    return sources.map((source) => this.made.get(source)!);
  }
}

const geometryOf = (positions: Float32Array): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));

export function groundOf({ positions, triangles }: Tile, material: Material): Mesh {
  const corners = new Float32Array(3 * triangles.length);
  for (let corner = 0; corner < triangles.length; corner++) {
    for (let axis = 0; axis < 3; axis++) corners[3 * corner + axis] = positions[3 * triangles[corner] + axis];
  }
  const facts = new BufferAttribute(new Float32Array(2 * triangles.length), 2);
  return new Mesh(geometryOf(corners).setAttribute('facts', facts), material);
}

export function paint({ geometry, userData }: Mesh, { tile, values }: Patch): void {
  if ('values' in userData && userData.values === values) return;
  userData.values = values;
  const facts = geometry.getAttribute('facts');
  for (let corner = 0; corner < facts.count; corner++) {
    const triangle = Math.floor(corner / 3);
    const value = values ? values[triangle] : NaN;
    facts.array[2 * corner] = Number.isNaN(value) ? NO_VALUE : value;
    facts.array[2 * corner + 1] = tile.measures.longestEdge[triangle];
  }
  facts.needsUpdate = true;
}

export const dotsOf = ({ positions }: Tile, material: Material): Points =>
  new Points(geometryOf(positions), material);

export function strokesOf({ ends, colour: color, isOnTop = false }: Strokes): Prop {
  const prop =
    ends.length > 6 * MOST_WIDE_LINES
      ? new LineSegments(geometryOf(ends), new LineBasicMaterial({ color }))
      : new LineSegments2(new LineSegmentsGeometry().setPositions(ends), new LineMaterial({ color }));
  prop.material.depthTest = !isOnTop;
  // They come after the ground, since they write no depth if they test none.
  prop.renderOrder = 1;
  prop.userData.ownMaterial = prop.material;
  return prop;
}

export function widen(prop: Prop, pixels: number): void {
  if (prop instanceof LineSegments2) prop.material.linewidth = pixels;
}
