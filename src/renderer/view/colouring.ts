// What the colours mean. There is one scale for all views, so the same colour is the same value in each.
import { computed } from '@preact/signals';
import type { PageCalls, ResultOf } from '../../engine/messages.ts';
import type { Range } from '../../engine/session/drawing.ts';
import { decimalsFor, formatNumber, heightSymbol, METHOD_NAMES, symbolOf } from '../format.ts';
import { ask, type Answer } from '../state/answers.ts';
import { comparison, tab } from '../state/comparison.ts';
import { contenders, methodOf, nameOf, shown, variantOf, viewed, type Mesh } from '../state/meshes.ts';
import { baseMethod, colouring, COLOURINGS } from '../state/view.ts';
import { CONCERN_RAMP, HEIGHT_RAMP, SIGNED_RAMP } from './ramp.ts';

export interface Scale {
  title: string;
  ramp: string[];
  range: Range;
  /** The ends and the middle, with ≤ or ≥ where values lie beyond. */
  marks: string[];
}

function scaleOf(title: string, ramp: string[], range: Range, beyond: boolean[] = [], offset = 0): Scale {
  const [low, high] = range;
  const decimals = high > low ? Math.min(3, decimalsFor((high - low) / 100)) : 2;
  const signs = [beyond[0] ? '≤ ' : '', '', beyond[1] ? '≥ ' : ''];
  const values = high > low ? [low, (low + high) / 2, high] : [low];
  return {
    title,
    ramp,
    range,
    marks: values.map((value, i) => signs[i] + formatNumber(value + offset, decimals)),
  };
}

/** The mesh that differences are taken from. A lone view is never held against itself. */
export const baseMesh = computed((): Mesh | undefined => {
  if (colouring.value !== 'difference') return undefined;
  const others = contenders.value.filter((mesh) => viewed.value.length > 1 || mesh !== viewed.value[0]);
  return others.find((mesh) => methodOf(mesh) === baseMethod.value) ?? others[0];
});

export const differenceOf = (mesh: Mesh, base: Mesh): Answer<ResultOf<PageCalls['difference']>> =>
  ask('difference', { ...nameOf(mesh), against: variantOf(base) }, 'Overlaying the surfaces');

export const groundScale = computed((): Scale => {
  const { origin, report } = shown.value!.summary;
  const summaries = [shown.value!, ...viewed.value].map(({ summary }) => summary);
  const kind = colouring.value;
  const title = (unit: string): string => `${COLOURINGS[kind]}, ${unit}`;
  if (kind === 'minAngle') return scaleOf(title('°'), CONCERN_RAMP.toReversed(), [0, 60]);
  if (kind === 'difference') return differenceScale(heightSymbol(report));
  const low = Math.min(...summaries.map(({ ranges }) => ranges[kind][0]));
  const high = Math.max(...summaries.map(({ ranges }) => ranges[kind][1]));
  if (kind === 'slope')
    return scaleOf(title('°'), CONCERN_RAMP, [0, Math.max(1, Math.ceil(high))], [false, true]);
  if (kind === 'longestEdge')
    return scaleOf(title(symbolOf(report.xyUnit)), CONCERN_RAMP, [low, high], [true, true]);
  const beyond = [
    summaries.some(({ box }) => box.min[2] < low),
    summaries.some(({ box }) => box.max[2] > high),
  ];
  return scaleOf(title(heightSymbol(report)), HEIGHT_RAMP, [low, high], beyond, origin[2]);
});

function differenceScale(unit: string): Scale {
  const base = baseMesh.value;
  const others = viewed.value.filter((mesh) => mesh !== base && contenders.value.includes(mesh));
  const found = base ? others.flatMap((mesh) => differenceOf(mesh, base).value ?? []) : [];
  // Under a millimetre is rounding, and is not worth the whole ramp.
  const usual = Math.max(0.001, ...found.map((difference) => difference.usual));
  const isBeyond = found.some(({ largest }) => largest > usual);
  const title = base ? `Height above ${METHOD_NAMES[methodOf(base)]}, ${unit}` : 'No other method is built';
  return scaleOf(title, SIGNED_RAMP, [-usual, usual], [isBeyond, isBeyond]);
}

/** Null unless residuals are on the map. */
export const residualScale = computed((): Scale | null => {
  const report = tab.value === 'accuracy' ? comparison.value?.value?.report : undefined;
  if (!report) return null;
  const tests = Object.values(report.methods).flatMap(({ accuracy }) => accuracy ?? []);
  const size = Math.max(0.001, ...tests.map(({ p95 }) => p95 ?? 0));
  return scaleOf(`Surface minus point, ${symbolOf(tests[0].unit)}`, SIGNED_RAMP, [-size, size], [true, true]);
});
