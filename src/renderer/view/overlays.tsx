import type { JSX } from 'preact';
import type { MeshMethod } from '../../engine/messages.ts';
import { counted, decimalsFor, formatNumber, METHOD_NAMES, roundStep, symbolOf } from '../format.ts';
import {
  chooseMethod,
  offeredMethods,
  showSideBySide,
  shown,
  sideBySide,
  viewed,
  type Mesh,
} from '../state/meshes.ts';
import { recipe } from '../state/recipe.ts';
import { camera, faceNorth } from '../state/view.ts';
import { groundScale, residualScale, type Scale } from './colouring.ts';
import { pensFor } from './scene.ts';

const SCALE_BAR_PIXELS = 130;

export function Caption(props: { method: MeshMethod; mesh?: Mesh; notes?: string[] }): JSX.Element {
  const { method, mesh, notes = [] } = props;
  const isAlone = sideBySide.value.length === 0;
  return (
    <div class="caption" data-testid="caption">
      {sideBySide.value.length < offeredMethods.value.length && !isAlone ? (
        <MethodOfView method={method} />
      ) : (
        <strong>{METHOD_NAMES[method]}</strong>
      )}
      {mesh && <span>{counted(mesh.summary.report.triangles, 'triangle')}</span>}
      {!isAlone && method === recipe.value.method && (
        <span class="badge" title="The recipe’s method, which Export writes">
          Chosen
        </span>
      )}
      <div class="caption-notes">
        {notes.map((note) => (
          <span>{note}</span>
        ))}
      </div>
    </div>
  );
}

function MethodOfView({ method }: { method: MeshMethod }): JSX.Element {
  const change = (to: MeshMethod): void => {
    showSideBySide(sideBySide.value.map((other) => (other === method ? to : other === to ? method : other)));
    if (!sideBySide.value.includes(recipe.value.method!)) chooseMethod(to);
  };
  return (
    <select
      aria-label="Method of this view"
      value={method}
      onChange={(event) => change(event.currentTarget.value as MeshMethod)}
    >
      {offeredMethods.value.map((other) => (
        <option value={other}>{METHOD_NAMES[other]}</option>
      ))}
    </select>
  );
}

/** Clockwise from up. Tilting foreshortens the ground, which turns north on screen. */
export function northOnScreen(): number {
  const { azimuth, tilt } = camera.value;
  return Math.atan2(-Math.sin(azimuth), Math.cos(azimuth) * Math.cos(tilt));
}

export function NorthArrow(): JSX.Element {
  return (
    <button
      class="north overlay"
      onClick={faceNorth}
      title="Face grid north (N)"
      aria-label="Face grid north"
    >
      <svg viewBox="-24 -24 48 48" style={{ rotate: `${northOnScreen()}rad` }} aria-hidden="true">
        <path d="M0-8 6 15 0 10Z" class="north-shade" />
        <path d="M0-8-6 15 0 10Z" />
        <text y="-11">N</text>
      </svg>
    </button>
  );
}

export function scaleBar(): { text: string; pixels: number } {
  const { scale } = camera.value;
  const length = roundStep(SCALE_BAR_PIXELS * scale);
  const stated = shown.value?.summary.report.xyUnit ?? null;
  const unit = !stated && length === 1 ? 'unit' : symbolOf(stated);
  return { text: `${formatNumber(length, decimalsFor(length))} ${unit}`, pixels: length / scale };
}

function ScaleBar(): JSX.Element {
  const { text, pixels } = scaleBar();
  return (
    <div class="scale" data-testid="scale">
      {text}
      <div style={{ width: `${pixels}px` }} />
    </div>
  );
}

/** The colour of each kind of line that any view has, by its label. */
export function lineKeys(): [label: string, colour: string][] {
  const pens = viewed.value.flatMap(pensFor);
  return [...new Map(pens.flatMap(({ label, colour }) => (label ? [[label, colour] as const] : [])))];
}

export function Legend(): JSX.Element | null {
  if (!shown.value) return null;
  return (
    <div class="legend" data-testid="legend">
      <ScaleBar />
      <div class="legend-lines">
        {lineKeys().map(([label, colour]) => (
          <span>
            <i style={{ color: colour }} /> {label}
          </span>
        ))}
      </div>
      {residualScale.value && <Ramp scale={residualScale.value} />}
      <Ramp scale={groundScale.value} />
    </div>
  );
}

function Ramp({ scale: { title, ramp, marks } }: { scale: Scale }): JSX.Element {
  return (
    <div class="legend-scale">
      <div title={title}>{title}</div>
      <div class="legend-ramp" style={{ background: `linear-gradient(to right, ${ramp.join()})` }} />
      <div class="legend-marks">
        {marks.map((mark) => (
          <span>{mark}</span>
        ))}
      </div>
    </div>
  );
}
