import { computed, signal } from '@preact/signals';
import type { Earthworks } from '../../engine/messages.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { roundStep } from '../format.ts';
import { ask } from './answers.ts';
import { contest, tab } from './comparison.ts';
import { shown } from './meshes.ts';

/** Undefined leaves it to the relief. */
export const chosenInterval = signal<number | undefined>(undefined);

export const interval = computed(() => {
  const [low, high] = shown.value?.summary.ranges.height ?? [0, 0];
  return chosenInterval.value ?? (high > low ? Number(roundStep((high - low) / 14).toPrecision(1)) : 1);
});

/** The profile's line, in true coordinates. */
export const profileLine = signal<Xyz[]>([]);
export const isDrawing = signal(false);

export const planLine = computed(() => profileLine.value.flatMap(([x, y]) => [x, y]));

export const profile = computed(() =>
  contest.value && profileLine.value.length >= 2
    ? ask('profile', { ...contest.value, line: planLine.value }, 'Cutting the profile')
    : null,
);

export function startProfile(): void {
  profileLine.value = [];
  isDrawing.value = true;
  tab.value = 'measure';
}

export function extendProfile(place: Xyz): void {
  const rounded = place.map((value) => Number(value.toFixed(3))) as Xyz;
  if (rounded.join() !== profileLine.value.at(-1)?.join())
    profileLine.value = [...profileLine.value, rounded];
}

export function finishProfile(): void {
  isDrawing.value = false;
  if (profileLine.value.length < 2) profileLine.value = [];
}

export function clearProfile(): void {
  isDrawing.value = false;
  profileLine.value = [];
}

export const earthworks = signal<Partial<Earthworks>>({});

export const volume = computed(() => {
  const { base, within } = earthworks.value;
  return contest.value && base !== undefined
    ? ask('volume', { ...contest.value, base, within }, 'Measuring the volume')
    : null;
});
