const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Beyond this many zeros a plain number would overrun the field of some readers. */
const MOST_ZEROS = 30;

/** The room that `putDecimal` needs. */
export const DECIMAL_BYTES = 64;

/** The shortest digits that read back as `value`, with an exponent only if it is absurdly large or small. */
export function decimal(value: number): string {
  const text = String(value);
  const marker = text.indexOf('e');
  if (marker < 0) return text;
  const exponent = Number(text.slice(marker + 1));
  if (Math.abs(exponent) > MOST_ZEROS) return text;
  const digits = text.slice(0, marker).replace(/[-.]/g, '');
  const size = exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
  return value < 0 ? `-${size}` : size;
}

/**
 * Puts `decimal(value)` at `at` and returns its end. Surveyed coordinates have few decimals and need no
 * string: a division of two exact integers rounds just as a parser does, and no two numbers of 15 digits
 * share a double, so a scaled integer that divides back to the value has its shortest digits.
 */
export function putDecimal(bytes: Uint8Array, at: number, value: number): number {
  const size = Math.abs(value);
  let places = size < 1e6 ? 9 : 6;
  const scale = size < 1e6 ? 1e9 : 1e6;
  const scaled = Math.round(size * scale);
  if (size >= 1e9 || scaled / scale !== size) return putAscii(bytes, at, decimal(value));

  if (value < 0) bytes[at++] = MINUS;
  const whole = size | 0;
  let fraction = (scaled - whole * scale) | 0;
  at = putInteger(bytes, at, whole);
  if (fraction === 0) return at;
  for (; fraction % 1000 === 0; places -= 3) fraction = (fraction / 1000) | 0;
  for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  bytes[at++] = POINT;
  return putDigits(bytes, at, fraction, places);
}

/** For whole numbers from 0 to 2³¹ − 1. */
export function putInteger(bytes: Uint8Array, at: number, value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return putDigits(bytes, at, value | 0, count);
}

function putDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  for (let i = at + count - 1; i >= at; i--) {
    const rest = (value / 10) | 0;
    bytes[i] = ZERO + value - 10 * rest;
    value = rest;
  }
  return at + count;
}

export function putAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
  return at;
}
