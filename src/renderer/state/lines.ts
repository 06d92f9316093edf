// Files of breaklines, boundaries and holes.
import type { ChosenFile, Tally } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';
import { pickFiles } from './choosing.ts';
import { runJob } from './job.ts';
import { notifyFailure } from './notices.ts';
import { edit, know, recipe, type KnownFile, type PageRecipe } from './recipe.ts';

export const LINE_ROLES = ['breaklines', 'boundary', 'holes'] as const;

export type LineRole = (typeof LINE_ROLES)[number];

export async function withLayers(file: ChosenFile): Promise<KnownFile> {
  return know({ ...file, layers: await call('layers', { file: file.id }) });
}

async function addLines(chosen: [LineRole, ChosenFile][]): Promise<void> {
  const described: [LineRole, KnownFile][] = [];
  for (const [role, file] of chosen)
    described.push([role, await runJob(`Opening ${file.name}`, () => withLayers(file))]);
  const next: PageRecipe = { ...recipe.value };
  for (const [role, { id, layers }] of described) {
    next[role] = [...(next[role] ?? []), id];
    // A choice of layers holds for every drawing, so a new one's must join it.
    if (next.layers) next.layers = [...new Set([...next.layers, ...Object.keys(layers ?? {})])];
  }
  edit(next);
}

export function chooseLines(role: LineRole): void {
  pickFiles('lines')
    .then((files) => addLines(files.map((file) => [role, file])))
    .catch(notifyFailure);
}

export function addSampleLines(): void {
  const parts = (['breaklines', 'boundary'] as const).map(async (part): Promise<[LineRole, ChosenFile]> => [
    part,
    await call('sample', { part }),
  ]);
  Promise.all(parts).then(addLines).catch(notifyFailure);
}

export function removeLines(role: LineRole, file: string): void {
  const rest = recipe.value[role]!.filter((id) => id !== file);
  edit({ [role]: rest.length > 0 ? rest : undefined });
}

export function sumOf(tallies: (Tally | null | undefined)[]): Map<string, number> {
  const sum = new Map<string, number>();
  for (const [name, count] of tallies.flatMap((tally) => Object.entries(tally ?? {})))
    sum.set(name, (sum.get(name) ?? 0) + count);
  return sum;
}
