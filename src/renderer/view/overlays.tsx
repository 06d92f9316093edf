import type { JSX } from 'preact';
import { counted, decimalsFor, formatNumber, METHOD_NAMES, roundStep, symbolOf } from '../format.ts';
import { outOfDate, type Mesh } from '../state/meshes.ts';
import { camera, faceNorth, showEdges } from '../state/view.ts';
import { HEIGHT_RAMP } from './ramp.ts';

const SCALE_BAR_PIXELS = 130;
/** The shader has all but faded out edges that are shorter than this on screen. */
const LEGIBLE_PIXELS = 3;

export function Caption({ mesh }: { mesh: Mesh }): JSX.Element {
  const { triangles, quality } = mesh.summary.report;
  const tooDense =
    showEdges.value && quality.totalLength / quality.edges < LEGIBLE_PIXELS * camera.value.scale;
  return (
    <div class="caption overlay" data-testid="caption">
      <strong>{METHOD_NAMES[mesh.summary.method]}</strong>
      <span>{counted(triangles, 'triangle')}</span>
      {outOfDate.value ? <span>Last surface</span> : tooDense && <span>Zoom in to see edges</span>}
    </div>
  );
}

export function NorthArrow(): JSX.Element {
  const { azimuth, tilt } = camera.value;
  // Tilting foreshortens the ground, which turns north on screen.
  const angle = Math.atan2(-Math.sin(azimuth), Math.cos(azimuth) * Math.cos(tilt));
  return (
    <button
      class="north overlay"
      onClick={faceNorth}
      title="Face grid north (N)"
      aria-label="Face grid north"
    >
      <svg viewBox="-24 -24 48 48" style={{ rotate: `${angle}rad` }} aria-hidden="true">
        <path d="M0-8 6 15 0 10Z" class="north-shade" />
        <path d="M0-8-6 15 0 10Z" />
        <text y="-11">N</text>
      </svg>
    </button>
  );
}

export function ScaleBar({ mesh }: { mesh: Mesh }): JSX.Element {
  const { scale } = camera.value;
  const length = roundStep(SCALE_BAR_PIXELS * scale);
  return (
    <div class="scale overlay" data-testid="scale">
      {formatNumber(length, decimalsFor(length))} {symbolOf(mesh.summary.report.xyUnit)}
      <div style={{ width: `${length / scale}px` }} />
    </div>
  );
}

export function Legend({ mesh }: { mesh: Mesh }): JSX.Element {
  const { box, colourRange, origin, report } = mesh.summary;
  const [low, high] = colourRange.map((height) => height + origin[2]);
  const signs = [colourRange[0] > box.min[2] && '≤ ', '', colourRange[1] < box.max[2] && '≥ '];
  const decimals = high > low ? Math.min(3, decimalsFor((high - low) / 100)) : 2;
  const marks = high > low ? [low, (low + high) / 2, high] : [low];
  return (
    <div class="legend overlay" data-testid="legend">
      Height, {symbolOf(report.zUnit)}
      <div class="legend-ramp" style={{ background: `linear-gradient(to right, ${HEIGHT_RAMP.join()})` }} />
      <div class="legend-marks">
        {marks.map((mark, index) => (
          <span>
            {signs[index]}
            {formatNumber(mark, decimals)}
          </span>
        ))}
      </div>
    </div>
  );
}
