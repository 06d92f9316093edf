/** A DXF file, text or binary, as its pairs of group code and value. */
import type { Feedback } from '../../core/feedback.ts';
import { eachLine } from '../exchange/scan.ts';
import { quoted } from '../exchange/words.ts';
import { decodeStart } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';
import { BINARY_SENTINEL, eachBinaryGroup } from './binary.ts';

/** `place` is a line number, or in a binary file a byte offset. Returns false at the end of the drawing. */
export type GroupTaker = (code: number, value: string | number, place: number) => boolean;

const ASIAN_CODE_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

export async function isBinaryDxf(file: InputFile): Promise<boolean> {
  return (await file.read(0, BINARY_SENTINEL.length)).toString('latin1') === BINARY_SENTINEL;
}

export async function eachGroup(file: InputFile, feedback: Feedback, take: GroupTaker): Promise<void> {
  const start = await file.read(0, 1 << 16);
  const legacyEncoding = codePageOf(decodeStart(start));
  if (await isBinaryDxf(file)) return eachBinaryGroup(file, legacyEncoding, feedback, take);
  if (/^AC\d{4}/.test(start.toString('latin1', 0, 6)))
    throw file.error('it is a DWG drawing. Save it as DXF.');

  let code: number | null = null;
  let isOpen = true;
  const takeLine = (line: string, number: number): void => {
    if (!isOpen) return;
    if (code !== null) {
      isOpen = take(code, line, number);
      code = null;
    } else if (/^\s*-?\d{1,4}\s*$/.test(line)) {
      code = Number(line);
    } else if (line.trim()) {
      throw file.error(
        `line ${number} should be a DXF group code, but is ${quoted(line)}. Save the drawing as DXF again.`,
      );
    }
  };
  return eachLine(file, feedback, takeLine, { legacyEncoding });
}

/** Before AutoCAD 2007, text is in the Windows code page that the header names. */
function codePageOf(start: string): string {
  const page = /\$DWGCODEPAGE[^]{1,20}?ANSI_(125[0-8]|874|93[26]|949|950)/i.exec(start)?.[1] ?? '1252';
  return ASIAN_CODE_PAGES[page] ?? `windows-${page}`;
}

/** Undoes the `\U+00E4` escapes for letters outside the code page. */
export function textOf(value: string | number): string {
  const text = String(value).trim();
  if (!text.includes('\\')) return text;
  return text.replace(/\\U\+([\dA-F]{4})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
