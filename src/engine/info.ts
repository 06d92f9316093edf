import { measureQuality } from '../core/analysis/quality.ts';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import type { Dataset, Intake, ReadOptions } from '../formats/dataset.ts';
import { allOf } from '../formats/exchange/lines.ts';
import { readLinework } from '../formats/linework.ts';
import { readDataset } from '../formats/read.ts';
import { zScale } from './pipeline.ts';
import { recording } from './site.ts';

/** What `info --json` prints. Each format adds facts of its own. */
export interface FileInfo
  extends Pick<SpatialReference, 'epsg' | 'xyUnit' | 'zUnit'>, Record<string, unknown> {
  format: string;
  crsName: string | null;
  warnings: string[];
}

const COUNT_ONLY: Intake = { most: 1 << 16, drain() {} };

/** What a file holds, in its own coordinates: its points, or if it has none, its lines. */
export async function describeFile(
  path: string,
  options: ReadOptions,
  listener: Feedback,
): Promise<FileInfo> {
  const warnings: string[] = [];
  const feedback = recording(listener, warnings);
  try {
    const dataset = await readDataset(path, { ...options, intake: COUNT_ONLY }, feedback);
    const { format, read, filtered, min, max, reference, details } = dataset;
    return {
      format,
      points: read - (filtered.unreadable ?? 0),
      min,
      max,
      ...systemOf(reference),
      classes: null,
      ...details,
      ...facesOf(dataset),
      warnings,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const linework = await readLinework(path, options, feedback).catch(() => null);
    if (!linework || allOf(linework).length === 0) throw error;
    return { format: linework.format, ...systemOf(linework.reference), ...linework.details, warnings };
  }
}

function systemOf({
  epsg,
  name,
  xyUnit,
  zUnit,
}: SpatialReference): Pick<FileInfo, 'epsg' | 'crsName' | 'xyUnit' | 'zUnit'> {
  return { epsg, crsName: name, xyUnit, zUnit };
}

function facesOf({ xy, z, triangles, reference }: Dataset): Record<string, number> {
  if (!triangles?.length) return {};
  const { area2d, area3d } = measureQuality({ xy, z, triangles, breaklines: [] }, zScale(reference));
  return { triangles: triangles.length / 3, area2d, area3d };
}
