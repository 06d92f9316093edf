import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Profile } from '../../core/analysis/profile.ts';
import { formatNumber, METHOD_NAMES, ticksOf } from '../format.ts';
import { clearProfile, finishProfile, isDrawing, profile } from '../state/measuring.ts';
import { contenders, heightUnit, methodOf, planUnit } from '../state/meshes.ts';
import { pointer } from '../state/view.ts';
import type { Size } from '../view/camera.ts';
import { IconButton } from '../widgets/icon.tsx';
import { Awaited } from '../widgets/message.tsx';
import { useSize } from '../widgets/use-size.ts';
import { MethodKey } from './charts.tsx';

const MARGIN = { left: 56, right: 22, top: 18, bottom: 22 };

export function ProfileDock(): JSX.Element {
  const answer = profile.value;
  const plot = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  useSize(plot, setSize);
  const section = answer?.value;
  const isOnGround = section?.heights.some((row) => row.some((height) => !Number.isNaN(height)));
  return (
    <section class="dock" aria-label="Profile">
      <header>
        <h2>Profile</h2>
        {section && (
          <span class="muted">
            {formatNumber(section.distance.at(-1)!, 2)} {planUnit()}
          </span>
        )}
        <MethodKey />
        {isDrawing.value && (
          <button class="small primary" onClick={finishProfile}>
            Finish the line
          </button>
        )}
        <IconButton icon="close" label="Remove the profile" onClick={clearProfile} />
      </header>
      <div ref={plot} class="chart">
        {!answer && <p class="muted">Click along the terrain. A double click or Escape finishes the line.</p>}
        {answer && <Awaited answer={answer} doing="Cutting the profile" />}
        {section && !isOnGround && <p class="muted">This line misses the surface.</p>}
        {section && isOnGround && size && <Chart section={section} size={size} />}
      </div>
    </section>
  );
}

interface Layout {
  x: (station: number) => number;
  y: (height: number) => number;
  /** One for each method, broken where the line is off its surface. */
  paths: string[];
  stations: ReturnType<typeof ticksOf>;
  levels: ReturnType<typeof ticksOf>;
}

function layOut({ distance, heights }: Profile, { width, height }: Size): Layout {
  let [low, high] = [Infinity, -Infinity];
  for (const row of heights)
    for (const z of row) if (!Number.isNaN(z)) [low, high] = [Math.min(low, z), Math.max(high, z)];
  const pad = Math.max(0.05, (high - low) * 0.08);
  [low, high] = [low - pad, high + pad];
  const length = distance.at(-1)! || 1;
  const [across, down] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const x = (station: number): number => MARGIN.left + (station / length) * across;
  const y = (z: number): number => MARGIN.top + ((high - z) / (high - low)) * down;
  const paths = heights.map((row) =>
    Array.from(row, (z, i) =>
      Number.isNaN(z)
        ? ''
        : `${i > 0 && !Number.isNaN(row[i - 1]) ? 'L' : 'M'}${x(distance[i]).toFixed(1)} ${y(z).toFixed(1)}`,
    ).join(''),
  );
  return { x, y, paths, stations: ticksOf(0, length, across / 90), levels: ticksOf(low, high, 4) };
}

function Chart({ section, size }: { section: Profile; size: Size }): JSX.Element {
  const { x, y, paths, stations, levels } = useMemo(() => layOut(section, size), [section, size]);
  const [hovered, setHovered] = useState<number | null>(null);
  const { distance, xy, heights } = section;
  const methods = contenders.value.map(methodOf);
  const at = hovered !== null && hovered < distance.length ? hovered : null;

  const hover = (event: PointerEvent): void => {
    const pixel = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    const after = distance.findIndex((station) => x(station) >= pixel);
    const i =
      after < 0
        ? distance.length - 1
        : after > 0 && pixel - x(distance[after - 1]) < x(distance[after]) - pixel
          ? after - 1
          : after;
    const z = heights.map((row) => row[i]).find((value) => !Number.isNaN(value));
    setHovered(i);
    pointer.value = z === undefined ? null : { place: [xy[2 * i], xy[2 * i + 1], z], over: null };
  };
  const leave = (): void => setHovered((pointer.value = null));
  const reading = (i: number): string =>
    [
      `At ${formatNumber(distance[i], 2)} ${planUnit()}`,
      ...heights.map(
        (row, m) => `${METHOD_NAMES[methods[m]]} ${Number.isNaN(row[i]) ? '–' : formatNumber(row[i], 3)}`,
      ),
    ].join(' · ');
  return (
    <svg role="img" aria-label="Heights along the profile" onPointerMove={hover} onPointerLeave={leave}>
      {levels.values.map((z) => (
        <>
          <path class="grid" d={`M${MARGIN.left} ${y(z)}H${size.width - MARGIN.right}`} />
          <text x={MARGIN.left - 6} y={y(z) + 3.5} text-anchor="end">
            {formatNumber(z, levels.decimals)}
          </text>
        </>
      ))}
      {stations.values.map((station) => (
        <text x={x(station)} y={size.height - 7} text-anchor="middle">
          {formatNumber(station, stations.decimals)} {station === 0 && planUnit()}
        </text>
      ))}
      <text transform={`translate(13 ${size.height / 2 - 8}) rotate(-90)`} text-anchor="middle">
        Height, {heightUnit()}
      </text>
      {paths.map((path, i) => (
        <path class={`series ${methods[i]}`} d={path} />
      ))}
      {at !== null && (
        <>
          <path class="cursor" d={`M${x(distance[at])} ${MARGIN.top}V${size.height - MARGIN.bottom}`} />
          <text class="reading" x={MARGIN.left + 6} y={MARGIN.top - 6}>
            {reading(at)}
          </text>
        </>
      )}
    </svg>
  );
}
