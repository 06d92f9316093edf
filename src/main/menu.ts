import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../engine/messages.ts';

export function installMenu(send: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, accelerator: string, command: MenuCommand): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const file: MenuItemConstructorOptions[] = [
    item('&Open…', 'CmdOrCtrl+O', 'open'),
    item('&Add Files…', 'CmdOrCtrl+Shift+O', 'add'),
    item('&Export…', 'CmdOrCtrl+E', 'export'),
    { type: 'separator' },
    { role: mac ? 'close' : 'quit' },
  ];
  const view: MenuItemConstructorOptions[] = [
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { type: 'separator' },
    { role: 'togglefullscreen' },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { role: 'editMenu' },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
    ]),
  );
}
