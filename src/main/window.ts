import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import { INSTALLATION } from '../engine/host/installation.ts';
import { readPageFile } from '../engine/host/page.ts';

const SCHEME = 'tinsmith';
const COPYING = 'clipboard-sanitized-write';
export const PAGE_URL = `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** The page gets its own files and nothing else: no network, and no permission but to write to the clipboard. */
function confineSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file =
      url.startsWith(PAGE_URL) && (await readPageFile(INSTALLATION.page, url.slice(PAGE_URL.length)));
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === COPYING),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === COPYING);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: /^(http|ws|file)/.test(url) }),
  );
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}

export function createWindow(): BrowserWindow {
  confineSession();
  const window = new BrowserWindow({
    title: 'Tinsmith',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181c' : '#eef1f3',
    webPreferences: {
      preload: INSTALLATION.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  return window;
}
