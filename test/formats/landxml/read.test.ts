import { expect, test } from 'vitest';
import { asConstraints } from '../../../src/engine/constraints.ts';
import { readLandXml } from '../../../src/formats/landxml/read.ts';
import { readLinework } from '../../../src/formats/linework.ts';
import { near, positions, readWith, refusal, saved, site, written } from '../exchange/support.ts';

const POINTS = '<P id="7">0 0 5</P><P id="9">0 4 6</P><P id="4000000000">3 4 7</P><P id="1">3 0 8</P>';
const surface = ({
  name = 'A',
  source = '',
  points = POINTS,
  faces = '<F>7 4000000000 9</F><F i="1">7 1 9</F>',
} = {}) =>
  `<Surface name="${name}"><SourceData>${source}</SourceData>
   <Definition surfType="TIN"><Pnts>${points}</Pnts><Faces>${faces}</Faces></Definition></Surface>`;
const landXml = (body: string, units = '<Metric linearUnit="meter"/>') =>
  `<LandXML><Units>${units}</Units>${body}</LandXML>`;
const breakline = (list: string) => `<Breakline><PntList3D>${list}</PntList3D></Breakline>`;
const read = (text: string | Uint8Array, options = {}) => readWith(readLandXml, saved('xml', text), options);

test('northing comes first, winding is kept and invisible faces are not', async () => {
  const text = `<?xml version="1.0" encoding="UTF-16"?>${landXml(surface())}`;
  const prefixed = landXml(surface()).replace(/<(\/?)/g, '<$1lx:');
  for (const content of [`\n${text}`, prefixed, Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()]) {
    const dataset = await read(content);
    expect(positions(dataset)).toEqual([
      [0, 0, 5],
      [4, 0, 6],
      [4, 3, 7],
      [0, 3, 8],
    ]);
    expect([...dataset.triangles]).toEqual([0, 2, 1]);
    expect(dataset.details).toMatchObject({ faces: { visible: 1, invisible: 1 }, computedArea2D: 6 });
  }
});

test('one of several surfaces is picked, by name in its declared code page or with a warning', async () => {
  const text = landXml(
    `${surface()}${surface({ name: '\xC4\xEE\xF0' })}<CgPoints><CgPoint>1 2 3</CgPoint></CgPoints>`,
  );
  const bytes = Buffer.from(`<?xml version="1.0" encoding="windows-1251"?>${text}`, 'latin1');
  expect(await read(bytes)).toMatchObject({
    read: 8,
    filtered: { surface: 4 },
    warnings: expect.stringMatching(/"Дор", "CgPoints"/),
  });
  expect(await read(bytes, { surface: 'дор' })).toMatchObject({
    read: 4,
    warnings: '',
    details: { surface: 'Дор' },
  });
  expect(positions(await read(bytes, { surface: 'CgPoints' }))).toEqual([[2, 1, 3]]);
  await expect(read(bytes, { surface: 'B' })).rejects.toMatchObject(refusal(/It has "A", "Дор"/));
});

test('a zero is false only where the surface contradicts it', async () => {
  const source = breakline('0 0 0 0 4 0') + breakline('0 0 0 3 4 7');
  const heights = ({ lines }) => lines.breaklines.map(({ z }) => [...z]);
  const inland = await read(landXml(surface({ source })));
  expect(heights(inland)).toEqual([
    [NaN, NaN],
    [NaN, 7],
  ]);
  expect(inland.warnings).toMatch(/height of 0 on 2 lines/);
  const shore = await read(
    landXml(surface({ source, points: POINTS.replace('0 0 5', '0 0 0').replace('0 4 6', '0 4 0') })),
  );
  expect(heights(shore)).toEqual([
    [0, 0],
    [0, 7],
  ]);
  expect(shore.warnings).toBe('');
});

