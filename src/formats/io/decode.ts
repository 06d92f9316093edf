import { isAscii, isUtf8 } from 'node:buffer';
import type { Feedback } from '../../core/feedback.ts';
import type { InputFile } from './input-file.ts';

/** Small enough for the young heap, which reuses its memory. */
const CHUNK_BYTES = 96 * 1024;

/** Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F. Node 20's own decoder gets these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

type Decoder = (bytes: Buffer, isLast: boolean) => string;

export interface TextOptions {
  /** A label such as `shift_jis` that the file declares. It applies to text that is neither UTF-8 nor UTF-16. */
  legacyEncoding?: string;
  /** Called once if the text turns out to need the legacy encoding. */
  onLegacy?: () => void;
}

/**
 * The file's text in pieces, cut anywhere, without its byte-order mark. It is UTF-16 where
 * a mark or the zero bytes say so, else UTF-8 for as long as that is valid, else Windows-1252.
 */
export async function* textChunks(
  file: InputFile,
  feedback?: Pick<Feedback, 'progress'>,
  options: TextOptions = {},
): AsyncGenerator<string> {
  let decode: Decoder | undefined;
  for (let position = 0; position < file.size; position += CHUNK_BYTES) {
    feedback?.progress(`Reading ${file.name}`, position / file.size);
    const bytes = await file.read(position, CHUNK_BYTES);
    decode ??= decoderFor(bytes, options);
    const text = decode(bytes, position + CHUNK_BYTES >= file.size);
    yield position === 0 ? withoutMark(text) : text;
  }
}

/** The first bytes of a file as text, for telling what it is. */
export function decodeStart(bytes: Buffer): string {
  return withoutMark(decoderFor(bytes, {})(bytes, false));
}

export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9F]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

function decoderFor(start: Buffer, options: TextOptions): Decoder {
  const wide = utf16Order(start);
  return wide ? standardDecoder(wide) : byteDecoder(options);
}

function standardDecoder(label: string): Decoder {
  const decoder = new TextDecoder(label);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** Digits and punctuation have a zero high byte, so unmarked UTF-16 has zeros at every other place. */
function utf16Order(start: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const length = Math.min(start.length, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (start[i] === 0) zeros[i & 1]++;
  const [even, odd] = zeros;
  if (odd > length / 4 && even < odd / 10) return 'utf-16le';
  if (even > length / 4 && odd < even / 10) return 'utf-16be';
  return null;
}

function byteDecoder({ legacyEncoding, onLegacy }: TextOptions): Decoder {
  let legacy: Decoder | undefined;
  let held: Buffer = Buffer.alloc(0);
  return (fresh, isLast) => {
    if (legacy) return legacy(fresh, isLast);
    const bytes = held.length > 0 ? Buffer.concat([held, fresh]) : fresh;
    const whole = bytes.subarray(0, isLast ? bytes.length : lastCharacterStart(bytes));
    held = bytes.subarray(whole.length);
    if (isAscii(whole)) return whole.toString('latin1');
    if (isUtf8(whole)) return whole.toString('utf8');
    onLegacy?.();
    legacy = legacyDecoder(legacyEncoding);
    return legacy(bytes, isLast);
  };
}

/** Where a multi-byte character that may run on into the next chunk begins; the length if there is none. */
function lastCharacterStart(bytes: Buffer): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] >= 0x80; i--) {
    if (bytes[i] >= 0xc0) return i;
  }
  return bytes.length;
}

function legacyDecoder(label = 'windows-1252'): Decoder {
  try {
    if (!/^(windows-1252|utf-)/.test(new TextDecoder(label).encoding)) return standardDecoder(label);
  } catch {
    // An unknown label can spoil only names: digits are the same in every code page.
  }
  return decodeWindows1252;
}
