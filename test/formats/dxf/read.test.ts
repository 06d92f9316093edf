import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDxf } from '../../../src/formats/dxf/read.ts';
import { readLinework } from '../../../src/formats/linework.ts';
import { corners, near, positions, python, readWith, refusal, saved, scratch } from '../exchange/support.ts';

const drawing = (entities: string) =>
  `0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.split(/\s+/).join('\n');
const LINE = '0 LINE 8 Kerb 10 0 20 0 30 5 11 4 21 0 31 6';

/** Has ezdxf draw `script` in each version, as text and as binary. */
function drawn(context, versions: string[], script: string) {
  const files = versions.flatMap((version) => ['asc', 'bin'].map((kind) => [version, kind, scratch('dxf')]));
  const program = `
for version, kind, path in args:
    doc = ezdxf.new(version)
    space = doc.modelspace()
${script.replace(/^/gm, '    ')}
    doc.saveas(path, fmt=kind)`;
  return { result: python(context, 'ezdxf', program, ...files), paths: files.map((file) => file[2]) };
}

function distanceToPath([x, y, z]: number[], path: number[][]) {
  const distances = path.slice(1).map((b, i) => {
    const step = b.map((value, k) => value - path[i][k]);
    const offset = [x, y, z].map((value, k) => value - path[i][k]);
    const along = Math.max(
      0,
      Math.min(1, step.reduce((sum, value, k) => sum + value * offset[k], 0) / Math.hypot(...step) ** 2),
    );
    return Math.hypot(...offset.map((value, k) => value - along * step[k]));
  });
  return Math.min(...distances);
}

test('curves in any plane lie within the tolerance of where ezdxf puts them', async (context) => {
  const { result, paths } = drawn(
    context,
    ['R2000', 'R2018'],
    `for normal in [(0, 0, 1), (0, 0, -1), (0.3, -0.2, 0.9), (0.01, 0.01, 1)]:
    style = {'extrusion': ezdxf.math.Vec3(normal).normalize(), 'layer': 'Böschung'}
    space.add_lwpolyline([(0, 0, 0.5), (30, 0, -2), (30, 9, 0), (5, 20, 1)], 'xyb', close=True, dxfattribs={**style, 'elevation': 12})
    space.add_polyline2d([(1, 1, -0.3), (8, 2, 0), (9, 9, 0)], 'xyb', dxfattribs={**style, 'elevation': (0, 0, 7)})
    space.add_arc((3, 4, 5), 20, 300, 40, dxfattribs=style)
    space.add_circle((3, 4, 5), 2, dxfattribs=style)
parts = lambda entity: entity.virtual_entities() if 'POLYLINE' in entity.dxftype() else [entity]
points = lambda part: [part.dxf.start, part.dxf.end] if part.dxftype() == 'LINE' else part.flattening(0.0005)
result = [[list(point) for part in parts(entity) for point in points(part)] for entity in space]`,
  );
  for (const path of paths) {
    const { breaklines, warnings } = await readWith(readLinework, path, { layers: ['BÖSCHUNG'] });
    expect(breaklines).toHaveLength(16);
    expect(warnings).toMatch(/24 arcs by chords that stray at most 0.005/);
    breaklines.map(positions).forEach((ours, i) => {
      expect(Math.max(...result[i].map((point) => distanceToPath(point, ours)))).toBeLessThanOrEqual(0.005);
    });
  }
});

test('faces of every kind, in old and new drawings', async (context) => {
  const { paths } = drawn(
    context,
    ['R12', 'R2018'],
    `square = lambda x: [(x, 0, 1), (x + 1, 0, 1), (x + 1, 1, 1), (x, 1, 1)]
space.add_3dface(square(0))
space.add_polyface().append_faces([square(1), square(2)[:3]])
grid = space.add_polymesh((2, 2))
for place, point in zip([(0, 0), (1, 0), (1, 1), (0, 1)], square(3)): grid.set_mesh_vertex(place, point)
if version == 'R12': space.add_3dface(square(4))
else:
    with space.add_mesh().edit_data() as data: data.add_face(square(4))
