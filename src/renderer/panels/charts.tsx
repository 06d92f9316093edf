import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Histogram } from '../../core/analysis/histograms.ts';
import type { ComparisonReport } from '../../engine/analysis/comparison.ts';
import { formatNumber, METHOD_NAMES } from '../format.ts';
import { contenders, methodOf, planUnit } from '../state/meshes.ts';
import { useSize } from '../widgets/use-size.ts';

/** Each method has a colour and a dash of its own, since their lines mostly lie on each other. */
export function MethodKey(): JSX.Element {
  return (
    <div class="method-key">
      {contenders.value.map(methodOf).map((method) => (
        <span>
          <svg viewBox="0 0 22 6" aria-hidden="true">
            <path class={`series ${method}`} d="M0 3H22" />
          </svg>
          {METHOD_NAMES[method]}
        </span>
      ))}
    </div>
  );
}

export function Histograms({ angles, lengths }: ComparisonReport['histograms']): JSX.Element {
  return (
    <>
      <MethodKey />
      <HistogramChart title="Angles (°)" histogram={angles} />
      <HistogramChart title={`Edge lengths (${planUnit()})`} histogram={lengths} />
    </>
  );
}

/** Counts are on a logarithmic axis, because the methods differ in the thin tails. */
function HistogramChart({
  title,
  histogram: { bounds, counts },
}: {
  title: string;
  histogram: Histogram;
}): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 300, height: 116 });
  useSize(frame, setSize);
  const plot = { left: 34, right: Math.max(35, width - 14), top: 6, bottom: Math.max(7, height - 18) };
  const bins = bounds.length - 1;
  const decades = Math.ceil(Math.log10(Math.max(2, ...counts.flat())));
  const x = (bin: number): number => plot.left + (bin / bins) * (plot.right - plot.left);
  const y = (count: number): number =>
    count === 0
      ? plot.bottom
      : plot.bottom - ((Math.log10(count) + 0.4) / (decades + 0.4)) * (plot.bottom - plot.top);
  const levels = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).filter(
    (_, power) => height > 18 * (decades + 2) || power % 2 === 0,
  );
  const ticks = width < 260 ? 3 : 6;
  const marks = Array.from({ length: ticks + 1 }, (_, i) => Math.round((i * bins) / ticks));
  const bound = (bin: number): string =>
    bounds[bin].toLocaleString('en', {
      maximumSignificantDigits: 2,
      notation: bounds[bin] > 0 && bounds[bin] < 1e-3 ? 'scientific' : 'compact',
    });
  const methods = contenders.value.map(methodOf);
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <div ref={frame} class="plot">
        <svg role="img" aria-label={`Histogram: ${title}`}>
          {levels.map((count) => (
            <>
              <path class="grid" d={`M${plot.left} ${y(count)}H${plot.right}`} />
              <text x={plot.left - 5} y={y(count) + 3.5} text-anchor="end">
                {count.toLocaleString('en', { notation: 'compact' })}
              </text>
            </>
          ))}
          {marks.map((bin) => (
            <text x={x(bin)} y={height - 3} text-anchor="middle">
              {bound(bin)}
            </text>
          ))}
          {counts.map((row, i) => (
            <path
              class={`series ${methods[i]}`}
              d={`M${x(0)} ${y(0)}${row.map((count, bin) => `V${y(count)}H${x(bin + 1)}`).join('')}V${y(0)}`}
            />
          ))}
          {counts[0].map((_, bin) => (
            <rect x={x(bin)} y={plot.top} width={x(1) - x(0)} height={plot.bottom - plot.top}>
              <title>
                {[
                  `${bounds[bin].toPrecision(3)} to ${bounds[bin + 1].toPrecision(3)}`,
                  ...counts.map((row, i) => `${METHOD_NAMES[methods[i]]}: ${formatNumber(row[bin])}`),
                ].join('\n')}
              </title>
            </rect>
          ))}
        </svg>
      </div>
    </figure>
  );
}
