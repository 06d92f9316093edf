/** Finds an oversized part of a text file by a few probes, before any of it is parsed or held. */
import type { InputFile } from './input-file.ts';

const BLOCK_BYTES = 1 << 18;

export interface StretchLimit {
  /** What begins a part. */
  mark: RegExp;
  /** How much a block counts towards `most`. At most its bytes. */
  weigh: (block: Buffer) => number;
  most: number;
}

/** Whether the whole blocks between two marks weigh too much. Such a stretch is longer than the step between probes. */
export async function hasLongStretch(file: InputFile, { mark, weigh, most }: StretchLimit): Promise<boolean> {
  const step = Math.floor(most / BLOCK_BYTES / 2) * BLOCK_BYTES;
  let weight = 0;
  /** Adds up blocks from one on, as far as a mark, and returns where it stopped. */
  const extend = async (from: number, direction: number): Promise<number> => {
    let at = from;
    for (; at >= 0 && at < file.size && weight <= most; at += direction * BLOCK_BYTES) {
      const block = await file.read(at, BLOCK_BYTES);
      const text = block.toString('latin1');
      // Without its zeros, UTF-16 shows its marks too.
      if (mark.test(block.includes(0) ? text.split(/\0+/).join('') : text)) break;
      weight += weigh(block);
    }
    return at;
  };
  for (let probe = step; probe < file.size && file.size > most;) {
    weight = 0;
    const end = await extend(probe, 1);
    if (end > probe) await extend(probe - BLOCK_BYTES, -1);
    if (weight > most) return true;
    probe = end + step;
  }
  return false;
}
