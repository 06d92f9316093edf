import { readFileSync } from 'node:fs';
import { SAMPLE } from '../serve.ts';
import {
  button,
  cells,
  clickView,
  csv,
  drawn,
  dropFiles,
  expect,
  planeRows,
  settled,
  step,
  test,
} from './fixture.ts';

/** Lines about the corner of `planeRows`, as a drawing of 3D polylines, by layer. */
function drawing(layers: Record<string, number[][]>) {
  const vertex = ([x, y, z]: number[]) => [0, 'VERTEX', 10, 600_000 + x, 20, 5_200_000 + y, 30, z, 70, 32];
  const lines = Object.entries(layers).map(([layer, places]) => [
    0,
    'POLYLINE',
    8,
    layer,
    66,
    1,
    70,
    8,
    places.map(vertex),
    0,
    'SEQEND',
  ]);
  return [0, 'SECTION', 2, 'ENTITIES', lines, 0, 'ENDSEC', 0, 'EOF', ''].flat(4).join('\n');
}

const square = (low: number, high: number) => [
  [low, low, 0],
  [high, low, 0],
  [high, high, 0],
  [low, high, 0],
  [low, low, 0],
];

test('breaklines, layers, conflicts, a boundary and a hole, and undoing them', async ({ launch, write }) => {
  const host = await launch(write('plane.csv', csv(planeRows(11))));
  const { page } = host;
  await button(page, 'Use these columns').click();
  const crossing = drawing({
    KERB: [
      [12, 45, 70],
      [88, 45, 70],
    ],
    DITCH: [
      [45, 12, 40],
      [45, 88, 40],
    ],
  });
  await host.choose([write('lines.dxf', crossing)], () => button(page, 'Add breaklines').click());
  await page.getByText('Height conflicts').click();
  await expect(button(page, /E 600,045.0 N 5,200,045.0 30.000/)).toBeVisible();
  await page.getByLabel('Crossings').selectOption({ label: 'Lowest height' });
  await expect(step(page, 'Warnings')).toContainText('the low height stands');
  await page.getByText(/^Layers/).click();
  await page.getByRole('checkbox', { name: 'DITCH' }).uncheck();
  await expect(step(page, 'Constrain')).toContainText(/1 breakline(?!s)/);
  await expect(page.getByText('Height conflicts')).toBeHidden();

  await host.choose([write('site.dxf', drawing({ SITE: square(5, 95) }))], () =>
    button(page, 'Add boundary').click(),
  );
  await expect(cells(page, 'Plan area')).toHaveText(['8,100.0']);
  await host.choose([write('pit.dxf', drawing({ PIT: square(62, 82) }))], () =>
    button(page, 'Add holes').click(),
  );
  await expect(cells(page, 'Plan area')).toHaveText(['7,700.0']);
  await page.keyboard.press('Control+z');
  await button(page, 'Undo').click();
  await expect(cells(page, 'Plan area')).toHaveText(['10,000.0']);
  await page.keyboard.press('Control+Shift+z');
  await expect(cells(page, 'Plan area')).toHaveText(['8,100.0']);

  await host.choose([write('not lines.csv', '1,2,3')], () => button(page, 'Add holes').click());
  await expect(page.getByRole('alert')).toContainText('not lines.csv');
});

test('one dropped drawing serves as breaklines, boundary and holes, each by its own layers', async ({
  launch,
  write,
}) => {
  const { page } = await launch(write('plane.csv', csv(planeRows(11))));
  await button(page, 'Use these columns').click();
  await drawn(page);
  const file = write(
    'site.dxf',
    drawing({
      KERB: [
        [12, 45, 70],
        [88, 45, 70],
      ],
      SITE: square(5, 95),
      PIT: square(62, 82),
    }),
  );
  for (const [title, layer, y] of [
    ['Layers', 'KERB', 350],
    ['Boundary layers', 'SITE', 500],
    ['Hole layers', 'PIT', 650],
  ] as const) {
    await dropFiles(page, [file], 150, y);
    const fold = page.getByRole('group', { name: title, exact: true });
    await expect(fold).toContainText('3 of 3');
    await fold.locator('summary').click();
    await fold.getByRole('button', { name: `Only ${layer}` }).click();
  }
  await expect(step(page, 'Constrain')).toContainText('1 breakline, 1 boundary, 1 hole');
  await expect(cells(page, 'Plan area')).toHaveText(['7,700.0']);
});

