import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tinsmith } from '../support/command.ts';
import { scratchFiles } from '../support/reading.ts';

const file = scratchFiles();
const near = (value: number) => expect.closeTo(value, 4);

function points(name: string, rows: number[][], header = 'x,y,z') {
  return file(name, [header, ...rows.map(([x, y, z]) => [x + 500_000, y + 4_000_000, z].join())].join('\n'));
}

function drawing(name: string, ...corners: number[][]) {
  const vertices = corners.map(([x, y]) => `10\n${x + 500_000}\n20\n${y + 4_000_000}\n`).join('');
  return file(
    name,
    `0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n8\n0\n90\n${corners.length}\n70\n0\n${vertices}0\nENDSEC\n0\nEOF\n`,
  );
}

const square = (z: number) => [
  [0, 0, z],
  [100, 0, z],
  [100, 100, z],
  [0, 100, z],
];
const pyramid = points('pyramid.csv', [...square(0), [50, 50, 30]]);

describe.for([
  ['metre', 'metre', 1],
  ['foot', 'foot', 1],
  ['metre', 'foot', 0.3048],
] as const)('a pyramid in %s with heights in %s', ([xyUnit, zUnit, scale]) => {
  const units = ['--xy-unit', xyUnit, '--z-unit', zUnit, '--json'];

  test('volume', () => {
    const expected = {
      cut: near(12_500 * scale),
      fill: near(62_500 * scale),
      area: near(10_000),
      xyUnit,
      zUnit,
    };
    expect(tinsmith('volume', pyramid, '--level', '15', ...units).json).toMatchObject(expected);
    expect(
      tinsmith('volume', pyramid, '--against', points('slab.csv', square(15)), ...units).json,
    ).toMatchObject(expected);
  });

  test('contours', () => {
    const output = file('contours.geojson');
    const { json } = tinsmith(
      'contours',
      pyramid,
      '--interval',
      '10',
      '--to-crs',
      'source',
      '-o',
      output,
      ...units,
    );
    expect(json).toMatchObject({ levels: [0, 10, 20], length: near(800) });
    expect(JSON.parse(readFileSync(output, 'utf8')).features).toMatchObject(
      [0, 10, 20].map((elevation) => ({
        geometry: { type: 'LineString' },
        properties: { elevation, major: elevation === 0 },
      })),
    );
  });

  test('profile', () => {
    tinsmith(
      'profile',
      pyramid,
      '--along',
      '499990,4000050 500075,4000050',
      '-o',
      file('profile.csv'),
      ...units,
    );
    expect(readFileSync(file('profile.csv'), 'utf8').trim().split('\r\n')).toEqual([
      'distance,x,y,delaunay,greedy,minmax',
      '0,499990,4000050,,,',
      '10,500000,4000050,0,0,0',
      '60,500050,4000050,30,30,30',
      '85,500075,4000050,15,15,15',
    ]);
  });

  test('accuracy', () => {
    const checks = points('checks.csv', [
      [25, 50, 14.9],
      [50, 75, 15.3],
      [101, 0, 0],
    ]);
    const { methods, warnings } = tinsmith('compare', pyramid, '--checkpoints', checks, ...units).json;
    expect(methods.greedy.accuracy).toMatchObject({
      count: 2,
      mean: near(-0.1),
      rmse: near(Math.sqrt(0.05)),
      unit: zUnit,
      outside: [{ index: 2, x: 500_101 }],
    });
    expect(warnings.join()).toMatch(/Fewer than 30/);
  });
});

test('files in other units are brought into those of the site', () => {
  const inFeet = (name: string, rows: number[][]) =>
    file(
      name,
      [
        'Easting (ft),Northing (ft),Elevation (ft)',
        ...rows.map(([x, y, z]) => [x + 500_000, y + 4_000_000, z].map((metres) => metres / 0.3048).join()),
      ].join('\n'),
    );
  const metric = ['--xy-unit', 'm', '--z-unit', 'm', '--columns', 'XYZ', '--json'];
  expect(
    tinsmith('volume', pyramid, '--against', inFeet('feet.csv', square(15)), ...metric).json.cut,
  ).toEqual(near(12_500));
  const checks = inFeet('checks-feet.csv', [
    [25, 50, 14],
    [50, 50, 29],
    [50, 25, 14],
  ]);
  expect(tinsmith('mesh', pyramid, '--checkpoints', checks, ...metric).json.accuracy.mean).toEqual(near(1));
});

