import { readFileSync } from 'node:fs';
import { corpusFile, needCorpus } from '../../test/support/outside.ts';
import { SAMPLE } from '../serve.ts';
import {
  button,
  csv,
  difference,
  dismissNotices,
  drawn,
  dropFiles,
  expect,
  picture,
  planeRows,
  step,
  test,
} from './fixture.ts';

const linesOf = (path: string, start: string) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith(start));

test('opens a file, draws other triangles for each method, and exports them', async ({
  launch,
  write,
}, info) => {
  const host = await launch();
  const { page } = host;
  const file = write('Südhang 測量 (1).csv', readFileSync(SAMPLE));
  const rows = linesOf(file, '')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(',').map(Number));
  await host.choose([file], () => button(page, 'Open files').click());
  await button(page, 'Use these columns').click();
  await drawn(page);
  await expect(step(page, 'Data')).toContainText(`${rows.length.toLocaleString('en')} points read`);

  // The full table may widen its panel, and that would move every pixel of the view.
  await button(page, 'Compare all methods').click();
  await expect(page.getByTestId('verdict')).toBeVisible();
  const pictures = [];
  const faces = [];
  for (const method of ['Delaunay', 'Greedy', 'Minmax']) {
    await page.getByRole('radio', { name: method }).check();
    await drawn(page, method);
    pictures.push(await picture(page));
    const path = info.outputPath(`${method}.obj`);
    await button(page, 'Export').click();
    await page.getByRole('radio', { name: 'Rhino' }).check();
    await host.save(path, () => button(page, 'Export OBJ').click());

    const vertices = linesOf(path, 'v ').map((line) => line.split(' ').slice(1).map(Number).join());
    expect(vertices.sort()).toEqual(
      rows.map(([, north, east, height]) => [east, north, height].join()).sort(),
    );
    faces.push(linesOf(path, 'f ').sort());
    await expect(page.getByTestId('caption')).toContainText(
      `${faces.at(-1)!.length.toLocaleString('en')} triangles`,
    );
    await dismissNotices(page);
  }
  expect(new Set(faces.map(String)).size).toBe(3);
  expect(difference(pictures[0], pictures[1])).toBeGreaterThan(0.002);
  expect(difference(pictures[0], pictures[2])).toBeGreaterThan(0);
  await expect(page.getByRole('columnheader')).toHaveText(['Delaunay', 'Greedy', 'Minmax']);

  await page.getByRole('radio', { name: 'Delaunay' }).check();
  await drawn(page);
  expect(difference(pictures[0], await picture(page))).toBe(0);
});

test('exports the sample to every target', async ({ launch }, info) => {
  const host = await launch();
  const { page } = host;
  await button(page, 'Try the sample').click();
  await drawn(page);
  await expect(page.getByText('Synthetic sample')).toBeVisible();
  const signatures = [
    ['Civil 3D', 'xml', /<LandXML/],
    ['AutoCAD', 'dxf', /3DFACE/],
    ['QGIS', 'geojson', /\[9\.16\d+, ?48\.78\d+, ?2\d\d/],
    ['Blender', 'obj', /^v -?\d{1,3}(\.\d+)? -?\d{1,3}(\.\d+)? -?\d{1,3}(\.\d+)?$/m],
    ['CloudCompare', 'ply', /^ply\nformat binary/],
    ['3D printing', 'stl', /^[^]{84}([^]{50})+$/],
    ['Elevation model', 'tif', /^II\*/],
  ] as const;
  for (const [target, extension, signature] of signatures) {
    const path = info.outputPath(`surface.${extension}`);
    await button(page, 'Export').click();
    await page.getByRole('radio', { name: target }).check();
    await host.save(path, () => button(page, /^Export \w/).click());
    expect(signature.test(readFileSync(path, 'latin1')), target).toBe(true);
  }
});

test('previews a point file, so that swapped columns can be mended', async ({ launch, write }) => {
  const rows = planeRows(5).map(
    ([east, north, height], i) => `${i + 1},${east},${north},${height},<b>peg</b>`,
  );
  const { page } = await launch(write('no header.txt', rows.join('\n')));
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('E 5,200,000 to 5,200,040');
  await expect(dialog.getByRole('cell', { name: '<b>peg</b>' }).first()).toBeVisible();
  await button(page, 'Swap easting and northing').click();
  await expect(dialog).toContainText('E 600,000 to 600,040');
  await button(page, 'Use these columns').click();
  await drawn(page);

  await page.locator('canvas.ground').hover();
  await expect(page.getByTestId('position')).toContainText(/E 600,0\d\d.*N 5,200,0\d\d/);
});

test('each step of the recipe says what it did', async ({ launch, write }) => {
  const host = await launch(write('west.csv', csv(planeRows(5))));
  const { page } = host;
  await button(page, 'Use these columns').click();
  await expect(step(page, 'Method')).toContainText('32 triangles');

  const more = write(
    'more.csv',
    csv([
      [600_010, 5_200_010, 70],
      [600_020.05, 5_200_020, 53],
      [600_140, 5_200_020, 55],
    ]),
  );
  await host.choose([more], () => button(page, 'Add files').click());
  await button(page, 'Use these columns').click();
  await expect(step(page, 'Data')).toContainText('28 points read');
  await expect(step(page, 'Clean')).toContainText('1 merged, 27 used');
  await expect(page.getByTestId('legend')).toContainText('60.8');

  await page.getByLabel('Duplicates').selectOption({ label: 'Highest height' });
  await expect(page.getByTestId('legend')).toContainText('70.0');
  await page.getByLabel('Snap within').fill('near');
  await expect(page.getByRole('alert')).toContainText('Enter a length');
  await page.getByLabel('Snap within').fill('0,1');
  await page.keyboard.press('Enter');
  await expect(step(page, 'Clean')).toContainText('2 merged, 26 used');

  await expect(page.getByRole('row', { name: 'Plan area' })).toContainText('3,600');
  await page.getByLabel('Long edges').selectOption({ label: 'Trim at a length' });
  await expect(step(page, 'Constrain')).toContainText('4 triangles left out');

  await page.getByLabel('System').click();
  await page.getByLabel('Search systems').fill('wgs 84 utm 33n');
  await page.getByRole('radio', { name: /EPSG:32633/ }).check();
  await button(page, 'Use this system').click();
  await expect(page.getByRole('row', { name: 'Plan area' })).toContainText(/m²\)\s*1,600/);

  await button(page, 'Remove more.csv').click();
  await expect(step(page, 'Data')).toContainText('25 points read');
  await button(page, 'Remove west.csv').click();
  await expect(button(page, 'Try the sample')).toBeVisible();
});

