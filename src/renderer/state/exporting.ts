import type { ContestName, Exported, Product } from '../../engine/messages.ts';
import type { TargetId } from '../../engine/targets.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { call } from '../host/bridge.ts';
import { runJob } from './job.ts';
import { earthworks } from './measuring.ts';
import { nameOf, type Mesh } from './meshes.ts';
import { notify, notifyFailure } from './notices.ts';
import { recipe } from './recipe.ts';

export function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export function announce(verb: string, { name, warnings, download: address }: Exported): void {
  if (address) download(address, name);
  notify(warnings.length > 0 ? 'warning' : 'success', `${verb} ${name}`, warnings);
}

function deliver(write: () => Promise<Exported | null>): void {
  runJob('Exporting', write)
    .then((exported) => exported && announce('Exported', exported))
    .catch(notifyFailure);
}

/** The check points and the files of the cut and fill are named too, so that no export replaces them. */
const guarded = <Name extends Pick<ContestName, 'recipe'>>(name: Name): Name => ({
  ...name,
  earthworks: earthworks.value,
  recipe: { ...name.recipe, checkpoints: recipe.value.checkpoints },
});

export function exportMesh(mesh: Mesh, target: TargetId, options: ExportOptions): void {
  deliver(() => call('export', { ...guarded(nameOf(mesh)), target, options }));
}

export function exportProduct(name: ContestName, product: Product): void {
  deliver(() => call('exportProduct', { ...guarded(name), product }));
}
