import { OrthographicCamera, Scene, Vector3, WebGLRenderer } from 'three';
import type { Box, Range } from '../../engine/session/drawing.ts';
import { axesOf, reachOf, type Camera, type Size } from './camera.ts';
import { dotMaterial, groundMaterial, STOPS } from './material.ts';
import { dotsOf, groundOf, paint, Props, strokesOf, widen, type Patch, type Strokes } from './props.ts';
import { channelsAt } from './ramp.ts';

/** All that decides what a view looks like. */
export interface Picture {
  patches: Patch[];
  strokes: Strokes[];
  box: Box;
  colours: { ramp: string[]; range: Range; byHeight: boolean };
  camera: Camera;
  size: Size;
  edges: boolean;
  /** The width of a point in pixels, or 0 to draw none. */
  dots: number;
  /** The share of their width that is left to the strokes that thin. */
  thinning: number;
  /** Triangles with a longer edge are tinted. */
  edgeLimit: number;
}

/** Lines and dots are drawn this many pixels nearer to the eye than they are. */
const LIFT = 4;
/** From the upper left of the screen, as on a map, so that hollows never read as hills. */
const SUN = { bearing: -0.95, altitude: 0.7 };

/** One canvas. It keeps nothing that it cannot make again from a picture, so it can be thrown away. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly lens = new OrthographicCamera();
  private readonly material = groundMaterial();
  private readonly dotMaterial = dotMaterial();
  private readonly ground = new Props((tile: Patch['tile']) => groundOf(tile, this.material));
  private readonly dots = new Props((tile: Patch['tile']) => dotsOf(tile, this.dotMaterial));
  private readonly strokes = new Props(strokesOf);
  private frame = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.scene.add(this.ground.group, this.dots.group, this.strokes.group);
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
    for (const props of [this.ground, this.dots, this.strokes]) props.keep([]);
    this.dotMaterial.dispose();
    this.material.dispose();
    this.renderer.dispose();
    // A page may hold only a few contexts, and views come and go.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  /** The canvas holds the picture until the present task ends. */
  draw(picture: Picture, density = devicePixelRatio): HTMLCanvasElement {
    const { colours, camera, size, edges } = picture;
    const { uniforms } = this.material;
    this.resize(size, density);
    this.load(picture, density);
    this.material.polygonOffsetFactor = 2 * density;
    this.aim(picture);
    this.scene.scale.z = camera.stretch;
    uniforms.ramp.value = Array.from({ length: STOPS }, (_, i) =>
      channelsAt(colours.ramp, i / (STOPS - 1)),
    ).flat();
    uniforms.range.value = colours.range;
    uniforms.byHeight.value = colours.byHeight;
    // Deep shade would pass for another value on the legend.
    uniforms.relief.value = colours.byHeight ? 1 : 0.35;
    uniforms.edgeLimit.value = Math.min(picture.edgeLimit, 1e30);
    this.dotMaterial.uniforms.size.value = picture.dots * density;
    uniforms.edges.value = Number(edges);
    uniforms.density.value = density;
    uniforms.levelLight.value = Math.sin(SUN.altitude);
    uniforms.sun.value = sunOver(camera).transformDirection(this.lens.matrixWorldInverse);
    this.renderer.render(this.scene, this.lens);
    return this.renderer.domElement;
  }

  private resize({ width, height }: Size, density: number): void {
    const canvas = this.renderer.domElement;
    const [across, down] = [width, height].map((side) => Math.round(side * density));
    if (canvas.width !== across || canvas.height !== down) this.renderer.setSize(across, down, false);
  }

  private load({ patches, strokes, dots, thinning, camera }: Picture, density: number): void {
    const tiles = patches.map(({ tile }) => tile);
    this.ground.keep(tiles).forEach((mesh, i) => paint(mesh, patches[i]));
    this.dots.keep(dots > 0 ? tiles : []);
    this.strokes
      .keep(strokes)
      .forEach((prop, i) => widen(prop, strokes[i].width * (strokes[i].thins ? thinning : 1) * density));
    const lift = new Vector3(...axesOf(camera).toEye).multiplyScalar(LIFT * camera.scale);
    lift.z /= camera.stretch;
    for (const { group } of [this.dots, this.strokes]) group.position.copy(lift);
  }

  /** The lens sits at the target and sees behind itself too, which keeps depths small and precise. */
  private aim({ camera, box, size }: Picture): void {
    const { up, toEye } = axesOf(camera);
    const [x, y, z] = camera.target;
    const [right, top] = [size.width, size.height].map((side) => (side * camera.scale) / 2);
    const far = reachOf(camera, box) + 2 * LIFT * camera.scale;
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
