import { METHODS } from '../core/methods.ts';
import { METHOD_NAMES } from './format.ts';
import { progress } from './state/job.ts';
import { cancel, compareAll, current, shown } from './state/meshes.ts';
import { chooseFiles, columnQuestion } from './state/opening.ts';
import { edit, recipe } from './state/recipe.ts';
import { faceNorth, fitView, inPlan, setPlan, showEdges } from './state/view.ts';
import { openDialog } from './state/window.ts';

export interface Command {
  label: string;
  /** `Ctrl` stands for Command on a Mac. */
  keys: string;
  run: () => void;
  enabled?: () => boolean;
}

const hasInputs = (): boolean => recipe.value.inputs.length > 0;
const hasView = (): boolean => shown.value !== null;
/** Only what the recipe and the view agree on is exported. */
export const canExport = (): boolean => current.value !== undefined && progress.value === null;

const methodCommands = METHODS.map((method, index): [string, Command] => [
  method,
  { label: METHOD_NAMES[method], keys: `${index + 1}`, run: () => edit({ method }), enabled: hasInputs },
]);

/** One table for the keyboard, the menu and the list of shortcuts. */
export const COMMANDS: Record<string, Command> = {
  open: { label: 'Open', keys: 'Ctrl+O', run: () => chooseFiles('replace') },
  add: { label: 'Add files', keys: 'Ctrl+Shift+O', run: () => chooseFiles('add') },
  export: { label: 'Export', keys: 'Ctrl+E', run: () => (openDialog.value = 'export'), enabled: canExport },
  cancel: { label: 'Cancel', keys: 'Escape', run: cancel, enabled: () => progress.value !== null },
  ...Object.fromEntries(methodCommands),
  compare: { label: 'Compare all methods', keys: 'C', run: compareAll, enabled: () => !!current.value },
  plan: { label: 'Plan or 3D', keys: 'P', run: () => setPlan(!inPlan.value), enabled: hasView },
  fit: { label: 'Fit the site', keys: 'F', run: fitView, enabled: hasView },
  north: { label: 'Face north', keys: 'N', run: faceNorth, enabled: hasView },
  edges: { label: 'Edges', keys: 'E', run: () => (showEdges.value = !showEdges.value), enabled: hasView },
  keys: { label: 'Shortcuts', keys: '?', run: () => (openDialog.value = 'keys') },
};

/** Returns whether the command could run. */
export function runCommand(name: string): boolean {
  const { run, enabled } = COMMANDS[name];
  if (openDialog.value || columnQuestion.value || enabled?.() === false) return false;
  run();
  return true;
}

export function handleKey(event: KeyboardEvent): void {
  const control = event.ctrlKey || event.metaKey;
  const typing = (event.target as Element).matches(
    'select, input:not([type=radio], [type=checkbox], [type=range])',
  );
  if (event.altKey || (typing && !control && event.key !== 'Escape')) return;
  const keys =
    `${control ? 'Ctrl+' : ''}${control && event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const name = Object.keys(COMMANDS).find((other) => COMMANDS[other].keys.toLowerCase() === keys);
  if (name && runCommand(name)) event.preventDefault();
}
