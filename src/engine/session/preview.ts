import type { Feedback } from '../../core/feedback.ts';
import { readLinework } from '../../formats/linework.ts';
import { formatOf } from '../../formats/read.ts';
import { previewText } from '../../formats/text/preview.ts';

export interface PointFilePreview {
  header: string[] | null;
  rows: string[][];
  /** For every field, one of P, E, N, Z, D and -. */
  letters: string;
  /** How the columns were chosen, or why they cannot be. */
  why: string;
  verdict: 'sure' | 'guessed' | 'unusable';
  /** A sample of the points in plan. */
  xy: Float64Array;
}

export async function previewPointFile(path: string, chosen?: string): Promise<PointFilePreview | null> {
  if ((await formatOf(path)) !== 'text') return null;
  const { header, rows, columns, columnsFrom, why, xy } = await previewText(path, { columns: chosen });
  const fields = Math.max(...rows.map((row) => row.length));
  const letters = (columns ?? '').replace('X', 'E').replace('Y', 'N').padEnd(fields, '-');
  const verdict = columns === null ? 'unusable' : columnsFrom === 'context' ? 'guessed' : 'sure';
  return { header, rows, letters, why, verdict, xy };
}

/** Also finds out early that a file holds no linework. */
export async function layersOf(path: string, feedback: Feedback): Promise<Record<string, number> | null> {
  const { format, details } = await readLinework(path, {}, feedback);
  return format === 'dxf' ? (details.linesByLayer as Record<string, number>) : null;
}