test('a crop takes effect once it has four sides', async ({ launch, write }) => {
  const { page } = await launch(write('plane.csv', csv(planeRows(11))));
  await button(page, 'Use these columns').click();
  await page.getByText(/^Crop/).click();
  for (const [side, text] of Object.entries({
    West: '600,015.0',
    South: '5,200,015',
    East: '600055',
    North: '5200075',
  })) {
    await page.getByLabel(side, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }
  await expect(cells(page, 'Plan area')).toHaveText(['1,500.0']);
  await button(page, 'Remove the crop').click();
  await expect(cells(page, 'Plan area')).toHaveText(['10,000.0']);
});

test('probable blunders are listed, and excluded only when asked', async ({ launch, write }) => {
  const rows = [
    ...planeRows(7).map((row, i) => [i + 1, ...row]),
    ['BASE', 618_000, 5_200_000, 55],
    ['VOID', 600_015, 5_200_015, -9999],
  ];
  const { page } = await launch(write('gnss.csv', csv(rows, 'Point,Easting,Northing,Elevation')));
  await expect(page.getByRole('dialog')).toContainText('50 points shown, 1 far outside');
  await button(page, 'Use these columns').click();
  await expect(step(page, 'Clean')).toContainText('51 used');
  await button(page, 'Exclude probable blunder BASE').click();
  await expect(cells(page, 'Plan area')).toHaveText(['3,600.0']);
  await expect(step(page, 'Warnings')).toContainText('exclude it under Clean');
  await button(page, 'Exclude probable blunder VOID').click();
  await expect(step(page, 'Clean')).toContainText('49 used');
  await expect(page.getByText('Probable blunder')).toHaveCount(0);
});

test('the view follows the edge limit while it is dragged, and the drag is one step', async ({
  launch,
  write,
}) => {
  const far = [
    [600_150, 5_200_020, 55],
    [600_020, 5_200_090, 55],
  ];
  const { page } = await launch(write('spur.csv', csv([...planeRows(5), ...far])));
  await button(page, 'Use these columns').click();
  await drawn(page);
  await page.getByLabel('Long edges').selectOption({ label: 'Trim at a length' });
  await expect(page.getByTestId('caption')).toContainText('32 triangles');
  const slider = page.getByLabel('Edge limit');
  await slider.hover();
  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 8 });
  await expect(page.getByTestId('caption')).toContainText('41 triangles');
  await page.mouse.up();
  await button(page, 'Undo').click();
  await expect(page.getByTestId('caption')).toContainText('32 triangles');
});

