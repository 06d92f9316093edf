import type { Feedback } from '../../core/feedback.ts';
import { KEY, type GeoKeys } from '../crs/geokeys.ts';
import { unitNamed, type LengthUnit } from '../crs/units.ts';
import { quoted } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import type { Tags } from './directory.ts';

/** How a stored value becomes a height: `value * scale + offset`, unless it is `noData`. */
export interface Meaning {
  scale: number;
  offset: number;
  noData: number | undefined;
  /** As the file has it; empty if it states none. */
  unitName: string;
}

const GREY = [0, 1];
const PALETTE = 3;
const PARTS_OF_A_METRE: [name: RegExp, parts: number][] = [
  [/^(dm|decimet(re|er)s?)$/i, 10],
  [/^(cm|centimet(re|er)s?)$/i, 100],
  [/^(mm|millimet(re|er)s?)$/i, 1000],
];

export function meaningOf(file: InputFile, tags: Tags, keys: GeoKeys): Meaning {
  refusePictures(file, tags);
  const item = (role: string): string | undefined => firstBandItem(tags.text('GDAL_METADATA'), role);
  // The z terms of the tie point count only where there is a vertical system (OGC 19-008r4, B.6).
  const zScale = keys.numbers.has(KEY.verticalSystem) ? tags.numbers('ModelPixelScale')[2] : 0;
  const [, , tiedValue = 0, , , tiedHeight = 0] = tags.numbers('ModelTiepoint');
  const scale = Number(item('scale') ?? (zScale || 1));
  const offset = Number(item('offset') ?? (zScale ? tiedHeight - tiedValue * zScale : 0));
  if (!Number.isFinite(scale + offset))
    throw file.error('the scale or offset of its heights is damaged. Export it again.');
  const noData = tags.text('GDAL_NODATA').trim().replace(',', '.');
  return {
    scale,
    offset,
    noData: noData ? Number(noData) : undefined,
    unitName: item('unittype')?.trim() ?? '',
  };
}

/** With its heights in metres or feet, where that can be done. */
export function inKnownUnit(meaning: Meaning, feedback: Feedback): Meaning & { unit: LengthUnit | null } {
  const { scale, offset, unitName } = meaning;
  const [, parts = 1] = PARTS_OF_A_METRE.find(([name]) => name.test(unitName)) ?? [];
  const unit = parts > 1 ? 'metre' : unitNamed(unitName);
  if (parts > 1) feedback.warn(`Its heights are in ${unitName}, and were converted to metres.`);
  else if (unitName && !unit)
    feedback.warn(`Its unit of height, ${quoted(unitName)}, is not known. State it with --z-unit.`);
  return { ...meaning, scale: scale / parts, offset: offset / parts, unit };
}

function refusePictures(file: InputFile, tags: Tags): void {
  const [photometric = 1] = tags.numbers('PhotometricInterpretation');
  const [bands = 1] = tags.numbers('SamplesPerPixel');
  const [bits] = tags.numbers('BitsPerSample');
  const isColour =
    photometric === PALETTE ? bits <= 8 : !GREY.includes(photometric) || (bands >= 3 && bits <= 8);
  if (isColour) {
    throw file.error(
      'it is a colour image, such as a photograph or a map, and not heights. Choose the elevation model (DEM, DTM or DSM).',
    );
  }
}

function firstBandItem(metadata: string, role: string): string | undefined {
  for (const [, attributes, value] of metadata.matchAll(/<Item\s([^<>]*)>([^<]*)/g)) {
    if (attributes.includes('sample="0"') && attributes.includes(`role="${role}"`)) return value;
  }
  return undefined;
}
