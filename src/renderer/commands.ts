import { METHODS } from '../core/methods.ts';
import { MENU_COMMANDS, type MenuCommand } from '../engine/host/menus.ts';
import { METHOD_NAMES } from './format.ts';
import { comparedName, deselect, selection } from './state/comparison.ts';
import { exportProduct } from './state/exporting.ts';
import { progress } from './state/job.ts';
import { finishProfile, isDrawing, profileLine, startProfile } from './state/measuring.ts';
import {
  arrange,
  cancel,
  chooseMethod,
  compareAll,
  current,
  offeredMethods,
  panes,
  shown,
} from './state/meshes.ts';
import { chooseFiles } from './state/opening.ts';
import { closeProject, saveProject } from './state/project.ts';
import { canRedo, canUndo, recipe, travel } from './state/recipe.ts';
import { faceNorth, fitView, inPlan, setPlan, toggleOverlay } from './state/view.ts';
import { openDialog, showsRecipe } from './state/window.ts';
import { savePicture } from './view/snapshot.ts';

interface Action {
  run: () => unknown;
  enabled?: () => boolean;
}

export interface Command extends Action {
  label: string;
  /** `Ctrl` stands for Command on a Mac. */
  keys?: string;
}

export const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

const hasInputs = (): boolean => recipe.value.inputs.length > 0;
const hasView = (): boolean => shown.value !== null;
const isBuilt = (): boolean => current.value !== undefined;
/** Only what the recipe and the view agree on is exported. */
export const canExport = (): boolean => isBuilt() && progress.value === null;
const show = (dialog: typeof openDialog.value) => () => (openDialog.value = dialog);

/** The engine builds whichever methods are still missing. */
function exportReport(): void {
  const { summary } = current.value!;
  const variants = offeredMethods.value.map((method) => ({ method, norm: recipe.value.norm }));
  const name = comparedName.value ?? { recipe: recipe.value, revision: summary.revision, variants };
  exportProduct(name, { kind: 'report' });
}

const ACTIONS: Record<MenuCommand, Action> = {
  open: { run: () => chooseFiles('replace') },
  recent: { run: show('recent') },
  add: { run: () => chooseFiles('add') },
  save: { run: () => saveProject(true), enabled: hasInputs },
  saveAs: { run: () => saveProject(false), enabled: hasInputs },
  close: { run: closeProject, enabled: hasInputs },
  export: { run: show('export'), enabled: canExport },
  report: { run: exportReport, enabled: canExport },
  picture: { run: savePicture, enabled: hasView },
  command: { run: show('command'), enabled: hasInputs },
  undo: { run: () => travel(-1), enabled: () => canUndo.value },
  redo: { run: () => travel(1), enabled: () => canRedo.value },
  compare: { run: compareAll, enabled: isBuilt },
  views: { run: () => arrange((panes.value.length % 3) + 1), enabled: isBuilt },
  panel: { run: () => (showsRecipe.value = !showsRecipe.value), enabled: hasInputs },
  plan: { run: () => setPlan(!inPlan.value), enabled: hasView },
  fit: { run: fitView, enabled: hasView },
  north: { run: faceNorth, enabled: hasView },
  edges: { run: () => toggleOverlay('edges'), enabled: hasView },
  profile: { run: startProfile, enabled: hasView },
  keys: { run: show('keys') },
};

/** One table for the keyboard, the menus and the list of shortcuts. */
export const COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    Object.entries(MENU_COMMANDS).map(([name, { label, ...rest }]) => [
      name,
      { ...rest, ...ACTIONS[name as MenuCommand], label: label.replace('&', '') },
    ]),
  ),
  ...Object.fromEntries(
    METHODS.map((method, i) => [
      method,
      { label: METHOD_NAMES[method], keys: `${i + 1}`, run: () => chooseMethod(method), enabled: hasInputs },
    ]),
  ),
  back: {
    label: 'Take back a profile point',
    keys: 'Backspace',
    run: () => (profileLine.value = profileLine.value.slice(0, -1)),
    enabled: () => isDrawing.value,
  },
  cancel: {
    label: 'Finish, cancel or deselect',
    keys: 'Escape',
    run: () => (isDrawing.value ? finishProfile() : progress.value ? cancel() : deselect()),
    enabled: () => isDrawing.value || !!progress.value || !!selection.value,
  },
};

const isTextField = (element: Element | null): boolean =>
  !!element?.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])');

/** Returns whether the command could run. */
export function runCommand(name: string): boolean {
  const { run, enabled } = COMMANDS[name];
  if (document.querySelector('dialog[open]') || enabled?.() === false) return false;
  run();
  return true;
}

/** In a text field, the menu's Undo and Redo are the field's own. */
export function runFromMenu(name: MenuCommand): void {
  const isEditing = (name === 'undo' || name === 'redo') && isTextField(document.activeElement);
  if (isEditing) document.execCommand(name);
  else runCommand(name);
}

export function handleKey(event: KeyboardEvent): void {
  const control = event.ctrlKey || event.metaKey;
  const target = event.target as Element;
  const pressed =
    `${control ? 'Ctrl+' : ''}${control && event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const keys = pressed === 'ctrl+y' ? 'ctrl+shift+z' : pressed;
  const name = Object.keys(COMMANDS).find((other) => COMMANDS[other].keys?.toLowerCase() === keys);
  const isTyped = (isTextField(target) || target.matches('select')) && !control && name !== 'cancel';
  const isFieldsOwn = isTextField(target) && (name === 'undo' || name === 'redo');
  const closesPopover = name === 'cancel' && document.querySelector(':popover-open');
  if (!name || event.altKey || isTyped || isFieldsOwn || closesPopover) return;
  if (runCommand(name)) event.preventDefault();
}
