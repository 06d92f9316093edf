import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tinsmith } from '../support/command.ts';

const folder = mkdtempSync(join(tmpdir(), 'graph-'));
afterAll(() => rmSync(folder, { recursive: true }));
const input = join(folder, 'yard.csv');
writeFileSync(input, 'x,y,z\n500000,5400000,1\n500030,5400000,2\n500030,5400040,3\n500000,5400040,4\n');
const graph = (output: string, ...args: string[]) =>
  tinsmith('graph', input, '--crs', '32632', '-o', join(folder, output), '--json', ...args);

test('writes a spanning tree to GeoJSON, by its long name', () => {
  expect(graph('tree.geojson', '--kind', 'minimum-spanning-tree').json).toMatchObject({
    kind: 'mst',
    lines: 3,
    length: 100,
  });
  expect(JSON.parse(readFileSync(join(folder, 'tree.geojson'), 'utf8')).features).toHaveLength(3);
});

test('clips cells, and tells of those outside the box', () => {
  const { json } = graph('cells.dxf', '--kind', 'voronoi', '--clip', '500000,5400000,500030,5400010');
  expect(json).toMatchObject({ lines: 2, length: 100 });
  expect(json.warnings.join()).toMatch(/Left out 2 cells/);
  expect(readFileSync(join(folder, 'cells.dxf'), 'utf8').match(/^POLYLINE/gm)).toHaveLength(2);
});

test('cells are polygons in GeoJSON', () => {
  graph('cells.geojson', '--kind', 'voronoi');
  const { features } = JSON.parse(readFileSync(join(folder, 'cells.geojson'), 'utf8'));
  const [ring] = features[0].geometry.coordinates;
  expect([features[0].geometry.type, ring[0]]).toEqual(['Polygon', ring.at(-1)]);
});

test('refuses an unknown kind', () => {
  expect(graph('none.dxf', '--kind', 'gabriel')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Use voronoi'),
  });
});
