import { batch, computed, signal } from '@preact/signals';
import type { GraphKind } from '../../core/graphs/kinds.ts';
import type { MeshMethod } from '../../engine/messages.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { between, fit, fitPositions, HOME, type Camera, type Size } from '../view/camera.ts';
import { shown } from './meshes.ts';

export const COLOURINGS = {
  height: 'Height',
  slope: 'Slope',
  minAngle: 'Smallest angle',
  longestEdge: 'Longest edge',
  difference: 'Difference',
};
export const OVERLAYS = {
  edges: 'Edges',
  points: 'Points',
  breaklines: 'Breaklines',
  contours: 'Contours',
  ownEdges: 'Edges only this method has',
};
export const GRAPHS: Record<GraphKind, string> = {
  voronoi: 'Voronoi cells',
  nearest: 'Nearest neighbours',
  mst: 'Minimum spanning tree',
  rng: 'Relative neighbours',
  hull: 'Convex hull',
};
export const EXAGGERATIONS = [1, 1.5, 2, 3, 5, 10, 20];

export type Colouring = keyof typeof COLOURINGS;
export type Overlay = keyof typeof OVERLAYS;

export const USUAL_OVERLAYS: Overlay[] = ['edges', 'breaklines'];
const FLIGHT_TIME = 450;
const SETTLING_TIME = 250;

export const colouring = signal<Colouring>('height');
/** The method whose heights are taken from the others'. */
export const baseMethod = signal<MeshMethod>('delaunay');
export const overlays = signal(USUAL_OVERLAYS);
export const graph = signal<GraphKind | undefined>(undefined);
export const exaggeration = signal(1);
/** Of each view. */
export const viewSize = signal<Size>({ width: 1, height: 1 });
/** The true coordinates of the ground under the pointer, and the view that the pointer is in, if any. */
export const pointer = signal<{ place: Xyz; over: MeshMethod | null; isRough?: boolean } | null>(null);

/** The camera with its target in true coordinates, so that it outlasts a change of origin. */
export const pose = signal(HOME);
/** Until the user moves it, the camera keeps the whole site in view. */
export const fitting = signal(true);

const shifted = (place: Xyz, sign: number): Xyz =>
  place.map((value, axis) => value + sign * (shown.value?.summary.origin[axis] ?? 0)) as Xyz;
export const toLocal = (place: Xyz): Xyz => shifted(place, -1);
export const toTrue = (offset: Xyz): Xyz => shifted(offset, 1);

const site = computed(() => shown.value?.summary);

/** The one camera, which every view draws from. */
export const camera = computed((): Camera => {
  const stretch = exaggeration.value * (site.value?.zScale ?? 1);
  const posed = { ...pose.value, target: toLocal(pose.value.target), stretch };
  if (!shown.value || !fitting.value) return posed;
  const { summary, tiles } = shown.value;
  const positions = summary.tiles.roots.map((root) => tiles.peek().get(root)!.positions);
  return fitPositions(posed, positions, summary.box, viewSize.value);
});

/** The camera as it last came to rest. */
export const restingCamera = signal(camera.value);
let settling: ReturnType<typeof setTimeout> | undefined;
camera.subscribe((now) => {
  clearTimeout(settling);
  settling = setTimeout(() => (restingCamera.value = now), SETTLING_TIME);
});

export const inPlan = computed(() => camera.value.tilt === 0);

// A site that has moved, as into another system, would leave the camera looking at nothing.
computed(() => site.value?.origin.join()).subscribe(() => {
  const [box, target] = [site.value?.box, toLocal(pose.value.target)];
  if (!box || [0, 1].some((axis) => target[axis] < box.min[axis] || target[axis] > box.max[axis])) fitView();
});

let flight = 0;

export function moveCamera(move: (from: Camera) => Camera): void {
  cancelAnimationFrame(flight);
  const moved = move(camera.value);
  batch(() => {
    pose.value = { ...moved, target: toTrue(moved.target) };
    fitting.value = false;
  });
}

/** Glides to some true positions, with the ground around them in view. */
export function flyTo(places: Xyz[]): void {
  const { quality } = site.value!.report;
  const margin = (1.5 * quality.totalLength) / quality.edges;
  const offsets = places.map(toLocal);
  const corner = (pick: (...values: number[]) => number, by: number): Xyz =>
    [0, 1, 2].map((axis) => pick(...offsets.map((offset) => offset[axis])) + (axis < 2 ? by : 0)) as Xyz;
  const from = camera.value;
  const close = fit(from, { min: corner(Math.min, -margin), max: corner(Math.max, margin) }, viewSize.value);
  const to = { ...close, scale: 1.3 * close.scale };
  const start = matchMedia('(prefers-reduced-motion: reduce)').matches ? -Infinity : performance.now();
  const step = (): void => {
    const share = Math.min(1, (performance.now() - start) / FLIGHT_TIME);
    moveCamera(() => between(from, to, share * share * (3 - 2 * share)));
    if (share < 1) flight = requestAnimationFrame(step);
  };
  step();
}

export function fitView(): void {
  cancelAnimationFrame(flight);
  fitting.value = true;
}

export function setPlan(plan: boolean): void {
  pose.value = { ...pose.value, azimuth: plan ? 0 : HOME.azimuth, tilt: plan ? 0 : HOME.tilt };
}

export function faceNorth(): void {
  pose.value = { ...pose.value, azimuth: 0 };
}

export const shows = (overlay: Overlay): boolean => overlays.value.includes(overlay);

export function toggleOverlay(overlay: Overlay): void {
  overlays.value = shows(overlay)
    ? overlays.value.filter((other) => other !== overlay)
    : [...overlays.value, overlay];
}
