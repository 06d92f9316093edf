import { mkdirSync, writeFileSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import { browserHost, electronHost, electronObstacle, type Host } from './hosts.ts';

export { expect };

interface Fixtures {
  /** Skips the Electron project, with the reason, where it cannot run. */
  runnable: void;
  /** Starts the app on some files. The test fails if the page logs an error. */
  launch: (...files: string[]) => Promise<Host>;
  /** Writes a file for the test, and gives its path. */
  write: (name: string, content: string | Uint8Array) => string;
}

export const test = base.extend<Fixtures>({
  runnable: [
    async ({ browserName: _unused }, use, { project }) => {
      if (project.name === 'electron') base.skip(electronObstacle() !== '', electronObstacle());
      await use();
    },
    { auto: true },
  ],
  async launch({ page }, use, { project }) {
    const errors: string[] = [];
    let host: Host | undefined;
    await use(async (...files) => {
      host = await (project.name === 'electron' ? electronHost(files) : browserHost(page, files));
      host.page.on('pageerror', (error) => errors.push(error.message));
      host.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      return host;
    });
    await host?.close();
    expect(errors).toEqual([]);
  },
  async write({ browserName: _unused }, use, info) {
    mkdirSync(info.outputDir, { recursive: true });
    await use((name, content) => {
      writeFileSync(info.outputPath(name), content);
      return info.outputPath(name);
    });
  },
});

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const step = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export async function drawn(page: Page, method = 'Delaunay') {
  await expect(page.getByTestId('caption')).toContainText(method);
  await expect(page.locator('canvas.ground')).toHaveAttribute('aria-busy', 'false');
}

/** Waits until every view is drawn and no figure is awaited. */
export async function settled(page: Page, views = 1) {
  await expect(page.locator('canvas.ground[aria-busy=false]')).toHaveCount(views);
  await expect(page.locator('[aria-busy=true], [role=progressbar]')).toHaveCount(0);
}

/** Clicks so many pixels right of and above the middle of the first view. */
export async function clickView(page: Page, right: number, up: number) {
  const { x, y, width, height } = (await page.getByRole('application').first().boundingBox())!;
  await page.mouse.click(x + width / 2 + right, y + height / 2 - up);
}

/** In one step, since a notice may go away by itself between being found and being pressed. */
export async function dismissNotices(page: Page) {
  await button(page, 'Dismiss').evaluateAll((all: HTMLElement[]) => all.forEach((one) => one.click()));
}

/** Drops files at a place on the page. */
export async function dropFiles(page: Page, files: string[], x: number, y: number) {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    input.send('Input.dispatchDragEvent', { type, x, y, data });
  await drag('dragEnter');
  await expect(page.getByText('Open as a new surface')).toBeVisible();
  // The first moves to the zone that has appeared under the pointer, and the second lets that take the drop.
  await drag('dragOver');
  await drag('dragOver');
  await drag('drop');
}

export async function fromFileMenu(page: Page, item: string) {
  await button(page, 'File').click();
  await button(page, item).click();
}

export const cells = (page: Page, row: string | RegExp) =>
  page.getByRole('row', { name: row }).getByRole('cell');

/** The middle of the view, clear of every label, as bytes of RGBA. */
export async function picture(page: Page) {
  await expect(page.locator('canvas.ground')).toHaveAttribute('aria-busy', 'false');
  const { x, y, width, height } = (await page.locator('canvas.ground').boundingBox())!;
  const clip = { x: x + width / 2 - 150, y: y + height / 2 - 100, width: 300, height: 200 };
  const pixels = await page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
    },
    (await page.screenshot({ clip })).toString('base64'),
  );
  return Buffer.from(pixels, 'base64');
}

/** The share of pixels that plainly differ. */
export function difference(a: Buffer, b: Buffer) {
  let count = 0;
  for (let green = 1; green < a.length; green += 4) if (Math.abs(a[green] - b[green]) > 12) count++;
  return count / (a.length / 4);
}

/** Rows of `easting, northing, height` on the plane z = 50 + x / 10 + y / 20, at grid-sized coordinates. */
export function planeRows(side: number, spacing = 10) {
  return Array.from({ length: side * side }, (_, i) => {
    const [x, y] = [(i % side) * spacing, Math.floor(i / side) * spacing];
    return [600_000 + x, 5_200_000 + y, 50 + x / 10 + y / 20];
  });
}

export const csv = (rows: unknown[][], header = 'Easting,Northing,Elevation') =>
  [header, ...rows, ''].join('\n');
