// The commands that the desktop's menus and the page have in common. The page may import this.

/** `Ctrl` stands for Command on a Mac. `&` marks the letter that picks the item in an open menu. */
export const MENU_COMMANDS = {
  open: { label: '&Open…', keys: 'Ctrl+O' },
  recent: { label: 'Open &recent…' },
  add: { label: '&Add files…', keys: 'Ctrl+Shift+O' },
  save: { label: '&Save project', keys: 'Ctrl+S' },
  saveAs: { label: 'Save pro&ject as…', keys: 'Ctrl+Shift+S' },
  close: { label: '&Close project' },
  export: { label: '&Export…', keys: 'Ctrl+E' },
  report: { label: 'Export the re&port…' },
  picture: { label: 'Save the &view as PNG…' },
  command: { label: 'Copy as co&mmand…' },
  undo: { label: '&Undo', keys: 'Ctrl+Z' },
  redo: { label: '&Redo', keys: 'Ctrl+Shift+Z' },
  compare: { label: '&Compare all methods', keys: 'C' },
  views: { label: '&One, two or three views', keys: 'V' },
  panel: { label: '&Hide or show the recipe', keys: 'R' },
  plan: { label: '&Plan or 3D', keys: 'P' },
  fit: { label: '&Fit the site', keys: 'F' },
  north: { label: 'Face &north', keys: 'N' },
  edges: { label: '&Edges', keys: 'E' },
  profile: { label: '&Draw a profile', keys: 'D' },
  keys: { label: '&Shortcuts', keys: '?' },
} satisfies Record<string, { label: string; keys?: string }>;

export type MenuCommand = keyof typeof MENU_COMMANDS;

/** Groups of items, with a rule between them. */
export const FILE_MENU: MenuCommand[][] = [
  ['open', 'recent', 'add'],
  ['save', 'saveAs', 'close'],
  ['export', 'report', 'picture', 'command'],
];
