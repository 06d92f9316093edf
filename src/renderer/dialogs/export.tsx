import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TARGETS, type TargetId } from '../../engine/targets.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { counted, METHOD_NAMES, symbolOf } from '../format.ts';
import { exportMesh } from '../state/exporting.ts';
import type { Mesh } from '../state/meshes.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { Choice, NumberField } from '../widgets/fields.tsx';
import { SystemDialog } from './system.tsx';

let lastTarget: TargetId = 'civil';

export function ExportDialog({ mesh }: { mesh: Mesh }): JSX.Element {
  const { report } = mesh.summary;
  const [target, setTarget] = useState(lastTarget);
  const [toCrs, setToCrs] = useState<ExportOptions['toCrs']>(undefined);
  const [isSearching, setSearching] = useState(false);
  const [cellSize, setCellSize] = useState<number | undefined>(undefined);
  const run = (): void => {
    closeDialog();
    lastTarget = target;
    exportMesh(mesh, target, { toCrs, cellSize: target === 'raster' ? cellSize : undefined });
  };
  const own = report.crsName ?? (report.epsg && `EPSG:${report.epsg}`);
  const code = typeof toCrs === 'number' ? toCrs : undefined;
  const systems: [typeof toCrs | 'search', string][] = [
    [undefined, target === 'qgis' ? 'WGS 84 longitude and latitude (standard)' : `${own}`],
  ];
  if (target === 'qgis') systems.push(['source', `${own}`]);
  if (code) systems.push([code, `EPSG:${code}`]);
  if (isSearching) {
    return (
      <SystemDialog
        subtitle="The export is reprojected into this system. Its triangles stay as they are."
        value={code}
        reset="Do not reproject"
        onChange={setToCrs}
        onClose={() => setSearching(false)}
      />
    );
  }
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
              onChange={() => {
                setTarget(id);
                setToCrs(code);
              }}
            />
            <strong>{TARGETS[id].program}</strong>
            <span class="muted">{TARGETS[id].note}</span>
            <span class="badge">{TARGETS[id].format}</span>
          </label>
        ))}
      </div>
      <div class="export-options">
        {own ? (
          <Choice
            label="Coordinates"
            value={toCrs}
            options={[...systems, ['search', 'Another system…']]}
            onChange={(value) => (value === 'search' ? setSearching(true) : setToCrs(value))}
          />
        ) : (
          <p class="muted">To export in another system, first state this site’s under Data.</p>
        )}
        {target === 'raster' && (
          <NumberField
            label="Cell size"
            unit={code ? 'units' : symbolOf(report.xyUnit)}
            placeholder="Automatic"
            value={cellSize}
            onChange={setCellSize}
          />
        )}
      </div>
    </Dialog>
  );
}
