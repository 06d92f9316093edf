import { Menu, type MenuItemConstructorOptions } from 'electron';
import { FILE_MENU, MENU_COMMANDS, type MenuCommand } from '../engine/host/menus.ts';

type Item = MenuItemConstructorOptions;

const RULE: Item = { type: 'separator' };

export function installMenu(send: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  const item = (command: MenuCommand): Item => {
    const { label, keys }: { label: string; keys?: string } = MENU_COMMANDS[command];
    // A bare letter is left to the page, which knows whether the user is typing.
    const accelerator = keys?.startsWith('Ctrl+') ? keys.replace('Ctrl', 'CmdOrCtrl') : undefined;
    return { label, accelerator, click: () => send(command) };
  };
  const groups = (...lists: MenuCommand[][]): Item[] => lists.flatMap((list) => [...list.map(item), RULE]);
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const view = groups(['compare', 'views', 'panel', 'profile'], ['plan', 'fit', 'north', 'edges']);
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? roles('appMenu') : []),
      { label: '&File', submenu: [...groups(...FILE_MENU), ...roles(mac ? 'close' : 'quit')] },
      {
        label: '&Edit',
        submenu: [...groups(['undo', 'redo']), ...roles('cut', 'copy', 'paste', 'selectAll')],
      },
      { label: '&View', submenu: [...view, ...roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen')] },
      { role: 'windowMenu' },
      { label: '&Help', role: 'help', submenu: [item('keys')] },
    ]),
  );
}
