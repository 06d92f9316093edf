import type { JSX } from 'preact';
import { RecentList } from '../dialogs/recent.tsx';
import { chooseFiles, openSample } from '../state/opening.ts';
import { colourAt, HEIGHT_RAMP } from '../view/ramp.ts';
import { Icon } from '../widgets/icon.tsx';

import { Notices } from './chrome.tsx';

const KINDS = [
  ['Survey points', 'CSV, TXT, XYZ, PNEZD'],
  ['LiDAR', 'LAS, LAZ, COPC'],
  ['Elevation models', 'GeoTIFF'],
  ['Surfaces', 'LandXML, DXF, OBJ'],
];

export function Welcome(): JSX.Element {
  return (
    <main class="welcome">
      <div class="drop-zone">
        <Hill />
        <h2>Drop terrain data here</h2>
        <p>Mesh it three exact ways, compare them, and hand the surface to CAD or GIS.</p>
        <div class="buttons">
          <button class="primary" onClick={() => chooseFiles('replace')}>
            <Icon name="open" /> Open files
          </button>
          <button onClick={openSample}>Try the sample</button>
        </div>
        <RecentList most={4} />
        <dl>
          {KINDS.map(([kind, formats]) => (
            <div>
              <dt>{kind}</dt>
              <dd>{formats}</dd>
            </div>
          ))}
        </dl>
      </div>
      <Notices />
    </main>
  );
}

const CELLS = 9;

/** An ornament: two hills on a skewed grid, painted from the back. */
function Hill(): JSX.Element {
  const corner = (i: number, j: number): number[] => {
    const [u, v] = [i + 0.25 * Math.sin(7 * j + 3 * i), j + 0.25 * Math.cos(5 * i + 2 * j)];
    const bump = (x: number, y: number, width: number): number =>
      Math.exp(-((u - x) ** 2 + (v - y) ** 2) / width);
    const height = bump(2.8, 4.4, 5.5) + 0.55 * bump(6.4, 2.2, 4) + 0.03 * (2 * CELLS - u - v);
    return [(u - v) * 19, (u + v) * 7.4 - height * 50, height];
  };
  const faces = Array.from({ length: CELLS * CELLS }, (_, cell) => {
    const [i, j] = [cell % CELLS, Math.floor(cell / CELLS)];
    const [a, b, c, d] = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
    return [
      [a, b, c],
      [a, d, c],
    ];
  }).flat();
  return (
    <svg class="hill" viewBox="-185 -38 370 180" aria-hidden="true">
      {faces.map((face) => (
        <polygon
          points={face.map(([x, y]) => `${x},${y}`).join(' ')}
          fill={colourAt(HEIGHT_RAMP, (face[0][2] + face[1][2] + face[2][2]) / 3.9)}
        />
      ))}
    </svg>
  );
}
