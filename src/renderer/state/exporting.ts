import type { TargetId } from '../../engine/targets.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { call } from '../host/bridge.ts';
import { runJob } from './job.ts';
import type { Mesh } from './meshes.ts';
import { notify, notifyFailure } from './notices.ts';

export function exportMesh({ recipe, summary }: Mesh, target: TargetId, options: ExportOptions): void {
  runJob('Exporting', () => call('export', { recipe, revision: summary.revision, target, options }))
    .then((exported) => {
      if (!exported) return;
      const { name, warnings, download } = exported;
      if (download) Object.assign(document.createElement('a'), { href: download, download: name }).click();
      notify(warnings.length > 0 ? 'warning' : 'success', `Exported ${name}`, warnings);
    })
    .catch(notifyFailure);
}