test('a boundary limits the volume of a prism, and leaves its imported triangles alone', () => {
  const corners = [
    [0, 0, 0],
    [10, 0, 6],
    [20, 0, 0],
    [0, 50, 0],
    [10, 50, 6],
    [20, 50, 0],
  ];
  const vertices = corners.map(([x, y, z]) => `v ${x + 500_000} ${y + 4_000_000} ${z}\n`).join('');
  const prism = file('prism.obj', `${vertices}f 1 2 5\nf 1 5 4\nf 2 3 6\nf 2 6 5\n`);
  const boundary = drawing('limit.dxf', [-20, 10], [20, 10], [20, 30], [-20, 30], [-20, 10]);
  const { json } = tinsmith('volume', prism, '--level', '0', '--boundary', boundary, '--json');
  expect(json).toMatchObject({ method: 'keep', cut: near(1200), fill: 0, area: near(400) });
  expect(json.warnings.join()).toMatch(/Only 50.0% of the area within the boundary/);
});

test('a profile follows a drawn line, by one method', () => {
  const along = drawing('line.dxf', [0, 50], [50, 50], [50, 0]);
  const { json } = tinsmith(
    'profile',
    pyramid,
    '--along',
    along,
    '--method',
    'minmax',
    '-o',
    file('drawn.csv'),
    '--json',
  );
  expect(json).toMatchObject({ methods: ['minmax'], stations: 3, length: 100 });
});

test('compare prints its table, and writes its report', () => {
  const { stdout } = tinsmith('compare', pyramid, '-o', file('report.html'));
  expect(stdout).toMatch(/delaunay +greedy +minmax[^]*Triangles +4 +4 +4[^]*the same triangles/);
  expect(readFileSync(file('report.html'), 'utf8')).toContain('the same triangles');
});

test.for<[number, RegExp, ...string[]]>([
  [2, /--level HEIGHT or --against/, 'volume'],
  [2, /cannot be used with/, 'volume', '--level', '1', '--against', pyramid],
  [
    1,
    /shares no ground/,
    'volume',
    '--against',
    points('far.csv', [
      [200, 0, 0],
      [300, 0, 0],
      [200, 9, 0],
    ]),
  ],
  [2, /two or more different positions/, 'profile', '--along', '1,2,3', '-o', file('none.csv')],
  [1, /misses the surface/, 'profile', '--along', '0,0,1,1', '-o', file('none.csv')],
  [1, /would replace the input/, 'profile', '--along', '0,0,1,1', '-o', pyramid],
  [2, /end .* in \.html/, 'compare', '-o', file('none.csv')],
])('exit %i with %s', ([status, message, command, ...options]) => {
  expect(tinsmith(command, pyramid, ...options)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(file('none.csv'))).toBe(false);
});

test('two surfaces of one LandXML file are measured against each other', () => {
  const surface = (name: string, z: number) =>
    `<Surface name="${name}"><Definition><Pnts><P id="1">0 0 ${z}</P><P id="2">0 10 ${z}</P><P id="3">10 0 ${z}</P></Pnts>` +
    '<Faces><F>1 2 3</F></Faces></Definition></Surface>';
  const both = file(
    'both.xml',
    `<LandXML><Surfaces>${surface('EG', 7)}${surface('FG', 5)}</Surfaces></LandXML>`,
  );
  const { json } = tinsmith(
    'volume',
    both,
    '--surface',
    'EG',
    '--against',
    both,
    '--against-surface',
    'FG',
    '--json',
  );
  expect(json).toMatchObject({ cut: 100, fill: 0, area: 50 });
});

test('a second output is written or refused, and never ignored', () => {
  const [first, second] = [file('twice.dxf'), file('twice.geojson')];
  expect(tinsmith('graph', pyramid, '--kind', 'hull', '-o', first, '-o', second).status).toBe(2);
  tinsmith('contours', pyramid, '--interval', '10', '-o', first, '-o', second);
  expect([first, second].map(existsSync)).toEqual([true, true]);
});

test("check points with no unit have the site's heights, whatever --crs implies", () => {
  const site = points('feet.csv', [...square(0), [50, 50, 30]], 'x (m),y (m),z (ft)');
  const checks = points('plain.csv', [[25, 50, 14]]);
  const { accuracy } = tinsmith('mesh', site, '--crs', '32632', '--checkpoints', checks, '--json').json;
  expect(accuracy).toMatchObject({ unit: 'foot', mean: near(1) });
});

test('an OBJ that repeats its corners has whole contours', () => {
  const soup = file('soup.obj', 'v 0 0 1\nv 9 0 3\nv 0 9 1\nv 9 0 3\nv 9 9 3\nv 0 9 1\nf 1 2 3\nf 4 5 6\n');
  expect(tinsmith('contours', soup, '--interval', '2', '-o', file('soup.dxf'), '--json').json).toMatchObject({
    lines: 1,
    length: near(9),
  });
  expect(tinsmith('mesh', soup, '--json').json.points).toMatchObject({
    read: 6,
    filtered: 0,
    merged: 2,
    used: 4,
  });
});