test('the sample: field codes, side files, thinning, algorithms and another system', async ({
  launch,
}, info) => {
  const host = await launch(SAMPLE);
  const { page } = host;
  await page.getByText('Field codes').click();
  await page.getByRole('checkbox', { name: 'CROWN' }).check();
  await expect(step(page, 'Constrain')).toContainText(/1 breakline(?!s)/);
  await button(page, 'Undo').click();
  await button(page, 'Use the sample’s breaklines and boundary').click();
  await expect(step(page, 'Constrain')).toContainText('12 breaklines, 1 boundary');

  await page.getByLabel('Thin', { exact: true }).selectOption({ label: 'To a height tolerance' });
  await expect(step(page, 'Clean')).toContainText(/thinned.*Error reached: 0\.0(50|[0-4]\d) m/);
  await page.getByLabel('Thin', { exact: true }).selectOption({ label: 'To a point budget' });
  await page.getByLabel('Budget', { exact: true }).fill('1,000');
  await page.keyboard.press('Enter');
  await expect(step(page, 'Clean')).toContainText('1,000 used');
  await page.getByLabel('Thin', { exact: true }).selectOption({ label: 'Keep every point' });

  await page.getByRole('radio', { name: 'Minmax' }).check();
  await drawn(page, 'Minmax');
  const total = await cells(page, 'Total').last().innerText();
  await page.getByText('Advanced').click();
  await page.getByLabel('Algorithm').selectOption({ label: 'cubic' });
  await expect(step(page, 'Method')).toContainText('triangles');
  await expect(cells(page, 'Total').last()).toHaveText(total);
  await page.getByLabel('Norm').selectOption({ label: 'Manhattan (l1)' });
  await expect(cells(page, 'Total').last()).not.toHaveText(total);

  await button(page, 'Export').click();
  await page.getByRole('radio', { name: 'Rhino' }).check();
  await page.getByLabel('Coordinates', { exact: true }).selectOption({ label: 'Another system…' });
  await page.getByLabel('Search systems').fill('32633');
  await button(page, 'Use this system').click();
  await host.save(info.outputPath('next-zone.obj'), () => button(page, 'Export OBJ').click());
  // One zone to the east, the site lies 429 km west of the central meridian.
  expect(readFileSync(info.outputPath('next-zone.obj'), 'utf8')).toMatch(/^v 71\d{3}\.\d+ 54\d{5}\./m);
});

test('a LandXML file’s surfaces can be picked, and its own lines left out', async ({ launch, write }) => {
  const surface = (name: string, side: number) =>
    `<Surface name="${name}"><SourceData><Breaklines><Breakline><PntList3D>0 0 1 ${side} ${side} 1</PntList3D></Breakline></Breaklines></SourceData>` +
    `<Definition surfType="TIN"><Pnts><P id="1">0 0 1</P><P id="2">0 ${side} 1</P><P id="3">${side} ${side} 1</P><P id="4">${side} 0 1</P></Pnts>` +
    '<Faces><F>1 2 3</F><F>1 3 4</F></Faces></Definition></Surface>';
  const xml = `<LandXML><Units><Metric linearUnit="meter"/></Units><Surfaces>${surface('Ground', 10)}${surface('&lt;b&gt;Design', 20)}</Surfaces></LandXML>`;
  const { page } = await launch(write('two.xml', xml));
  await expect(cells(page, 'Plan area')).toHaveText(['100.00']);
  await page.getByLabel('Surface', { exact: true }).selectOption({ label: '<b>Design' });
  await expect(cells(page, 'Plan area')).toHaveText(['400.00']);
  await expect(step(page, 'Constrain')).toContainText('1 breakline');
  await page.getByLabel('Use the surface’s own lines').uncheck();
  await expect(step(page, 'Constrain')).toContainText('Nothing left out');
  await button(page, 'Compare all methods').click();
  await expect(page.getByRole('columnheader')).toHaveText(['Imported', 'Delaunay', 'Greedy', 'Minmax']);
  await expect(page.getByTestId('verdict')).toBeVisible();
});

test('a blunder is picked, named as text, excluded and restored', async ({ launch, write }) => {
  const rows = planeRows(5).map(([east, north], i) => [
    `P${i}`,
    east,
    north,
    i === 12 ? 90 : 50,
    '<i>peg</i>',
  ]);
  const { page } = await launch(
    write('spike.csv', csv(rows, 'Point,Easting,Northing,Elevation,Description')),
  );
  await button(page, 'Use these columns').click();
  await button(page, 'Plan').click();
  await settled(page);
  await clickView(page, 9, 4);
  await expect(step(page, 'Triangle')).toContainText('P12 <i>peg</i>');
  await expect(step(page, 'Triangle')).toContainText('plan area 50.000');
  await button(page, 'Exclude P12').click();
  await expect(step(page, 'Data')).toContainText('1 excluded');
  await expect(cells(page, 'Slope area')).toHaveText(['1,600.0']);
  await page.getByText('Excluded points').click();
  await button(page, 'Restore excluded point 1').click();
  await expect(page.getByTestId('legend')).toContainText('90');
});
