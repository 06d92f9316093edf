// Writes the synthetic sample survey: `npm run sample`. The seed is fixed, so the files never change.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  BOUNDARY,
  ground,
  inside,
  POND,
  ringPoint,
  roadPoint,
  SECTION,
  STOCKPILE,
  topOfCutting,
} from './sample-site.ts';
import type { Plan, Round } from './sample-site.ts';

type Shot = { x: number; y: number; z: number; code: string };
type Line = { code: string; closed: boolean; shots: Shot[] };

/** The site's south-west corner, in UTM zone 32N. The place is arbitrary. */
const EAST = 512_300;
const NORTH = 5_403_100;
const LABEL = 'Synthetic data made by scripts/sample.ts. Not a real site. EPSG:32632 in metres.';

let seed = 20_240_611;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
const jitter = (size: number) => (random() + random() - 1) * size;
const anywhere = (): Plan => [random() * 190, random() * 140];

function shoot([x, y]: Plan, code: string): Shot {
  return { x, y, z: ground(x, y) + jitter(0.015), code };
}

function roadLines(): Line[] {
  const stations = Array.from({ length: 70 }, (_, i) => i * 2.75 + jitter(0.4));
  const strings = SECTION.map(({ code, offset }) => ({ code, offsetAt: (_station: number) => offset }));
  return [...strings, { code: 'CUT_TOP', offsetAt: topOfCutting }].map(({ code, offsetAt }) => ({
    code,
    closed: false,
    shots: stations
      .map((station) => roadPoint(station + jitter(0.25), offsetAt(station) + jitter(0.03)))
      .filter(inside)
      .map((place) => shoot(place, code)),
  }));
}

function ring(feature: Round, share: number, code: string): Line {
  const count = Math.max(9, Math.round((2 * Math.PI * feature.radius * share) / 2.6));
  const shots = Array.from({ length: count }, (_, i) =>
    shoot(ringPoint(feature, (2 * Math.PI * (i + jitter(0.2))) / count, share), code),
  );
  return { code, closed: true, shots };
}

function fence(): Shot[] {
  return BOUNDARY.flatMap(([x, y], corner) => {
    const [nextX, nextY] = BOUNDARY[(corner + 1) % BOUNDARY.length];
    const posts = Math.round(Math.hypot(nextX - x, nextY - y) / 4);
    return Array.from({ length: posts }, (_, i) => {
      const place: Plan = [x + ((nextX - x) * i) / posts, y + ((nextY - y) * i) / posts];
      // The fence bows outward, so that every post is on the hull and no sliver lines the rim.
      const bow = 1 + 0.012 * Math.sin((Math.PI * i) / posts);
      return shoot([95 + (place[0] - 95) * bow, 70 + (place[1] - 70) * bow], 'FENCE');
    });
  });
}

/** Spot levels, no nearer to any other shot than a surveyor would bother to take one. */
function spotLevels(taken: Shot[]): Shot[] {
  const all = [...taken];
  for (let attempt = 0; attempt < 14_000; attempt++) {
    const [x, y] = anywhere();
    const clear = inside([x, y]) && all.every((shot) => Math.hypot(shot.x - x, shot.y - y) > 2.7);
    if (clear) all.push(shoot([x, y], 'GND'));
  }
  return all.slice(taken.length);
}

function checkPoints(): Shot[] {
  const places = Array.from({ length: 200 }, anywhere).filter(inside);
  return places.slice(0, 60).map((place) => shoot(place, 'CHK'));
}

const grid = ({ x, y, z }: Shot) => [EAST + x, NORTH + y, z].map((value) => value.toFixed(3));

function pointFile(shots: Shot[], firstNumber: number): string {
  const rows = shots.map((shot, i) => {
    const [east, north, height] = grid(shot);
    return [firstNumber + i, north, east, height, shot.code].join();
  });
  return [`# ${LABEL}`, 'Point,Northing,Easting,Elevation,Code', ...rows, ''].join('\n');
}

/** 3D polylines in DXF R12, a layer for each field code. */
function lineFile(lines: Line[]): string {
  const groups = lines.flatMap(({ code, closed, shots }) => [
    [0, 'POLYLINE', 8, code, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 9 : 8],
    ...shots.map(grid).map(([x, y, z]) => [0, 'VERTEX', 8, code, 10, x, 20, y, 30, z, 70, 32]),
    [0, 'SEQEND', 8, code],
  ]);
  return [999, LABEL, 0, 'SECTION', 2, 'ENTITIES', ...groups.flat(), 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}

const breaklines = [
  ...roadLines(),
  ring(STOCKPILE, 1, 'PILE_TOE'),
  ring(STOCKPILE, STOCKPILE.flat, 'PILE_TOP'),
  ring(POND, 1, 'POND_BANK'),
  ring(POND, POND.flat, 'POND_BED'),
];
const boundary = { code: 'FENCE', closed: true, shots: fence() };
const strung = [...breaklines, boundary].flatMap((line) => line.shots);

const files = {
  'synthetic-survey.csv': pointFile([...strung, ...spotLevels(strung)], 1001),
  'synthetic-breaklines.dxf': lineFile(breaklines),
  'synthetic-boundary.dxf': lineFile([boundary]),
  'synthetic-checkpoints.csv': pointFile(checkPoints(), 9001),
};
const folder = process.argv[2] ?? resolve(import.meta.dirname, '../resources/sample');
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
