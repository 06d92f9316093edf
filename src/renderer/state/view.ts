import { batch, computed, signal } from '@preact/signals';
import type { Xyz } from '../../formats/dataset.ts';
import { fit, HOME, type Camera, type Size } from '../view/camera.ts';
import { shown } from './meshes.ts';

export const exaggeration = signal(1);
export const showEdges = signal(true);
export const viewSize = signal<Size>({ width: 1, height: 1 });
/** The true coordinates of the ground under the pointer. */
export const pointer = signal<Xyz | null>(null);

const pose = signal(HOME);
/** Until the user moves it, the camera keeps the whole site in view. */
const fitting = signal(true);

/** The one camera, which any number of views can draw from. */
export const camera = computed((): Camera => {
  const summary = shown.value?.summary;
  const posed = { ...pose.value, stretch: exaggeration.value * (summary?.zScale ?? 1) };
  return summary && fitting.value ? fit(posed, summary.box, viewSize.value) : posed;
});

export const inPlan = computed(() => camera.value.tilt === 0);

// A camera relative to another origin would look at nothing.
computed(() => shown.value?.summary.origin.join()).subscribe(() => fitView());

export function moveCamera(move: (from: Camera) => Camera): void {
  batch(() => {
    pose.value = move(camera.value);
    fitting.value = false;
  });
}

export function fitView(): void {
  fitting.value = true;
}

export function setPlan(plan: boolean): void {
  pose.value = { ...pose.value, azimuth: plan ? 0 : HOME.azimuth, tilt: plan ? 0 : HOME.tilt };
}

export function faceNorth(): void {
  pose.value = { ...pose.value, azimuth: 0 };
}
