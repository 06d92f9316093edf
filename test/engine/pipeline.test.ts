import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods.ts';
import { buildSurface, type GroundCache, prepareSite } from '../../src/engine/pipeline.ts';
import { proveFile } from '../../src/engine/proof.ts';
import type { Recipe } from '../../src/engine/recipe.ts';
import { writeSurface } from '../../src/formats/write.ts';
import { corpusFile, hasCorpus, needCorpus } from '../support/outside.ts';
import { scratchFiles } from '../support/reading.ts';
import { lattice, samplerOf, shapeOf } from '../support/site.ts';

const silent = { progress() {}, warn() {} };
const file = scratchFiles();
const mesh = async (recipe: Recipe) => buildSurface(await prepareSite(recipe, silent), recipe, silent);

async function meshAndProve(recipe: Recipe & { method: (typeof METHODS)[number] }, options = {}) {
  const { surface, report } = await mesh(recipe);
  const path = file('surface.obj', '');
  await writeSurface(surface, path, {}, silent);
  return { surface, report, path, proof: await proveFile(path, { ...recipe, ...options }, silent) };
}

const corners = lattice(11);
const rows = Array.from(
  { length: 121 },
  (_, i) => `${500_000 + corners[2 * i]},${5_400_000 + corners[2 * i + 1]},${corners[2 * i]}`,
);
const inputs = [file('slope.csv', ['x,y,z', ...rows].join('\n'))];
const place = (...offsets: number[][]) => offsets.map(([x, y]) => [500_000 + x, 5_400_000 + y]);
const ring = (low: number, high: number) =>
  place([low, low], [high, low], [high, high], [low, high], [low, low]);
const geojson = (name: string, type: string, coordinates: unknown) => [
  file(name, JSON.stringify({ type, coordinates })),
];

