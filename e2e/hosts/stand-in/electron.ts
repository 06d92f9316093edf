// As much of Electron as the app uses, with the rules that its documentation sets. It is not Electron.
import assert from 'node:assert';
import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type { BrowserWindowConstructorOptions, CustomScheme, MenuItemConstructorOptions } from 'electron';
import type { Bridge } from '../../../src/engine/messages.ts';
import { carry } from './limits.ts';

type Handler = (event: unknown, ...args: unknown[]) => unknown;

/** What the app has done, and what the "user" will answer. */
export const seen = {
  schemes: [] as CustomScheme[],
  serve: null as unknown as (request: { url: string }) => Promise<Response>,
  options: {} as BrowserWindowConstructorOptions,
  url: '',
  bridge: null as unknown as Bridge,
  menu: [] as MenuItemConstructorOptions[],
  engines: [] as ChildProcess[],
  chosen: [] as string[],
  saveAs: [] as string[],
  /** The button of a message box, by its place. */
  pressed: 0,
  reloads: 0,
  userData: '',
  webContents: null as unknown as EventEmitter,
};

const ready = Promise.withResolvers<void>();
const loaded = Promise.withResolvers<void>();
const exited = Promise.withResolvers<void>();
const handlers = new Map<string, Handler>();
const ipcRenderer = Object.assign(new EventEmitter(), {
  invoke: async (channel: string, ...args: unknown[]) =>
    carry(await handlers.get(channel)!({ senderFrame: { url: seen.url } }, ...carry(args))),
});
let isReady = false;
const needReady = (name: string) => assert(isReady, `${name} works only once the app is ready.`);

/** A sandboxed preload is one CommonJS script that can require almost nothing. */
function runPreload(path: string) {
  const electron = {
    ipcRenderer,
    contextBridge: { exposeInMainWorld: (_: string, bridge: Bridge) => (seen.bridge = bridge) },
    webUtils: { getPathForFile: (file: { pathOnDisk?: string }) => file.pathOnDisk ?? '' },
  };
  const require = (name: string) =>
    name === 'electron' ? electron : assert.fail(`A preload cannot load ${name}.`);
  compileFunction(readFileSync(path, 'utf8'), ['require', 'exports'])(require, {});
}

class BrowserWindow {
  webContents = Object.assign(new EventEmitter(), {
    send: (channel: string, message: unknown) => ipcRenderer.emit(channel, {}, carry(message)),
    setWindowOpenHandler() {},
    reload: () => seen.reloads++,
  });
  constructor(options: BrowserWindowConstructorOptions) {
    needReady('BrowserWindow');
    seen.options = options;
    seen.webContents = this.webContents;
  }
  isDestroyed = () => false;
  async loadURL(url: string) {
    seen.url = url;
    runPreload(seen.options.webPreferences!.preload!);
    loaded.resolve();
  }
}

/** Node delivers a message's arrays as views of one buffer; Electron gives each its own. */
function unshared(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  if (Array.isArray(value)) return value.map(unshared);
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, unshared(part)]));
}

function forkUtility(script: string) {
  needReady('utilityProcess.fork');
  const execArgv = ['--import', new URL('utility-process.ts', import.meta.url).href];
  const child = fork(script, { execArgv, serialization: 'advanced' });
  seen.engines.push(child);
  const utility = Object.assign(new EventEmitter(), {
    postMessage: (message: object, transfer?: unknown[]) => child.send(carry(message, transfer), () => {}),
    kill: () => child.kill(),
  });
  for (const event of ['spawn', 'message', 'exit'])
    child.on(event, (value) => utility.emit(event, unshared(value)));
  return utility;
}

const electron = {
  app: Object.assign(new EventEmitter(), {
    whenReady: () => ready.promise,
    getPath: () => seen.userData,
    exit: () => exited.resolve(),
  }),
  BrowserWindow,
  utilityProcess: { fork: forkUtility },
  ipcMain: { handle: (channel: string, handler: Handler) => handlers.set(channel, handler) },
  nativeTheme: { shouldUseDarkColors: false },
  Menu: {
    buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
    setApplicationMenu: (menu: MenuItemConstructorOptions[]) => (seen.menu = menu),
  },
  protocol: {
    registerSchemesAsPrivileged(schemes: CustomScheme[]) {
      assert(!isReady && seen.schemes.length === 0, 'Schemes are registered once, before the app is ready.');
      seen.schemes = schemes;
    },
    handle(_: string, serve: typeof seen.serve) {
      needReady('protocol.handle');
      seen.serve = serve;
    },
  },
  session: {
    get defaultSession() {
      needReady('session');
      const ignore = () => {};
      const setters = ['setPermissionRequestHandler', 'setPermissionCheckHandler', 'setSpellCheckerEnabled'];
      return {
        ...Object.fromEntries(setters.map((name) => [name, ignore])),
        webRequest: { onBeforeRequest: ignore },
      };
    },
  },
  dialog: {
    showOpenDialog: async () => ({ canceled: seen.chosen.length === 0, filePaths: seen.chosen }),
    showSaveDialog: async () => ({ canceled: seen.saveAs.length === 0, filePath: seen.saveAs.shift() ?? '' }),
    showMessageBoxSync: () => seen.pressed,
    showErrorBox: (_: string, message: string) => loaded.reject(new Error(message)),
  },
};

/** Runs a built main bundle, as `electron FOLDER FILE...` would, until its window has loaded. */
export async function startMain(bundle: string, files: string[]) {
  Object.assign(globalThis, { standInElectron: electron });
  const url = `data:text/javascript,export const { ${Object.keys(electron).join()} } = standInElectron;`;
  const hooks = registerHooks({
    resolve: (name, context, next) =>
      name === 'electron' ? { url, shortCircuit: true } : next(name, context),
  });
  const { argv } = process;
  Object.assign(process, { argv: ['electron', '--inspect=0', '.', ...files], defaultApp: true });
  // Electron is ready only after the main module has run, so awaiting that at its top level hangs here too.
  await import(pathToFileURL(bundle).href);
  process.argv = argv;
  hooks.deregister();
  isReady = true;
  ready.resolve();
  await loaded.promise;
}

export async function quit() {
  electron.app.emit('will-quit', { preventDefault() {} });
  await exited.promise;
}
