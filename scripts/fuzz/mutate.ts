import type { Random } from '../../bench/families.ts';

/** Values at the edges of what a count, an offset or a coordinate can be. */
const INTEGERS = [
  0,
  1,
  2,
  3,
  7,
  8,
  16,
  127,
  128,
  255,
  256,
  1000,
  32767,
  32768,
  65535,
  2 ** 24,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const DOUBLES = [0, -1, NaN, Infinity, 1e308, 5e-324, 1e11, 1e-9];
const NUMBERS = [
  '',
  '0',
  '-1',
  '1',
  '3',
  '0.5',
  '1e9',
  '1e-300',
  '1e999',
  'NaN',
  '4294967296',
  '99999',
  '1,5',
  '-0',
];
const WORDS = [
  ...'"\',;|\t\n\r <>&[](){}#\\/\0'.split(''),
  '\uFEFF',
  'null',
  '[]',
  '{}',
  '__proto__',
  'constructor',
  'é',
  '\u{1F5FA}',
];

/** A few random changes: blind ones, and ones that know of numbers, words and lines. */
export function mutate(seed: Buffer, others: Buffer[], random: Random): Buffer {
  const below = (count: number) => Math.floor(random() * count);
  const anyOf = <Item>(items: readonly Item[]) => items[below(items.length)];
  const isText = !seed.includes(0);
  let bytes = Buffer.from(seed);
  const splice = (at: number, length: number, insert: Buffer | string = '') => {
    bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(insert), bytes.subarray(at + length)]);
  };
  const tokensOf = (source: Buffer, pattern: RegExp) => [...source.toString('latin1').matchAll(pattern)];
  const replace = (pattern: RegExp, by: (token: string) => string) => {
    const token = anyOf(tokensOf(bytes, pattern));
    if (token) splice(token.index, token[0].length, by(token[0]));
  };
  const borrow = (pattern: RegExp) => anyOf(tokensOf(anyOf(others), pattern))?.[0] ?? '';
  const overwrite = (at: number, size: number, write: (field: Buffer) => unknown) => {
    const field = Buffer.alloc(size);
    write(field);
    (random() < 0.2 ? field.reverse() : field).copy(bytes, at);
  };

  const blind: ((at: number) => unknown)[] = [
    (at) => (bytes[at] ^= 1 << below(8)),
    (at) => (bytes[at] = below(256)),
    (at) => splice(at, 1 + below(16)),
    (at) => splice(at, random() < 0.3 ? bytes.length : 0, anyOf(others).subarray(at, at + below(200))),
  ];
  const binary: typeof blind = [
    (at) => overwrite(at, 2, (field) => field.writeUInt16LE(anyOf(INTEGERS) & 0xffff)),
    (at) => overwrite(at, 4, (field) => field.writeUInt32LE(anyOf(INTEGERS))),
    (at) => overwrite(at, 8, (field) => field.writeDoubleLE(anyOf(DOUBLES))),
    (at) => (bytes[at] += below(5) - 2),
  ];
  const textual: typeof blind = [
    () => replace(/-?[\d.]+/g, () => anyOf(NUMBERS)),
    () => replace(/-?[\d.]+/g, () => borrow(/-?[\d.]+/g)),
    () => replace(/[a-z_]\w*/gi, () => (random() < 0.2 ? anyOf(WORDS) : borrow(/[a-z_]\w*/gi))),
    () => replace(/"[^"]*"/g, () => anyOf([...WORDS, ...NUMBERS])),
    () => replace(/.*\n.*\n/g, (lines) => anyOf(['', lines + lines, lines + borrow(/.*\n.*\n/g)])),
    (at) => splice(at, 0, anyOf(WORDS).repeat(random() < 0.02 ? 5000 : 1)),
    (at) => splice(at, 0, bytes.toString('latin1', at, at + below(12)).repeat(random() < 0.02 ? 2000 : 2)),
  ];
  for (let changes = 1 + below(1 + below(5)); changes > 0; changes--) {
    anyOf(random() < 0.25 ? blind : isText ? textual : binary)(below(bytes.length));
  }
  return bytes;
}
