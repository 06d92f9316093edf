/** The built window on a large site: the triangles of a frame, and the longest task that is not drawing. */
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../e2e/chromium.ts';
import { startCommand } from '../e2e/serve.ts';
import { withWorkshop, writeLas } from './job.ts';
import { printRow } from './measure.ts';

const TIME_LIMIT = 900_000;

interface Watch {
  /** The triangles sent to WebGL in each frame, over all views, and when. */
  frames: { triangles: number; time: number }[];
  tasks: { start: number; duration: number }[];
}

declare const watch: Watch;

/** Runs in the page, and counts at WebGL itself, so the window's own figures are not taken on trust. */
function startWatching(): void {
  const seen: Watch = { frames: [], tasks: [] };
  Object.assign(window, { watch: seen });
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) seen.tasks.push({ start: startTime, duration });
  }).observe({ type: 'longtask' });
  let frameTime: unknown;
  const context = WebGL2RenderingContext.prototype;
  const draw = Reflect.get(context, 'drawArrays');
  context.drawArrays = function (mode, first, count) {
    if (frameTime !== document.timeline.currentTime)
      seen.frames.push({ triangles: 0, time: performance.now() });
    frameTime = document.timeline.currentTime;
    if (mode === this.TRIANGLES) seen.frames.at(-1)!.triangles += count / 3;
    draw.call(this, mode, first, count);
  };
}

async function measure(page: Page, label: string, views: number, act: () => Promise<unknown>): Promise<void> {
  const started = performance.now();
  await act();
  await page.waitForFunction(
    (count) =>
      document.querySelector('[role=alert]') ??
      (watch.frames.length > 0 &&
        document.querySelectorAll('canvas.ground[aria-busy=false]').length === count &&
        !document.querySelector('[role=progressbar]')),
    views,
    { polling: 250 },
  );
  const [problem] = await page.getByRole('alert').allInnerTexts();
  if (problem) throw new Error(problem);
  const { frames, tasks } = await page.evaluate(() => ({
    frames: watch.frames.splice(0),
    tasks: watch.tasks.splice(0),
  }));
  const others = tasks.filter(
    ({ start, duration }) => !frames.some(({ time }) => time >= start && time <= start + duration),
  );
  const longest = Math.max(0, ...others.map(({ duration }) => duration));
  const captions = await page.getByTestId('caption').allInnerTexts();
  printRow(
    label,
    Math.max(...frames.map(({ triangles }) => triangles)).toLocaleString('en'),
    longest === 0 ? 'under 50 ms' : `${longest.toFixed(0)} ms${longest > 200 ? ' MISSED' : ''}`,
    captions.some((text) => text.includes('Simplified')) ? 'simplified' : 'true',
    `${((performance.now() - started) / 1000).toFixed(1)} s`,
  );
}

export async function benchWindow(points: number): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return console.log('Skipped: there is no Chromium. TINSMITH_CHROMIUM can name one.');
  await withWorkshop(async (folder, script) => {
    const command = await startCommand(['serve', writeLas(join(folder, 'site.las'), points)], {}, script);
    const browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGUMENTS });
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(TIME_LIMIT);
      await page.addInitScript(startWatching);
      const zoomIn = async (): Promise<void> => {
        await page.getByRole('application').first().hover();
        await page.mouse.wheel(0, -2400);
      };
      console.log(`The window on ${points.toLocaleString('en')} points, at 1280×720`);
      printRow('', 'frame (≤ 2,000,000)', 'task (≤ 200 ms)', 'triangles shown', 'until complete');
      await measure(page, 'open', 1, () => page.goto(command.url));
      await measure(page, 'colour by slope', 1, () => page.getByLabel('Colour by').selectOption('slope'));
      await measure(page, 'zoom in', 1, zoomIn);
      await measure(page, 'three views', 3, () => page.getByRole('button', { name: 'Three views' }).click());
      await measure(page, 'zoom out', 3, () => page.keyboard.press('f'));
    } finally {
      await browser.close();
      await command.stop();
    }
  });
}
