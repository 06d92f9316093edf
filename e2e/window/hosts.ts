// The little that a test must do differently in each host.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect, type Page } from '@playwright/test';
import { ROOT, startCommand } from '../serve.ts';

export interface Host {
  page: Page;
  /** Answers the Open dialog that `trigger` brings up. */
  choose(files: string[], trigger: () => Promise<void>): Promise<void>;
  /** Saves at `path` the export that `trigger` starts, and waits for it unless it is meant to fail. */
  save(path: string, trigger: () => Promise<void>, outcome?: 'fails'): Promise<void>;
  engineId(): Promise<number>;
  close(): Promise<void>;
}

export async function browserHost(page: Page, files: string[]): Promise<Host> {
  const command = await startCommand(['serve', ...files]);
  await page.goto(command.url);
  return {
    page,
    async choose(chosen, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
      await chooser.setFiles(chosen);
    },
    async save(path, trigger, outcome) {
      if (outcome) return trigger();
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      await download.saveAs(path);
    },
    engineId: async () => command.engineId(),
    async close() {
      await page.close();
      await command.stop();
    },
  };
}

export function electronObstacle() {
  if (!existsSync(join(ROOT, 'node_modules/electron/path.txt'))) {
    return 'Electron’s binary is not installed; `npx install-electron` fetches it.';
  }
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY ? 'Electron needs a display.' : '';
}

export async function electronHost(files: string[]): Promise<Host> {
  const app = await _electron.launch({ args: [ROOT, ...files] });
  return {
    page: await app.firstWindow(),
    async choose(chosen, trigger) {
      await app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, chosen);
      await trigger();
    },
    async save(path, trigger, outcome) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await trigger();
      if (!outcome) await expect.poll(() => existsSync(path)).toBe(true);
    },
    engineId: () =>
      app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Tinsmith engine')!.pid),
    async close() {
      // Unsaved work would hold the window open.
      await app.evaluate(({ dialog }) => void (dialog.showMessageBoxSync = () => 1));
      await app.close();
    },
  };
}