describe('files of lines', () => {
  test('a polygon with a hole, as a boundary and as a hole', async () => {
    const polygon = geojson('ring.geojson', 'Polygon', [ring(1.5, 8.5), ring(3.5, 5.5)]);
    expect((await mesh({ inputs, boundary: polygon })).report.quality.area2d).toBe(45);
    expect((await mesh({ inputs, holes: polygon })).report.quality.area2d).toBe(55);
  });

  test('an outline drawn one side at a time is joined up', async () => {
    const [a, b, c, d] = ring(1.5, 8.5);
    const { report } = await mesh({
      inputs,
      boundary: geojson('sides.geojson', 'MultiLineString', [
        [b, c],
        [a, d],
        [a, b],
        [d, c],
      ]),
    });
    expect(report.quality.area2d).toBe(49);
    expect(report.points).toEqual({ read: 121, filtered: 72, merged: 0, thinned: 0, added: 4, used: 53 });
  });

  test('one drawing gives a breakline, a boundary and a hole, by layer', async () => {
    const polyline = (layer: string, vertices: number[][]) => [
      0,
      'LWPOLYLINE',
      8,
      layer,
      90,
      vertices.length,
      ...vertices.flatMap(([x, y]) => [10, x, 20, y]),
    ];
    const entities = [
      polyline('WALL', ring(6.5, 7.5)),
      polyline('SITE', ring(1.5, 8.5)),
      polyline('POND', ring(3.5, 5.5)),
    ];
    const drawing = [
      file('all.dxf', [0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF'].join('\n')),
    ];
    const layers = { layers: ['WALL'], boundaryLayers: ['SITE'], holeLayers: ['POND'] };
    const { report } = await mesh({
      inputs,
      breaklines: drawing,
      boundary: drawing,
      holes: drawing,
      ...layers,
    });
    expect(report).toMatchObject({
      lines: { breaklines: 1, boundaries: 1, holes: 1 },
      quality: { area2d: 45 },
    });
  });

  test('lines in degrees are brought to the site', async () => {
    const breaklines = geojson('degrees.geojson', 'LineString', [
      [9.00002, 48.75303],
      [9.00011, 48.75308],
    ]);
    const { surface } = await mesh({ inputs, crs: 32632, breaklines });
    const [start] = surface.breaklines[0];
    expect(surface.xy[2 * start]).toBeCloseTo(500_001.47, 2);
    expect(surface.z[start]).toBeCloseTo(1.47, 2);
  });

  test.for(['rim', 'all'] as const)(
    'a draped line that runs off the data does not stop trimming by %s',
    async (trim) => {
      const spur = [file('spur.csv', ['x,y,z', ...rows, '500040,5400005,1'].join('\n'))];
      const breaklines = geojson('off.geojson', 'LineString', place([-5, 2.5], [3, 2.5]));
      const { report } = await mesh({ inputs: spur, breaklines, maxEdge: 3, trim });
      expect(report.quality.area2d).toBe(100);
    },
  );

  const drawing = (name: string, units: number, ...entities: unknown[]) => [
    file(
      name,
      [
        0,
        'SECTION',
        2,
        'HEADER',
        9,
        '$INSUNITS',
        70,
        units,
        0,
        'ENDSEC',
        0,
        'SECTION',
        2,
        'ENTITIES',
        ...entities.flat(),
        0,
        'ENDSEC',
        0,
        'EOF',
      ].join('\n'),
    ),
  ];
  const segment = ([a, b]: number[][], z = 0) => [
    0,
    'LINE',
    10,
    a[0],
    20,
    a[1],
    30,
    z,
    11,
    b[0],
    21,
    b[1],
    31,
    z,
  ];
  const startOf = ({ surface: { xy, z, breaklines } }: Awaited<ReturnType<typeof mesh>>) => {
    const [start] = breaklines[0];
    return [xy[2 * start], xy[2 * start + 1], z[start]];
  };

  test.for([2, 6])('a drawing that falls on the site is not scaled by its unit, number %i', async (units) => {
    const breaklines = drawing('template.dxf', units, segment(place([2.5, 2.5], [7.5, 2.5]), 4));
    const built = await mesh({ inputs, xyUnit: 'US survey foot', breaklines });
    expect(startOf(built)).toEqual([500_002.5, 5_400_002.5, 4]);
    expect(built.report.warnings.join()).toMatch(/template.dxf: .*not scaled/);
  });

  test('a drawing that fits the site only in its own unit is converted', async () => {
    const inMetres = place([2.5, 2.5], [7.5, 2.5]).map((end) => end.map((value) => value * 0.3048));
    const built = await mesh({
      inputs,
      xyUnit: 'foot',
      breaklines: drawing('metres.dxf', 6, segment(inMetres, 0.3048)),
    });
    expect(startOf(built)).toEqual([500_002.5, 5_400_002.5, 1].map((value) => expect.closeTo(value, 6)));
    expect(built.report.warnings.join()).toMatch(/converted to the foot/);
  });

  test("lines in the site's system have its unit of height", async () => {
    const coordinates = place([2.5, 2.5], [7.5, 2.5]).map((end) => [...end, 4]);
    const text = JSON.stringify({
      type: 'LineString',
      coordinates,
      crs: { properties: { name: 'EPSG:32632' } },
    });
    const built = await mesh({ inputs, crs: 32632, zUnit: 'foot', breaklines: [file('grid.geojson', text)] });
    expect(startOf(built)[2]).toBe(4);
  });

  test('GeoJSON in small grid coordinates is not taken for degrees', async () => {
    const local = [file('local.csv', 'x,y,z\n0,0,1\n80,0,1\n80,80,1\n0,80,1')];
    const boundary = geojson('small.geojson', 'Polygon', [
      [
        [0, 0],
        [50, 0],
        [50, 50],
        [0, 50],
        [0, 0],
      ],
    ]);
    expect((await mesh({ inputs: local, crs: 32632, boundary })).report.quality.area2d).toBe(2500);
  });

  test('an arc closes an outline whose lines end within rounding of it', async () => {
    const [from, to] = [30, 210].map((angle) =>
      [Math.cos, Math.sin].map((along) => Number((5 + 2 * along((angle * Math.PI) / 180)).toFixed(6))),
    );
    const arc = [0, 'ARC', 10, 500_005, 20, 5_400_005, 40, 2, 50, 30, 51, 210];
    const circle = [0, 'CIRCLE', 10, 500_008, 20, 5_400_002, 40, 1];
    const { report } = await mesh({
      inputs,
      holes: drawing('pond.dxf', 0, arc, segment(place(from, to)), circle),
    });
    expect(report.quality.area2d).toBeCloseTo(100 - 3 * Math.PI, 1);
  });

  test('a line with heights far from the points is flagged', async () => {
    const [near, far] = [place([2, 2], [5, 2]), place([900, 2], [905, 2])];
    const { report } = await mesh({
      inputs,
      breaklines: drawing('stray.dxf', 0, segment(near, 4), segment(far, 4)),
    });
    expect(report.warnings.join()).toMatch(/1 line with heights far from the points, the first at 500900/);
  });

  test('a step where an edge passes by a draped vertex is reported', async () => {
    const rough = rows.map((row, i) => row.replace(/[^,]+$/, String((i * i) % 7)));
    const recipe = {
      inputs: [file('rough.csv', ['x,y,z', ...rough].join('\n'))],
      breaklines: geojson('track.geojson', 'LineString', place([0.3, 1.2], [9.1, 7.7])),
    };
    for (const method of METHODS) {
      const { quality, warnings } = (await mesh({ ...recipe, method })).report;
      expect(/upright triangle/.test(warnings.join()), method).toBe(quality.minAngle < 1e-5);
      if (method !== 'minmax') expect(quality.minAngle < 1e-5).toBe(method === 'greedy');
    }
  });

  test('lines that miss the site are refused with both extents', async () => {
    const breaklines = geojson('far.geojson', 'LineString', place([900, 0], [950, 5]));
    await expect(mesh({ inputs, breaklines })).rejects.toThrow(
      /far.geojson: .*500900.000 to 500950.000.*500000.000 to 500010.000/,
    );
  });
});

test('an excluded point is left out and counted, and a stale one is reported', async () => {
  const { surface, report } = await mesh({
    inputs,
    excluded: [
      [500_010, 5_400_010, 10],
      [1, 2, 3],
    ],
  });
  expect(report).toMatchObject({ points: { filtered: 1, used: 120 }, filteredBy: { excluded: 1 } });
  expect(samplerOf(surface)(500_009.9, 5_400_009.9)).toBeNaN();
  expect(report.warnings.join()).toMatch(/no point at 1 excluded position/);
});

test('a crop that leaves nothing is refused', async () => {
  await expect(mesh({ inputs, bounds: [0, 0, 1, 1] })).rejects.toThrow(/slope.csv: .*--bounds/);
});

test('methods that share a triangulation give what they give alone', async () => {
  const recipe = {
    inputs,
    breaklines: geojson('ditch.geojson', 'LineString', place([0.3, 1.2], [9.1, 7.7])),
  };
  const site = await prepareSite(recipe, silent);
  const cache: GroundCache = {};
  for (const method of ['greedy', 'minmax', 'delaunay'] as const) {
    expect(shapeOf(buildSurface(site, { method }, silent, cache).surface)).toEqual(
      shapeOf((await mesh({ ...recipe, method })).surface),
    );
  }
});

const manifest = hasCorpus ? JSON.parse(readFileSync(corpusFile('manifest.json'), 'utf8')) : [];
const entries: { file: string; expect: Record<string, number & string> }[] = Array.isArray(manifest)
  ? manifest
  : manifest.files;

describe.for(METHODS)('real files under %s', (method) => {
  test.for([
    'lidar/ahn3-delft-1.laz',
    'lidar/topography-lakes.laz',
    'raster/zion-srtm-uint16.tif',
    'survey/independence-park-pnezd.asc',
  ])('%s is proved whole', async (name, context) => {
    needCorpus(context);
    const { proof } = await meshAndProve({ inputs: [corpusFile(name)], method, maxEdge: 'none' });
    expect(proof).toMatchObject({ ok: true, complete: true });
  });

  test('every point file gives the count and area of its hull', async (context) => {
    needCorpus(context);
    for (const { file: name, expect: known } of entries.filter((entry) => entry.expect.hullArea)) {
      const { report, proof } = await meshAndProve({
        inputs: [corpusFile(name)],
        columns: known.columns,
        method,
      });
      expect([report.triangles, report.points.used, proof.complete], name).toEqual([
        known.triangles,
        known.uniqueXY,
        true,
      ]);
      expect(report.quality.area2d / known.hullArea).toBeCloseTo(1, 9);
    }
  });

  test('no-data stays empty, thinned or not, and the proof says what it could not check', async (context) => {
    needCorpus(context);
    const raster = { inputs: [corpusFile('raster/holes-float32-min-nodata.tif')], method };
    const { report, proof, path } = await meshAndProve(raster);
    expect(report.quality.longestEdge).toBeLessThan(50);
    expect(proof).toMatchObject({ ok: true, complete: false, unchecked: [expect.stringMatching(/no data/)] });
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^f .*\n/m, ''));
    expect((await proveFile(path, { method }, silent)).ok).toBe(false);

    const thinned = await meshAndProve({ ...raster, tolerance: 2 });
    expect(thinned.report.quality.area2d / report.quality.area2d).toBeCloseTo(1, 9);
    expect(thinned.proof.ok).toBe(true);
  });

  test('dense LiDAR ground thins to 5 cm', async (context) => {
    needCorpus(context);
    const recipe = { inputs: [corpusFile('lidar/ahn3-delft-1.laz')], method, tolerance: 0.05 };
    const { surface, report, proof } = await meshAndProve(recipe);
    const { xy, z } = await prepareSite(recipe, silent);
    const heightAt = samplerOf(surface);
    // A point off the surface gives NaN, which fails.
    const worst = z.reduce(
      (most, height, i) => Math.max(most, Math.abs(height - heightAt(xy[2 * i], xy[2 * i + 1]))),
      0,
    );
    expect(worst).toBeLessThanOrEqual(0.05 + 1e-9);
    expect(report.maxError).toBeCloseTo(worst, 6);
    expect(report.points.used).toBeLessThan(z.length / 5);
    expect(proof.ok).toBe(true);
  });

  test('an OpenRoads terrain is meshed again from its points and lines', async (context) => {
    needCorpus(context);
    const twin = [corpusFile('landxml/openroads-twin-branch.xml')];
    const { surface, report, proof } = await meshAndProve(
      { inputs: twin, method },
      { breaklines: twin, boundary: twin },
    );
    expect(proof).toMatchObject({ ok: true, complete: true });
    expect(report).toMatchObject({ triangles: 21_838, lines: { breaklines: 2415, boundaries: 1 } });
    expect(report.quality.area2d).toBeCloseTo(55_466.0636, 3);
    if (method !== 'delaunay') return;
    const kept = await mesh({ inputs: twin });
    const theirs = new Set(shapeOf(kept.surface));
    expect(shapeOf(surface).filter((triangle) => theirs.has(triangle)).length).toBe(20_372);
    // The rest take the other, equally long diagonal of a symmetric trapezoid between two cross sections.
    expect(report.quality.totalLength).toBeCloseTo(kept.report.quality.totalLength, 6);
  });
});

test('every LandXML surface is kept with its own faces and areas', async (context) => {
  needCorpus(context);
  const surfaces = entries
    .filter((entry) => entry.file.startsWith('landxml/'))
    .flatMap(({ file: name, expect: known }) =>
      [known.surfaces ?? known]
        .flat()
        .map((surface) => ({ path: corpusFile(name), ...(surface as Record<string, never>) })),
    );
  const built = surfaces.filter((surface) => 'computedArea2D' in surface) as unknown as {
    path: string;
    name?: string;
    faces: { visible: number };
    computedArea2D: number;
    computedArea3D: number;
  }[];
  expect(built.length).toBe(7);
  for (const { path, name, faces, computedArea2D, computedArea3D } of built) {
    const { report } = await mesh({ inputs: [path], surface: name });
    expect([report.method, report.triangles], path).toEqual(['keep', faces.visible]);
    expect(report.quality.area2d / computedArea2D).toBeCloseTo(1, 9);
    expect(report.quality.area3d / computedArea3D).toBeCloseTo(1, 9);
  }
});
