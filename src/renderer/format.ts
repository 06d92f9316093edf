import { figure, symbolOf } from '../engine/analysis/words.ts';
import type { MeshMethod } from '../engine/messages.ts';
import type { MeshReport } from '../engine/report.ts';

export { counted } from '../formats/io/messages.ts';
export { figure as formatNumber, symbolOf };

export const METHOD_NAMES: Record<MeshMethod, string> = {
  keep: 'Imported',
  delaunay: 'Delaunay',
  greedy: 'Greedy',
  minmax: 'Minmax',
};

/** Heights that state no unit are in the plan's. */
export const heightSymbol = ({ zUnit, xyUnit }: MeshReport): string => symbolOf(zUnit ?? xyUnit);

/** Figures of eight digits and more would crowd the terrain out, so a row of them gets a larger unit. */
export function unitFor(
  largest: number,
  symbol: string,
  power: '' | '²' | '³',
): { symbol: string; size: number } {
  if (largest < 1e7) return { symbol: symbol + power, size: 1 };
  if (symbol !== 'm' || power === '³') return { symbol: `10⁶ ${symbol}${power}`, size: 1e6 };
  return { symbol: `km${power}`, size: power ? 1e6 : 1e3 };
}

/** An angle of a valid triangle, which is never 0° or 180°, however thin it is. */
export function formatAngle(degrees: number, decimals: number): string {
  const step = 10 ** -decimals;
  if (degrees > 0 && degrees < step) return `${degrees.toExponential(1)}°`;
  return degrees > 180 - step / 2 ? `>${figure(180 - step, decimals)}°` : `${figure(degrees, decimals)}°`;
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((multiple) => multiple * power <= limit) ?? 1);
}

/** About `count` round values from `low` to `high`. */
export function ticksOf(low: number, high: number, count: number): { values: number[]; decimals: number } {
  const step = roundStep((1.6 * (high - low)) / count);
  const first = Math.ceil(low / step);
  const values = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  return { values, decimals: decimalsFor(step) };
}

/** How many decimals tell apart values that are `step` apart. */
export const decimalsFor = (step: number): number =>
  Math.min(9, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));

/**
 * A number as people type it, with a decimal point or comma and perhaps grouped digits. NaN if it is none, or if
 * it could be read two ways, as "1,250" can unless it is known to be whole.
 */
export function typedNumber(text: string, isWhole = false): number {
  const bare = text.replace(/\s/g, '');
  const isGrouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  if (isGrouped) return isWhole || /,.*[,.]/.test(bare) ? Number(bare.replaceAll(',', '')) : NaN;
  return /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(bare) ? Number(bare.replace(',', '.')) : NaN;
}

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
  'to-crs': 'Coordinates',
  breaklines: 'Breaklines',
  boundary: 'Boundary',
  holes: 'Holes',
  layers: 'Layers',
  'boundary-layers': 'Boundary layers',
  'hole-layers': 'Hole layers',
  bounds: 'Crop',
  codes: 'Field codes',
  surface: 'Surface',
  crossings: 'Crossings',
  tolerance: 'Tolerance',
  'max-points': 'Budget',
  algorithm: 'Algorithm',
  norm: 'Norm',
  interval: 'Interval',
  checkpoints: 'Check points',
};

/** The engine's messages name flags of the command line. Where the window has a control for one, names that. */
export function inWindowWords(message: string): string {
  const named = message.replace(/(?<=^|[\s(])--([a-z-]+)/g, (flag, name: string) =>
    Object.hasOwn(CONTROLS, name) ? `“${CONTROLS[name]}”` : flag,
  );
  return named
    .replace(/\bgive (“[\w ]+”) (?=[A-Z\d])/g, 'set $1 to ')
    .replace(
      /(?<=Nothing was dropped: )correct the file[^.]*/,
      'exclude it under Clean, or correct the file',
    );
}
