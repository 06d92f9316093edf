import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { Target } from '../engine/targets.ts';

const TERRAIN = ['las', 'laz', 'tif', 'tiff', 'csv', 'txt', 'xyz', 'asc', 'pts', 'tsv', 'xml', 'dxf', 'obj'];

/** Electron's dialogs open in Downloads unless told otherwise. */
let lastFolder: string | undefined;

export function rememberFolder(paths: string[]): void {
  if (paths.length > 0) lastFolder = dirname(paths[0]);
}

export async function askForInputs(window: BrowserWindow): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder,
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Terrain data', extensions: TERRAIN },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  rememberFolder(filePaths);
  return filePaths;
}

export async function askForOutput(
  window: BrowserWindow,
  name: string,
  target: Target,
): Promise<{ path: string } | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? '', name),
    filters: [{ name: target.format, extensions: [target.extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  rememberFolder([filePath]);
  if (extname(filePath).toLowerCase() === `.${target.extension}`) return { path: filePath };
  // The format follows the extension. Adding one unasked could replace a file that the user never named.
  return askForOutput(window, `${basename(filePath)}.${target.extension}`, target);
}