test('an imported surface keeps its own triangles until a method is chosen', async ({ launch, write }) => {
  // A kite split along its long diagonal, which no method would choose.
  const { page } = await launch(
    write('kite.obj', 'v 0 0 0\nv 10 -2 1\nv 20 0 0\nv 10 2 1\nf 1 2 3\nf 1 3 4\n'),
  );
  await drawn(page, 'Imported');
  await page.getByRole('radio', { name: 'Delaunay' }).check();
  await expect(page.getByRole('row', { name: 'Longest inner' }).getByRole('cell')).toHaveText([
    '20.00',
    '4.00',
  ]);
});

test('takes a dropped file', async ({ launch, write }) => {
  const { page } = await launch();
  await expect(button(page, 'Open files')).toBeVisible();
  await dropFiles(page, [write('dropped.csv', csv(planeRows(4)))], 600, 300);
  await button(page, 'Use these columns').click();
  await expect(step(page, 'Method')).toContainText('18 triangles');
});

test('filters LiDAR by class', async ({ launch }) => {
  needCorpus(test);
  const file = 'lidar/topography-lakes.laz';
  const manifest = JSON.parse(readFileSync(corpusFile('manifest.json'), 'utf8'));
  const { classes } = (manifest.files ?? manifest).find(
    (entry: { file: string }) => entry.file === file,
  ).expect;
  const { page } = await launch(corpusFile(file));
  await expect(step(page, 'Data')).toContainText(`${classes[2].toLocaleString('en')} kept`);
  await page.getByLabel('Classes').selectOption({ label: 'Choose…' });
  await page.getByRole('checkbox', { name: 'Water' }).check();
  await expect(step(page, 'Data')).toContainText(`${(classes[2] + classes[9]).toLocaleString('en')} kept`);
});

for (const file of [
  'lidar/ahn3-delft-1.laz',
  'lidar/topography-lakes.laz',
  'raster/zion-srtm-uint16.tif',
  'survey/independence-park-pnezd.asc',
]) {
  test(`meshes ${file} by each method, and exports what it shows`, async ({ launch }, info) => {
    needCorpus(test);
    test.slow();
    const host = await launch(corpusFile(file));
    const { page } = host;
    if (file.startsWith('survey')) await button(page, 'Use these columns').click();
    for (const method of ['Delaunay', 'Greedy', 'Minmax']) {
      const path = info.outputPath(`${method}.obj`);
      await page.getByRole('radio', { name: method }).check();
      // A click waits for as long as the test may run, which a busy machine can need.
      await button(page, 'Export').click();
      await page.getByRole('radio', { name: 'Rhino' }).check();
      await host.save(path, () => button(page, 'Export OBJ').click());
      const faces = linesOf(path, 'f ').length.toLocaleString('en');
      await expect(page.getByTestId('caption')).toContainText(`${method}${faces} triangles`);
    }
  });
}
