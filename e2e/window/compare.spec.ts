import { readFileSync } from 'node:fs';
import { SAMPLE } from '../serve.ts';
import {
  button,
  cells,
  clickView,
  csv,
  difference,
  dismissNotices,
  drawn,
  expect,
  fromFileMenu,
  picture,
  planeRows,
  settled,
  step,
  test,
} from './fixture.ts';

test('each colouring and overlay changes the picture, and names itself in the legend', async ({ launch }) => {
  const { page } = await launch(SAMPLE);
  await drawn(page);
  await button(page, 'Compare all methods').click();
  await expect(page.getByTestId('verdict')).toBeVisible();
  let before = await picture(page);
  const expectChange = async (legend: string) => {
    await expect(page.getByTestId('legend')).toContainText(legend);
    await settled(page);
    const after = await picture(page);
    expect(difference(before, after), legend).toBeGreaterThan(0.001);
    before = after;
  };
  for (const label of ['Slope', 'Smallest angle', 'Longest edge', 'Against Greedy']) {
    await page.getByLabel('Colour by').selectOption({ label });
    await expectChange(label.replace('Against', 'Height above'));
  }
  await button(page, 'Overlays').click();
  for (const [overlay, legend] of [
    ['Points', ''],
    ['Contours', 'Contours every 1 m'],
    ['Edges only this', 'Edges only this'],
  ]) {
    await page.getByRole('checkbox', { name: overlay }).check();
    await page.keyboard.press('Escape');
    await expectChange(legend);
    await button(page, 'Overlays').click();
  }
  await page.getByLabel('Graph').selectOption({ label: 'Voronoi cells' });
  await page.keyboard.press('Escape');
  await expectChange('Voronoi cells');
});

test('views share one camera and one pointer, and are saved as one picture', async ({
  launch,
  write,
}, info) => {
  const host = await launch(write('plane.csv', csv(planeRows(6))));
  const { page } = host;
  await button(page, 'Use these columns').click();
  await drawn(page);
  await button(page, 'Two views').click();
  await page.getByLabel('Method of this view').last().selectOption('minmax');
  await settled(page, 2);
  const [first, second] = await page.getByRole('application').all();
  const marked = () =>
    second
      .locator('canvas')
      .last()
      .evaluate((sheet: HTMLCanvasElement) =>
        sheet
          .getContext('2d')!
          .getImageData(sheet.width / 2 - 10, sheet.height / 2 - 10, 20, 20)
          .data.some(Boolean),
      );
  expect(await marked()).toBe(false);
  await first.hover();
  await expect.poll(marked).toBe(true);

  const eastInSecond = async () => {
    await second.hover();
    return page.getByTestId('position').innerText();
  };
  const before = await eastInSecond();
  await first.press('ArrowLeft');
  const inFirst = await page.getByTestId('position').innerText();
  expect(inFirst).not.toBe(before);
  await first.hover();
  expect((await eastInSecond()).slice(0, 8)).toBe(inFirst.slice(0, 8));

  await host.save(info.outputPath('view.png'), () => fromFileMenu(page, 'Save the view as PNG…'));
  const png = readFileSync(info.outputPath('view.png'));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThanOrEqual(4 * Math.floor((await first.boundingBox())!.width));
});

test('accuracy, volumes, contours and a profile of a plane match their closed forms', async ({
  launch,
  write,
}, info) => {
  const host = await launch(write('plane.csv', csv(planeRows(11))));
  const { page } = host;
  const saved = async (name: string, trigger: () => Promise<void>) => {
    await host.save(info.outputPath(name), trigger);
    return readFileSync(info.outputPath(name), 'utf8');
  };
  await button(page, 'Use these columns').click();
  await button(page, 'Accuracy').click();
  await button(page, 'Compare all methods').click();
  await expect(step(page, 'Accuracy')).toContainText('Hold-out test');

  const below = planeRows(4, 21).map(([east, north, z], i) => [`C${i}`, east, north, z - 0.25]);
  const checks = write(
    'checks.csv',
    csv([...below, ['<b>far', 600_120, 5_200_050, 50]], 'Point,Easting,Northing,Elevation'),
  );
  await host.choose([checks], () => page.getByLabel('Check points').click());
  await expect(cells(page, /^RMSE/)).toHaveText(['0.250', '0.250', '0.250']);
  await expect(step(page, 'Accuracy')).toContainText('Fewer than 30');
  await expect(step(page, 'Points outside')).toContainText('<b>far');
  await expect(page.getByTestId('legend')).toContainText('Surface minus point');
  const report = await saved('report.html', () => fromFileMenu(page, 'Export the report…'));
  expect(report).toMatch(/(&lt;|&#60;)b(&gt;|&#62;)far/);

  await button(page, 'Measure').click();
  await page.getByLabel('Level', { exact: true }).fill('50');
  await page.keyboard.press('Enter');
  await expect(cells(page, /^Cut \(/).first()).toHaveText('75,000.0');
  await page.getByLabel('Against').selectOption({ label: 'Another surface' });
  const above = write('design.csv', csv(planeRows(5, 25).map(([east, north, z]) => [east, north, z + 2])));
  await host.choose([above], () => page.getByLabel('Base surface').click());
  await expect(cells(page, /^Fill \(/).first()).toHaveText('20,000.0');
  const volumes = (await saved('volumes.csv', () => button(page, 'Volumes CSV').click())).split('\r\n');
  expect(Number(volumes[1].split(',')[2])).toBeCloseTo(20_000, 4);

  await page.getByLabel('Interval').fill('4');
  await page.keyboard.press('Enter');
  const { features } = JSON.parse(
    await saved('contours.geojson', () => button(page, 'Contours GeoJSON').click()),
  );
  expect(features.map(({ properties }) => properties.elevation)).toEqual([52, 56, 60, 64]);

  await dismissNotices(page);
  await button(page, 'Draw a profile').click();
  await clickView(page, -80, 10);
  await clickView(page, 90, -20);
  await page.keyboard.press('Escape');
  const [header, ...stations] = (await saved('profile.csv', () => button(page, 'Profile CSV').click()))
    .trim()
    .split('\r\n');
  expect(header).toBe('distance,x,y,delaunay,greedy,minmax');
  expect(stations.length).toBeGreaterThan(5);
  for (const [, east, north, z] of stations.map((row) => row.split(',').map(Number)))
    expect(z).toBeCloseTo(50 + (east - 600_000) / 10 + (north - 5_200_000) / 20, 6);
});
