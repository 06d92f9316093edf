import {
  BufferAttribute,
  BufferGeometry,
  Mesh,
  OrthographicCamera,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { Box, Tile } from '../../engine/messages.ts';
import { axesOf, reachOf, type Camera, type Size } from './camera.ts';
import { groundMaterial } from './material.ts';
import { boundsOf } from './pick.ts';

/** All that decides what a view looks like. */
export interface Picture {
  tiles: Tile[];
  box: Box;
  colourRange: [low: number, high: number];
  camera: Camera;
  size: Size;
  edges: boolean;
}

/** From the upper left of the screen, as on a map, so that hollows never read as hills. */
const SUN = { bearing: -0.95, altitude: 0.7 };

/** One canvas. It keeps nothing that it cannot make again from a picture, so it can be thrown away. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly lens = new OrthographicCamera();
  private readonly material = groundMaterial();
  private readonly uploaded = new Map<Tile, Mesh>();
  private frame = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
  }

  /** Draws once, at the next frame. Nothing is drawn while nothing changes. */
  show(picture: Picture, drawn: () => void): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      this.draw(picture);
      drawn();
    });
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.load([]);
    this.material.dispose();
    this.renderer.dispose();
  }

  private draw(picture: Picture): void {
    const { tiles, colourRange, camera, size, edges } = picture;
    const { uniforms } = this.material;
    this.resize(size);
    this.load(tiles);
    this.aim(picture);
    this.scene.scale.z = camera.stretch;
    uniforms.heightRange.value = colourRange;
    uniforms.edges.value = Number(edges);
    uniforms.density.value = devicePixelRatio;
    uniforms.levelLight.value = Math.sin(SUN.altitude);
    uniforms.sun.value = sunOver(camera).transformDirection(this.lens.matrixWorldInverse);
    this.renderer.render(this.scene, this.lens);
  }

  private resize({ width, height }: Size): void {
    const canvas = this.renderer.domElement;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) this.renderer.setSize(across, down, false);
  }

  private load(tiles: Tile[]): void {
    const wanted = new Set(tiles);
    for (const [tile, mesh] of this.uploaded) {
      if (wanted.delete(tile)) continue;
      mesh.removeFromParent().geometry.dispose();
      this.uploaded.delete(tile);
    }
    for (const tile of wanted) {
      const mesh = new Mesh(geometryOf(tile), this.material);
      this.uploaded.set(tile, mesh);
      this.scene.add(mesh);
    }
  }

  /** The lens sits at the target and sees behind itself too, which keeps depths small and precise. */
  private aim({ camera, box, size }: Picture): void {
    const { up, toEye } = axesOf(camera);
    const [x, y, z] = camera.target;
    const [right, top] = [size.width, size.height].map((side) => (side * camera.scale) / 2);
    const far = reachOf(camera, box);
    const { lens } = this;
    Object.assign(lens, { left: -right, right, top, bottom: -top, near: -far, far });
    lens.position.set(x, y, z * camera.stretch);
    lens.up.set(...up);
    lens.lookAt(lens.position.clone().sub(new Vector3(...toEye)));
    lens.updateMatrixWorld();
    lens.updateProjectionMatrix();
  }
}

function sunOver({ azimuth }: Camera): Vector3 {
  const [bearing, level] = [azimuth + SUN.bearing, Math.cos(SUN.altitude)];
  return new Vector3(level * Math.sin(bearing), level * Math.cos(bearing), Math.sin(SUN.altitude));
}

function geometryOf(tile: Tile): BufferGeometry {
  const { positions, triangles } = tile;
  const corners = new Float32Array(3 * triangles.length);
  for (let corner = 0; corner < triangles.length; corner++) {
    for (let axis = 0; axis < 3; axis++) corners[3 * corner + axis] = positions[3 * triangles[corner] + axis];
  }
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(corners, 3));
  geometry.boundingSphere = boundsOf(tile).getBoundingSphere(new Sphere());
  return geometry;
}
