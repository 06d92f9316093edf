import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { FileKind } from '../engine/host/platform.ts';
import type { Purpose } from '../engine/messages.ts';

const TERRAIN = ['las', 'laz', 'tif', 'tiff', 'csv', 'txt', 'xyz', 'asc', 'pts', 'tsv', 'xml', 'dxf', 'obj'];

/** Electron's dialogs open in Downloads unless told otherwise. */
let lastFolder: string | undefined;

export function rememberFolder(paths: string[]): void {
  if (paths.length > 0) lastFolder = dirname(paths[0]);
}

export async function askForInputs(window: BrowserWindow, purpose: Purpose): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder,
    properties: ['openFile', 'multiSelections'],
    filters: [
      purpose === 'lines'
        ? { name: 'Linework', extensions: ['dxf', 'geojson', 'json', 'xml'] }
        : { name: 'Terrain data and projects', extensions: [...TERRAIN, 'tinsmith'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  rememberFolder(filePaths);
  return filePaths;
}

export async function askForOutput(
  window: BrowserWindow,
  name: string,
  kind: FileKind,
): Promise<{ path: string } | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? '', name),
    filters: [{ name: kind.format, extensions: [kind.extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  rememberFolder([filePath]);
  if (extname(filePath).toLowerCase() === `.${kind.extension}`) return { path: filePath };
  // The format follows the extension. Adding one unasked could replace a file that the user never named.
  return askForOutput(window, `${basename(filePath)}.${kind.extension}`, kind);
}

/** It blocks, because Electron wants to know within the event whether the window may close. */
export function askAboutUnsaved(window: BrowserWindow): 'save' | 'discard' | 'cancel' {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'question',
    message: 'Save the changes to this project?',
    detail: 'The recipe will be lost otherwise. Your data files are never changed.',
    buttons: ['Save', 'Don’t save', 'Cancel'],
    defaultId: 0,
    cancelId: 2,
  });
  return (['save', 'discard', 'cancel'] as const)[choice];
}
