import type { JSX } from 'preact';
import { counted, decimalsFor, formatNumber } from '../format.ts';

const [WIDTH, HEIGHT, MARGIN] = [264, 288, 26];

/** The points near the middle nine tenths. One base station would shrink the whole site to a dot. */
function withoutStrays(xy: Float64Array): Float64Array {
  const [east, north] = [0, 1].map((axis) => {
    const sorted = xy.filter((_, index) => index % 2 === axis).sort();
    const tail = Math.floor(sorted.length / 20);
    const [low, high] = [sorted[tail], sorted[sorted.length - 1 - tail]];
    return { middle: (low + high) / 2, span: high - low };
  });
  const reach = 4 * Math.max(east.span, north.span) || Infinity;
  return xy.filter((_, i) => Math.hypot(xy[i & ~1] - east.middle, xy[i | 1] - north.middle) <= reach);
}

/** A few thousand points in plan, north up and to scale, so that swapped columns show. */
export function PlanSketch({ xy: all }: { xy: Float64Array }): JSX.Element {
  const xy = withoutStrays(all);
  const strays = (all.length - xy.length) / 2;
  const [east, north] = [0, 1].map((axis) => {
    const values = xy.filter((_, index) => index % 2 === axis);
    const sorted = values.toSorted();
    const [low, high] = [sorted[0], sorted[sorted.length - 1]];
    return { values, low, high, middle: (low + high) / 2, span: high - low };
  });
  const step = Math.max(east.span / (WIDTH - MARGIN), north.span / (HEIGHT - 2 * MARGIN)) || 1;
  const dots = Array.from(
    east.values,
    (x, point) =>
      `M${WIDTH / 2 + (x - east.middle) / step} ${HEIGHT / 2 - (north.values[point] - north.middle) / step}h0`,
  );
  const range = ({ low, high }: typeof east): string =>
    [low, high].map((value) => formatNumber(value, decimalsFor(step * 10))).join(' to ');
  return (
    <figure class="plan">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="The points in plan">
        <path d={dots.join('')} stroke-width={dots.length > 300 ? 1.8 : 3.5} />
        <text x="9" y="17">
          ↑ North
        </text>
        <text x={WIDTH - 9} y={HEIGHT - 9} text-anchor="end">
          {counted(dots.length, 'point')} shown{strays > 0 && `, ${strays} far outside`}
        </text>
      </svg>
      {dots.length > 0 && (
        <figcaption>
          <div>E {range(east)}</div>
          <div>N {range(north)}</div>
        </figcaption>
      )}
    </figure>
  );
}
