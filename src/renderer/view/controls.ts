import { deselect, select } from '../state/comparison.ts';
import { extendProfile, finishProfile, isDrawing } from '../state/measuring.ts';
import { contenders, methodOf, outOfDate, type Mesh } from '../state/meshes.ts';
import { notify } from '../state/notices.ts';
import { camera, inPlan, moveCamera, pointer, toTrue } from '../state/view.ts';
import { axesOf, orbit, pan, pointAt, zoom, type Pixel } from './camera.ts';
import { pick, type Hit } from './pick.ts';
import type { Scene } from './scene.ts';

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;
const RADIANS_PER_PIXEL = 0.006;
const KEY_PIXELS = 40;
const KEY_ZOOM: Record<string, number> = { '+': 1.3, '=': 1.3, '-': 1 / 1.3 };
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets the pointer and keys on a view move the camera, select and draw. Returns a function that undoes this. */
export function attachControls(element: HTMLElement, mesh: Mesh, scene: () => Scene | null): () => void {
  const { summary } = mesh;
  const detach = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: detach.signal, passive: false });

  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [clientX - left - width / 2, top + height / 2 - clientY];
  };
  const groundAt = (pixel: Pixel): Hit | null =>
    pick(scene()?.picture.patches.map(({ tile }) => tile) ?? [], camera.value, pixel);
  const readOut = (pixel: Pixel): void => {
    const hit = groundAt(pixel);
    pointer.value = hit && { place: toTrue(hit.point), over: methodOf(mesh), isRough: !isTrue(mesh, hit) };
  };
  // Sliding the target along the line of sight changes nothing on screen, and makes the ground the pivot.
  const pivotOnGround = (): void =>
    moveCamera((from) => ({ ...from, target: groundAt([0, 0])?.point ?? from.target }));
  const turn = ([x, y]: Pixel): void =>
    moveCamera((from) => orbit(from, x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL));
  const slide = (by: Pixel): void => moveCamera((from) => pan(from, by));
  const magnify = (factor: number, about: Pixel): void =>
    moveCamera((from) => zoom(from, factor, about, summary.box));

  let drag: { last: Pixel; turning: boolean; hasMoved: boolean } | null = null;

  on('pointerdown', (event) => {
    // In plan a plain drag slides the map; in 3D it orbits. Shift or the right button does the other.
    const other = event.shiftKey || event.button === 2;
    drag = { last: pixelOf(event), turning: event.button !== 1 && inPlan.value === other, hasMoved: false };
    element.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const pixel = pixelOf(event);
    if (!drag) return readOut(pixel);
    const by: Pixel = [pixel[0] - drag.last[0], pixel[1] - drag.last[1]];
    if (!drag.hasMoved && Math.hypot(...by) < CLICK_PIXELS) return;
    if (!drag.hasMoved && drag.turning) pivotOnGround();
    (drag.turning ? turn : slide)(by);
    drag = { ...drag, last: pixel, hasMoved: true };
  });
  on('pointerup', (event) => {
    if (drag && !drag.hasMoved && event.button === 0) press(mesh, drag.last, groundAt(drag.last));
  });
  on('dblclick', finishProfile);
  on('lostpointercapture', () => (drag = null));
  on('pointerleave', () => (pointer.value = null));
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    magnify(Math.exp(-pixels * 0.0018), pixelOf(event));
  });
  on('keydown', (event) => {
    if (event.key === 'Enter') return press(mesh, [0, 0], groundAt([0, 0]));
    const [arrow, factor] = [ARROWS[event.key], KEY_ZOOM[event.key]];
    if ((!arrow && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (factor) magnify(factor, [0, 0]);
    else if (!event.shiftKey) slide([arrow[0] * KEY_PIXELS, arrow[1] * KEY_PIXELS]);
    else {
      pivotOnGround();
      turn([(arrow[0] * KEY_PIXELS) / 2, (arrow[1] * KEY_PIXELS) / 2]);
    }
    readOut([0, 0]);
  });
  return () => detach.abort();
}

function isTrue({ summary, tiles }: Mesh, { tile }: Hit): boolean {
  return summary.tiles.nodes.some(({ grain }, node) => grain === 0 && tiles.value.get(node) === tile);
}

function press(mesh: Mesh, pixel: Pixel, hit: Hit | null): void {
  if (isDrawing.value) {
    // Off the surface, a click lands on the level of the camera's target.
    const depth = (camera.value.target[2] - pointAt(camera.value, pixel)[2]) * camera.value.stretch;
    const rise = Math.max(0.05, axesOf(camera.value).toEye[2]);
    extendProfile(toTrue(hit?.point ?? pointAt(camera.value, pixel, depth / rise)));
  } else if (!hit || outOfDate.value || !contenders.value.includes(mesh)) deselect();
  else if (isTrue(mesh, hit)) select(mesh, hit.triangle);
  else notify('success', 'The view is simplified here. Zoom in to pick a triangle.');
}
