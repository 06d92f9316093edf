import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods.ts';
import { tinsmith } from '../support/command.ts';
import { needTool } from '../support/outside.ts';
import { scratchFiles } from '../support/reading.ts';

const file = scratchFiles();
const sample = (name: string) => resolve(import.meta.dirname, '../../resources/sample', `synthetic-${name}`);
const square = file(
  'square.csv',
  'x,y,z\n500000,5400000,1\n500010,5400000,2\n500010,5400010,3\n500000,5400010,4\n500004,5400005,5\n500004,5400005,7\n',
);

describe.for(METHODS)('%s', (method) => {
  test('meshes the sample with its lines, to files that pass the proof', () => {
    const options = [
      '--method',
      method,
      '--breaklines',
      sample('breaklines.dxf'),
      '--boundary',
      sample('boundary.dxf'),
    ];
    const outputs = ['obj', 'xml', 'dxf'].map((extension) => file(`${method}.${extension}`));
    const { points, triangles } = tinsmith(
      'mesh',
      sample('survey.csv'),
      ...options,
      ...outputs.flatMap((output) => ['-o', output]),
      '--json',
    ).json;
    expect(points.read - points.filtered - points.merged - points.thinned + points.added).toBe(points.used);
    for (const output of outputs) {
      expect(tinsmith('verify', output, ...options, '--json').json).toMatchObject({
        ok: true,
        complete: true,
        triangles,
        points: points.used,
      });
    }
    const failed = tinsmith(
      'verify',
      outputs[0],
      ...options,
      '--method',
      method === 'greedy' ? 'minmax' : 'greedy',
    );
    expect(failed.status).toBe(1);
    expect(failed.stdout).toMatch(/^Failed[^]*\(\d+\.\d+, \d+\.\d+\)/);
  });
});

test('merges duplicates, says so, and prints only JSON on stdout', () => {
  const { json, stderr } = tinsmith('mesh', square, '-o', file('square.obj'), '--json');
  expect(json).toMatchObject({
    method: 'delaunay',
    points: { read: 6, merged: 1, used: 5 },
    triangles: 4,
    quality: { area2d: 100, longestEdge: 10 },
  });
  expect(stderr).toContain(json.warnings[0]);
  expect(readFileSync(file('square.obj'), 'utf8')).toContain('v 500004 5400005 6\n');
  expect(tinsmith('info', file('square.obj'), '--json').json).toMatchObject({
    format: 'obj',
    points: 5,
    triangles: 4,
    area2d: 100,
    max: [500010, 5400010, 6],
  });
});

test('minmax in another norm passes the proof in that norm alone', () => {
  const [output, options] = [file('l1.obj'), ['--method', 'minmax']];
  tinsmith('mesh', sample('survey.csv'), ...options, '--norm', 'l1', '-o', output);
  expect(tinsmith('verify', output, ...options, '--norm', 'l1').stdout).toMatch(/^Proved: /);
  expect(tinsmith('verify', output, ...options).status).toBe(1);
});

test('a mesh moved and turned for Blender still passes the proof', () => {
  tinsmith(
    'mesh',
    sample('survey.csv'),
    '--origin',
    'auto',
    '--up',
    'y',
    '--method',
    'greedy',
    '-o',
    file('blender.obj'),
  );
  expect(tinsmith('verify', file('blender.obj'), '--method', 'greedy').stdout).toMatch(/^Proved: /);
});

test('GDAL finds the GeoJSON where it puts the points itself', (context) => {
  needTool(context, 'ogrinfo');
  expect(tinsmith('mesh', square, '--crs', 'EPSG:32632', '-o', file('square.geojson')).status).toBe(0);
  const layer = spawnSync('ogrinfo', ['-al', '-so', file('square.geojson')], { encoding: 'utf8' }).stdout;
  const corner = spawnSync('gdaltransform', ['-s_srs', 'EPSG:32632', '-t_srs', 'EPSG:4326'], {
    input: '500000 5400000',
    encoding: 'utf8',
  });
  const [longitude, latitude] = corner.stdout.split(' ').map((value) => Number(value).toFixed(6));
  expect(layer).toContain('Feature Count: 4');
  expect(layer).toContain(`Extent: (${longitude}, ${latitude})`);
});

test.for([
  ['two.csv', 'x,y,z\n0,0,0\n1,1,1\n', /two\.csv: .*at least three/],
  ['line.csv', 'x,y,z\n0,0,0\n1,1,1\n2,2,5\n', /line\.csv: .*one line/],
  ['cut.las', 'LASF\0\0\0\0', /cut\.las: /],
] as const)('%s is refused by name, and nothing is written', ([name, text, cause]) => {
  const input = file(name, text);
  const before = readdirSync(dirname(input));
  const { status, stdout, stderr } = tinsmith('mesh', input, '-o', file('refused.obj'), '--json');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(readdirSync(dirname(input))).toEqual(before);
});

test.for([
  [['mesh', square]],
  [['mesh', square, '-o', file('a.obj'), '--method', 'best']],
  [['mesh', square, '-o', file('a.obj'), '--algorithm', 'ears']],
  [['mesh', square, '-o', file('a.obj'), '--max-edge', '-1']],
  [['mesh', square, '-o', file('a.doc')]],
  [['mesh', square, '-o', file('a.obj'), '--method', 'greedy', '--norm', 'l1']],
  [['verify', square]],
  [['mehs', square]],
])('bad usage exits with 2: %#', ([args]) => {
  expect(tinsmith(...args).status).toBe(2);
  expect(existsSync(file('a.obj'))).toBe(false);
});

test('crs finds a system by its name', () => {
  expect(tinsmith('crs', 'british', 'national', 'grid', '--json').json.systems[0].epsg).toBe(27700);
});

test('a mesh with lines from field codes is proved against its point file', () => {
  const survey = file('coded.csv', 'x,y,z,code\n0,0,1,EP\n10,0,1,EP\n5,1,2,GS\n5,-1,2,GS\n');
  const codes = ['--codes', 'EP', '--codes', 'TOE'];
  tinsmith('mesh', survey, ...codes, '-o', file('coded.obj'));
  const verify = ['verify', file('coded.obj'), '--method', 'delaunay'];
  expect(tinsmith(...verify).status).toBe(1);
  expect(tinsmith(...verify, '--breaklines', survey, ...codes).stdout).toMatch(/^Proved: /);
});

test('a surface is valid though its source lines are rounded', () => {
  const rounded = file(
    'rounded.xml',
    `<LandXML><Surfaces><Surface><SourceData><Breaklines><Breakline><PntList3D>0.001 0 1 10 9.999 1</PntList3D></Breakline></Breaklines></SourceData>
    <Definition><Pnts><P id="1">0 0 1</P><P id="2">0 10 1</P><P id="3">10 10 1</P><P id="4">10 0 1</P></Pnts>
    <Faces><F>1 2 3</F><F>1 3 4</F></Faces></Definition></Surface></Surfaces></LandXML>`,
  );
  expect(tinsmith('verify', rounded, '--method', 'keep').stdout).toMatch(/^Proved: /);
});
