import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TARGETS, type TargetId } from '../../engine/targets.ts';
import { counted, METHOD_NAMES, symbolOf } from '../format.ts';
import { exportMesh } from '../state/exporting.ts';
import type { Mesh } from '../state/meshes.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { Choice, LengthField } from '../widgets/fields.tsx';

let lastTarget: TargetId = 'civil';

export function ExportDialog({ mesh }: { mesh: Mesh }): JSX.Element {
  const { report } = mesh.summary;
  const [target, setTarget] = useState(lastTarget);
  const [toCrs, setToCrs] = useState<'source' | undefined>(undefined);
  const [cellSize, setCellSize] = useState<number | undefined>(undefined);
  const run = (): void => {
    closeDialog();
    lastTarget = target;
    exportMesh(mesh, target, target === 'qgis' ? { toCrs } : target === 'raster' ? { cellSize } : {});
  };
  return (
    <Dialog
      title="Export the surface"
      subtitle={`${METHOD_NAMES[mesh.summary.method]}, ${counted(report.triangles, 'triangle')}`}
      action={{ label: `Export ${TARGETS[target].format}`, run }}
      onClose={closeDialog}
    >
      <div class="targets" role="radiogroup" aria-label="Target">
        {(Object.keys(TARGETS) as TargetId[]).map((id) => (
          <label class="option">
            <input
              type="radio"
              name="target"
              checked={id === target}
              autofocus={id === target}
              onChange={() => setTarget(id)}
            />
            <strong>{TARGETS[id].program}</strong>
            <span class="muted">{TARGETS[id].note}</span>
            <span class="badge">{TARGETS[id].format}</span>
          </label>
        ))}
      </div>
      <div class="export-options">
        {target === 'qgis' && (report.epsg ?? report.crsName) && (
          <Choice<typeof toCrs>
            label="Coordinates"
            value={toCrs}
            options={[
              [undefined, 'WGS 84 longitude and latitude (standard)'],
              ['source', report.crsName ?? `EPSG:${report.epsg}`],
            ]}
            onChange={setToCrs}
          />
        )}
        {target === 'raster' && (
          <LengthField
            label="Cell size"
            unit={symbolOf(report.xyUnit)}
            placeholder="Automatic"
            value={cellSize}
            onChange={setCellSize}
          />
        )}
      </div>
    </Dialog>
  );
}
