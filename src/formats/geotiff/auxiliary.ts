import type { Feedback } from '../../core/feedback.ts';
import type { InputFile } from '../io/input-file.ts';
import { elementText, readAuxiliary } from '../sidecars.ts';
import type { Meaning } from './meaning.ts';
import type { Placement } from './placement.ts';

export interface Corrections {
  placement?: Placement;
  meaning: Partial<Meaning>;
}

/** What a `.aux.xml` says of a raster's position and of its first band. GDAL writes edits there. */
export async function correctionsOf(file: InputFile, feedback: Feedback): Promise<Corrections> {
  const sidecar = await readAuxiliary(file.path);
  if (!sidecar) return { meaning: {} };
  const band = sidecar.text.split('<PAMRasterBand').find((part) => /^\s+band="1"/.test(part)) ?? '';
  const terms = elementText(sidecar.text, 'GeoTransform')?.split(',').map(Number);
  const [noData, scale, offset, unit] = ['NoDataValue', 'Scale', 'Offset', 'UnitType'].map((name) =>
    elementText(band, name),
  );
  if ((terms && terms.length !== 6) || !Number.isFinite(Number(scale ?? 1) + Number(offset ?? 0)))
    throw file.error(`${sidecar.name} beside it is damaged. Delete that, or export both again.`);

  const meaning: Partial<Meaning> = {
    ...(noData && { noData: Number(noData) }),
    ...((scale ?? offset) && { scale: Number(scale ?? 1), offset: Number(offset ?? 0) }),
    ...(unit && { unitName: unit }),
  };
  const used = [
    terms && 'position',
    noData && 'no-data value',
    (scale ?? offset) && 'scale and offset',
    unit && 'unit of height',
  ].filter(Boolean);
  if (used.length > 0) feedback.warn(`Taken from ${sidecar.name} beside it: the ${used.join(', ')}.`);
  return { placement: terms as Placement | undefined, meaning };
}
