/** Lines and numbers of the text formats that programs write. */
import type { Feedback } from '../../core/feedback.ts';
import { textChunks, type TextOptions } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';

export const LONGEST_LINE = 1 << 20;

/** Lines may end in LF, CR LF or CR, and are numbered from 1. */
export async function eachLine(
  file: InputFile,
  feedback: Feedback,
  take: (line: string, number: number) => void,
  options?: TextOptions,
): Promise<void> {
  let number = 0;
  let rest = '';
  for await (const chunk of textChunks(file, feedback, options)) {
    // A CR at the end waits for the LF that may follow it.
    const text = rest + chunk;
    const held = text.endsWith('\r') ? '\r' : '';
    const lines = text.slice(0, text.length - held.length).split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    rest = lines.pop() + held;
    for (const line of lines) take(line, ++number);
    if (rest.length > LONGEST_LINE) {
      throw file.error(`line ${number + 1} has over a million characters. Check that it is the right file.`);
    }
  }
  if (rest) take(rest, number + 1);
}

/** NaN for anything but a decimal number of a sane size. `Number` alone reads '' as 0 and '0x10' as 16. */
export function parseNumber(text: string | undefined): number {
  const value = Number(text);
  if (!(Math.abs(value) <= LIMITS.coordinate)) return NaN;
  return Number.isInteger(value) && !/^\s*[-+.\d][-+.\deE]*\s*$/.test(text ?? '') ? NaN : value;
}

export function wordsOf(text: string): string[] {
  const trimmed = text.trim();
  return trimmed ? trimmed.split(/\s+/) : [];
}
