import type { Histogram } from '../../core/analysis/histograms.ts';
import { type Markup, markup } from './markup.ts';

const [LEFT, TOP, WIDTH, HEIGHT] = [48, 10, 324, 150];

/** A stepped line for each contender, in the class `series0`, `series1` and so on. */
export function drawHistogram({ bounds, counts }: Histogram, label: string): Markup {
  const tallest = Math.max(...counts.flat());
  const binWidth = WIDTH / (bounds.length - 1);
  const floor = TOP + HEIGHT;
  const lines = counts.map((row, series) => {
    const steps = row.map((count) => `V${(floor - (HEIGHT * count) / tallest).toFixed(1)}h${binWidth}`);
    return markup`<path class="series series${series}" d="M${LEFT} ${floor}${steps}V${floor}"/>`;
  });
  const ticks = bounds.map((bound, bin) => {
    const x = LEFT + bin * binWidth;
    const text = bound.toLocaleString('en', { maximumSignificantDigits: 3 });
    return bin % 6
      ? ''
      : markup`<path class="axis" d="M${x} ${floor}v4"/><text x="${x}" y="${floor + 16}">${text}</text>`;
  });
  const count = (value: number, y: number): Markup =>
    markup`<text class="count" x="${LEFT - 5}" y="${y + 4}">${value.toLocaleString('en', { notation: 'compact' })}</text>`;
  return markup`<svg class="chart" role="img" aria-label="${label}" viewBox="0 0 390 200">
<path class="axis" d="M${LEFT} ${TOP}V${floor}h${WIDTH}"/>${ticks}${count(tallest, TOP)}${count(0, floor)}${lines}
<text x="${LEFT + WIDTH / 2}" y="${floor + 34}">${label}</text></svg>`;
}

export function drawKey(names: string[]): Markup[] {
  return names.map(
    (name, series) =>
      markup`<span class="key"><svg aria-hidden="true" viewBox="0 0 30 8"><path class="series series${series}" d="M0 4h30"/></svg>${name}</span>`,
  );
}