test('boundaries are closed and sorted by type', async () => {
  const ring = (type: string) => `<Boundary bndType="${type}"><PntList2D>0 0 0 4 3 4</PntList2D></Boundary>`;
  const { lines, warnings } = await read(
    landXml(surface({ source: ['outer', 'void', 'void', 'island', 'texture'].map(ring).join('') })),
  );
  expect([lines.breaklines.length, lines.boundaries.length, lines.holes.length]).toEqual([0, 1, 2]);
  expect(asConstraints(lines).map(({ role }) => role)).toEqual(['boundary', 'hole', 'hole', 'island']);
  expect(positions(lines.boundaries[0])).toEqual([
    [0, 0, NaN],
    [4, 0, NaN],
    [4, 3, NaN],
    [0, 0, NaN],
  ]);
  expect(warnings).toMatch(/1 of type "texture"/);
});

test('millimetres become metres', async () => {
  const dataset = await read(landXml(surface(), '<Metric linearUnit="millimeter"/>'));
  expect(dataset).toMatchObject({ max: [0.004, 0.003, 0.008], reference: { xyUnit: 'metre' } });
  expect(dataset.warnings).toMatch(/from millimeter to metre/);
});

test('without a TIN, the source data is the surface', async () => {
  const source = `<DataPoints><PntList3D>9 9 9</PntList3D></DataPoints><Contour elev="2"><PntList2D>0 0 1 0</PntList2D></Contour>`;
  const dataset = await read(landXml(surface({ source, points: '', faces: '' })));
  expect(positions(dataset)).toEqual([
    [9, 9, 9],
    [0, 0, 2],
    [0, 1, 2],
  ]);
  expect(dataset.triangles).toBeUndefined();
});

test('our own breaklines come back', async () => {
  const { lines } = await readWith(readLandXml, (await written(site(), 'xml')).path);
  expect(lines.breaklines.map(positions)).toEqual([positions(site()).slice(0, 3)]);
});

test('plan features are linework, with their curves on the right side', async () => {
  const text =
    landXml(`<CgPoints><CgPoint name="a">0 -20 1</CgPoint></CgPoints><PlanFeature name="kerb"><CoordGeom>
    <Line><Start pntRef="a"/><End>0 -10 1</End></Line>
    <Curve rot="cw"><Start>0 -10 1</Start><Center>0 0</Center><End>0 10 3</End></Curve><Spiral/></CoordGeom></PlanFeature>`);
  const { breaklines, warnings } = await readWith(readLinework, saved('xml', text));
  const path = positions(breaklines[0]);
  expect([breaklines.length, breaklines[0].label, path[0], path.at(-1)]).toEqual([
    1,
    'kerb',
    [-20, 0, 1],
    [10, 0, 3],
  ]);
  expect(path.length).toBeGreaterThan(40);
  for (const [x, y] of path.slice(2, -1)) expect([Math.hypot(x, y), y > 0]).toEqual(near([10, true]));
  expect(warnings).toMatch(/1 Spiral/);
});

test.for(
  [
    [landXml(surface()).slice(0, -30), /cut short/],
    [landXml(surface({ faces: '<F>7 9 2</F>' })), /names point 2/],
    [landXml(surface({ points: `${POINTS}<P id="7">1 1 1</P>` })), /two points with the id 7/],
    [landXml(surface({ points: '<P id="1">1 1</P>' })), /line 2: <P> needs/],
    [landXml(surface({ points: '<P id="1">1,5 1 1</P>' })), /"1,5"/],
    [landXml(surface({ source: breakline('1 2 3 4') })), /4 numbers/],
    [`<!DOCTYPE LandXML [<!ENTITY a "1 2 3">]>${landXml('<CgPoint>&a;</CgPoint>')}`, /entities/],
    [landXml('<a>'.repeat(1e5)), /nested/],
    ['<kml/>', /"kml"/],
  ].map(([text, message]) => ({ text, message })),
)('refuses with $message', async ({ text, message }) => {
  await expect(read(text)).rejects.toMatchObject(refusal(message));
});
