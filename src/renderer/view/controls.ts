import type { Xyz } from '../../formats/dataset.ts';
import type { Mesh } from '../state/meshes.ts';
import { camera, inPlan, moveCamera, pointer } from '../state/view.ts';
import { orbit, pan, zoom, type Pixel } from './camera.ts';
import { pick } from './pick.ts';

const RADIANS_PER_PIXEL = 0.006;
const KEY_PIXELS = 40;
const KEY_ZOOM: Record<string, number> = { '+': 1.3, '=': 1.3, '-': 1 / 1.3 };
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets the pointer and keys on a view move the camera. Returns a function that undoes this. */
export function attachControls(element: HTMLElement, { tiles, summary }: Mesh): () => void {
  const detach = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: detach.signal, passive: false });

  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [clientX - left - width / 2, top + height / 2 - clientY];
  };
  const groundAt = (pixel: Pixel): Xyz | null => pick(tiles, summary.box, camera.value, pixel);
  const readOut = (pixel: Pixel): void => {
    const ground = groundAt(pixel);
    pointer.value = ground && (ground.map((offset, axis) => offset + summary.origin[axis]) as Xyz);
  };
  // Sliding the target along the line of sight changes nothing on screen, and makes the ground the pivot.
  const pivotOnGround = (): void =>
    moveCamera((from) => ({ ...from, target: groundAt([0, 0]) ?? from.target }));
  const turn = ([x, y]: Pixel): void =>
    moveCamera((from) => orbit(from, x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL));
  const slide = (by: Pixel): void => moveCamera((from) => pan(from, by));
  const magnify = (factor: number, about: Pixel): void =>
    moveCamera((from) => zoom(from, factor, about, summary.box));

  let drag: { last: Pixel; move: (by: Pixel) => void } | null = null;

  on('pointerdown', (event) => {
    // In plan a plain drag slides the map; in 3D it orbits. Shift or the right button does the other.
    const other = event.shiftKey || event.button === 2;
    const turning = event.button !== 1 && inPlan.value === other;
    if (turning) pivotOnGround();
    drag = { last: pixelOf(event), move: turning ? turn : slide };
    element.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const pixel = pixelOf(event);
    if (!drag) return readOut(pixel);
    drag.move([pixel[0] - drag.last[0], pixel[1] - drag.last[1]]);
    drag.last = pixel;
  });
  on('lostpointercapture', () => (drag = null));
  on('pointerleave', () => (pointer.value = null));
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    magnify(Math.exp(-pixels * 0.0018), pixelOf(event));
  });
  on('keydown', (event) => {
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
