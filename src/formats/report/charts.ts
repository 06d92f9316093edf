import type { Histogram } from '../../core/analysis/histograms.ts';
import { type Markup, markup } from './markup.ts';

const [LEFT, TOP, WIDTH, HEIGHT] = [48, 10, 324, 150];

/** A stepped line for each contender. Counts are on a logarithmic axis, because the methods differ in the thin tails. */
export function drawHistogram({ bounds, counts }: Histogram, label: string, names: string[]): Markup {
  const decades = Math.ceil(Math.log10(Math.max(2, ...counts.flat())));
  const binWidth = WIDTH / (bounds.length - 1);
  const floor = TOP + HEIGHT;
  const y = (count: number): string =>
    (count === 0 ? floor : floor - (HEIGHT * (Math.log10(count) + 0.4)) / (decades + 0.4)).toFixed(1);
  const lines = counts.map((row, series) => {
    const steps = row.map((count) => `V${y(count)}h${binWidth}`);
    return markup`<path class="series ${names[series].toLowerCase()}" d="M${LEFT} ${floor}${steps}V${floor}"/>`;
  });
  const ticks = bounds.map((bound, bin) => {
    const x = LEFT + bin * binWidth;
    const text = bound.toLocaleString('en', {
      maximumSignificantDigits: 2,
      notation: bound > 0 && bound < 1e-3 ? 'scientific' : 'compact',
    });
    return bin % 6
      ? ''
      : markup`<path class="axis" d="M${x} ${floor}v4"/><text x="${x}" y="${floor + 16}">${text}</text>`;
  });
  const levels = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).map(
    (count) =>
      markup`<path class="grid" d="M${LEFT} ${y(count)}h${WIDTH}"/><text class="count" x="${LEFT - 5}" y="${y(count)}" dy="4">${count.toLocaleString('en', { notation: 'compact' })}</text>`,
  );
  return markup`<svg class="chart" role="img" aria-label="${label}" viewBox="0 0 390 200">
${levels}<path class="axis" d="M${LEFT} ${TOP}V${floor}h${WIDTH}"/>${ticks}${lines}
<text x="${LEFT + WIDTH / 2}" y="${floor + 34}">${label}</text></svg>`;
}

export function drawKey(names: string[]): Markup[] {
  return names.map(
    (name) =>
      markup`<span class="key"><svg aria-hidden="true" viewBox="0 0 30 8"><path class="series ${name.toLowerCase()}" d="M0 4h30"/></svg>${name}</span>`,
  );
}