space.add_text('note').set_xdata('ACAD', [(1000, 'x'), (1040, 1.5), (1070, 3), (1071, 70000), (1004, b'ab')])
doc.layout().add_3dface(square(50))
doc.blocks.new('tree').add_3dface(square(60))
result = None`,
  );
  const halves = (x: number) => [
    [x, 0, 1],
    [x + 1, 0, 1],
    [x + 1, 1, 1],
    [x, 0, 1],
    [x + 1, 1, 1],
    [x, 1, 1],
  ];
  for (const path of paths) {
    const dataset = await readWith(readDxf, path);
    expect(corners(dataset)).toEqual([
      ...halves(0),
      ...halves(1),
      ...halves(2).slice(0, 3),
      ...halves(3),
      ...halves(4),
    ]);
    expect(dataset).toMatchObject({
      read: 12,
      warnings: expect.stringMatching(/skipped 1 TEXT.*paper space/),
    });
  }
  const binary = readFileSync(paths[3]);
  const cut = saved('dxf', binary.subarray(0, binary.indexOf('3DFACE', binary.indexOf('ENTITIES')) + 60));
  await expect(readWith(readDxf, cut)).rejects.toMatchObject(refusal(/cut short/));
});

test('lines with no heights get NaN, and a stray zero is flagged', async () => {
  const flat = '0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 4 20 4';
  const slip = '0 LINE 10 1 20 2 30 0 11 4 21 0 31 140';
  const { breaklines, warnings } = await readWith(
    readLinework,
    saved('dxf', drawing(`${flat} ${slip} 0 SPLINE 0 INSERT`)),
  );
  expect(breaklines.map(({ z }) => [...z])).toEqual([
    [NaN, NaN, NaN, NaN],
    [0, 140],
  ]);
  expect(warnings).toMatch(/skipped 1 SPLINE, 1 INSERT.*\n.*1 line at height 0.*\n.*first at 1, 2/);
});

test('a drawing without faces gives its points, or else its lines', async () => {
  const points = await readWith(readDxf, saved('dxf', drawing(`${LINE} 0 POINT 10 1 20 2 30 3`)));
  expect(positions(points)).toEqual([[1, 2, 3]]);
  expect(points.warnings).toMatch(/skipped 1 LINE/);
  const lines = await readWith(readDxf, saved('dxf', drawing(LINE)));
  expect(positions(lines)).toEqual(
    near([
      [0, 0, 5],
      [4, 0, 6],
    ]),
  );
  expect(lines.lines.breaklines).toHaveLength(1);
});

test.for(
  [
    [drawing(LINE).slice(0, -20), /cut short/],
    [drawing(LINE.replace('31 6', '31 6,5')), /line 6: a LINE has "6,5"/],
    [drawing('0 3DFACE 10 0 20 0'), /lacks group 11/],
    [drawing('0 POLYLINE 70 16 71 30000 72 30000 0 SEQEND'), /claims 30000 by 30000/],
    [drawing('0 CIRCLE 10 0 20 0 40 1e9'), /larger than any site/],
    [drawing('0 LINE 10 0 20 0 11 1 21 1'), /--breaklines/],
    ['AC1032\0\0\0', /DWG/],
    ['Dear surveyor', /line 1 should be a DXF group code/],
  ].map(([text, message]) => ({ text, message })),
)('refuses with $message', async ({ text, message }) => {
  await expect(readWith(readDxf, saved('dxf', text))).rejects.toMatchObject(refusal(message));
});

test('a layer that is not there is named, with those that are', async () => {
  const path = saved('dxf', drawing(LINE));
  await expect(readWith(readLinework, path, { layers: ['Ditch'] })).rejects.toMatchObject(
    refusal(/"Ditch".*"Kerb"/),
  );
  expect((await readWith(readLinework, path, { layers: ['Ditch', 'kerb'] })).warnings).toMatch(
    /nothing on "Ditch"/,
  );
});
