import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { app, dialog, ipcMain, type BrowserWindow } from 'electron';
import { InputError } from '../core/errors.ts';
import { attempt, failureOf } from '../engine/failure.ts';
import { refuse } from '../engine/host/checks.ts';
import { Gateway } from '../engine/host/gateway.ts';
import { INSTALLATION } from '../engine/host/installation.ts';
import { CHANNELS, type HostEvent, type Outcome, type Purpose } from '../engine/messages.ts';
import { askAboutUnsaved, askForInputs, askForOutput, rememberFolder } from './dialogs.ts';
import { launchEngine } from './engine.ts';
import { installMenu } from './menu.ts';
import { createWindow, PAGE_URL, registerScheme } from './window.ts';

/** An engine that will not end must not keep the app alive. */
const QUIT_TIME_LIMIT = 5000;

// Run as `electron FOLDER FILE...`, the app's own folder comes before the files.
const startFiles = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .slice(process.defaultApp ? 1 : 0)
  .map((file) => resolve(file));
let gateway: Gateway | undefined;

function answerPage(window: BrowserWindow, gateway: Gateway): void {
  const handle = (channel: string, answer: (request: never) => Promise<Outcome>): void =>
    ipcMain.handle(channel, ({ senderFrame }, request: unknown) =>
      senderFrame?.url === PAGE_URL
        ? answer(request as never)
        : attempt(() => refuse('Tinsmith answers only its own page.')),
    );
  handle(CHANNELS.call, (call) => gateway.answer(call));
  handle(CHANNELS.choose, (purpose: Purpose) =>
    attempt(async () => gateway.admit(await askForInputs(window, purpose))),
  );
  handle(CHANNELS.accept, (paths: string[]) =>
    attempt(() => {
      if (paths.includes('')) throw new InputError('What was dropped is not a file on disk. Save it first.');
      rememberFolder(paths);
      return gateway.admit(paths);
    }),
  );
}

async function start(): Promise<void> {
  const window = createWindow();
  const emit = (event: HostEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  };
  rememberFolder(startFiles.filter((file) => file !== INSTALLATION.sample));
  gateway = new Gateway(
    {
      sample: INSTALLATION.sample,
      recentStore: join(app.getPath('userData'), 'recent.json'),
      launch: launchEngine,
      emit,
      chooseOutput: (name, kind) => askForOutput(window, name, kind),
    },
    startFiles,
  );
  answerPage(window, gateway);
  installMenu((command) => emit({ type: 'command', command }));
  // The page objects to being closed while it has unsaved work. Preventing this event overrules it.
  window.webContents.on('will-prevent-unload', (event) => {
    const choice = askAboutUnsaved(window);
    if (choice === 'discard') event.preventDefault();
    else if (choice === 'save') emit({ type: 'closing' });
  });
  // Unheard, this would leave a blank window.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    dialog.showErrorBox(
      'The window stopped, and will load again',
      'Unsaved changes to the recipe are lost. Your files are untouched.',
    );
    window.webContents.reload();
  });
  await window.loadURL(PAGE_URL);
}

registerScheme();

// macOS hands over files by this event, perhaps before the app is ready.
app.on('open-file', (event, path) => {
  event.preventDefault();
  if (gateway) gateway.open([path]);
  else startFiles.push(path);
});
app.on('window-all-closed', () => app.quit());
app.once('will-quit', (event) => {
  if (!gateway) return;
  event.preventDefault();
  void Promise.race([gateway.close(), setTimeout(QUIT_TIME_LIMIT, null, { ref: false })]).finally(() =>
    app.exit(),
  );
});

// A top-level await on this would never return.
app
  .whenReady()
  .then(start)
  .catch((error: unknown) => {
    dialog.showErrorBox('Tinsmith could not start', failureOf(error).message);
    app.exit(1);
  });
