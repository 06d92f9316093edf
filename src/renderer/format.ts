import type { MeshMethod } from '../engine/messages.ts';
import type { PlanUnit } from '../formats/crs/units.ts';

export const METHOD_NAMES: Record<MeshMethod, string> = {
  keep: 'Imported',
  delaunay: 'Delaunay',
  greedy: 'Greedy',
  minmax: 'Minmax',
};

const SYMBOLS: Record<PlanUnit, string> = { metre: 'm', foot: 'ft', 'US survey foot': 'US ft', degree: '°' };

/** A file that states no unit is not taken for metres. */
export const symbolOf = (unit: PlanUnit | null): string => (unit ? SYMBOLS[unit] : 'units');

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** The largest of 1, 2 and 5 times a power of ten that is at most `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((multiple) => multiple * power <= limit) ?? 1);
}

/** How many decimals tell apart values that are `step` apart. */
export const decimalsFor = (step: number): number =>
  Math.min(9, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));

const CONTROLS: Record<string, string> = {
  columns: 'Columns',
  classes: 'Classes',
  crs: 'System',
  'xy-unit': 'Plan unit',
  'z-unit': 'Height unit',
  duplicates: 'Duplicates',
  snap: 'Snap within',
  'max-edge': 'Long edges',
  method: 'Method',
  'cell-size': 'Cell size',
};

/** The engine's messages name flags of the command line. Where the window has a control for one, names that. */
export function inWindowWords(message: string): string {
  const named = message.replace(/(?<=^|[\s(])--([a-z-]+)/g, (flag, name: string) =>
    Object.hasOwn(CONTROLS, name) ? `“${CONTROLS[name]}”` : flag,
  );
  return named.replace(/\bgive (“[\w ]+”) (?=[A-Z\d])/g, 'set $1 to ');
}
