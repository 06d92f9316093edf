// Field codes, as keyed into a data collector: "EP1 B", "TOE2 END", "BLDG CLS", "EP1 SW1 B", "40-1+30-1".

export type Mark = 'begin' | 'end' | 'close';

export interface Code {
  /** Upper case, with its string number: EP1 and EP2 are separate lines. */
  string: string;
  marks: Mark[];
}

/** Null for marks that change nothing here: "continue", and the ends of curves, which are strung as chords. */
const MARKS = new Map<string, Mark | null>([
  ...['B', 'BEG', 'BEGIN', 'BL', 'S', 'ST', 'START', '+7'].map((word) => [word, 'begin'] as const),
  ...['E', 'END', 'EL', '-7'].map((word) => [word, 'end'] as const),
  ...['CLS', 'CLO', 'CLOSE'].map((word) => [word, 'close'] as const),
  ...['C', 'CONT', 'BC', 'EC', 'PC', 'PT', 'OC'].map((word) => [word, null] as const),
]);

/** The codes of one description. A word that the user chose as a code is never taken for a mark. */
export function parseCodes(description: string, isChosen: (word: string) => boolean): Code[] {
  const codes: Code[] = [];
  const words = description.toUpperCase().match(/(?<=\s)\+7(?!\S)|[^\s,;/|+]+/g) ?? [];
  let waiting: Mark[] = [];
  for (const [index, word] of words.entries()) {
    const last = codes.at(-1);
    const mark = isChosen(word) ? undefined : MARKS.get(word);
    // A mark follows its code, or else opens the description: "B EP".
    const opens = mark && index + 1 < words.length && !MARKS.has(words[index + 1]);
    if (mark !== undefined && (last || opens)) {
      if (mark) (last?.marks ?? waiting).push(mark);
      continue;
    }
    const [, stem = word, suffix = ''] = (!isChosen(word) && /^(.+)[-._*]([A-Z]+)$/.exec(word)) || [];
    const attached = MARKS.get(suffix);
    codes.push(attached ? { string: stem, marks: [...waiting, attached] } : { string: word, marks: waiting });
    waiting = [];
  }
  return codes;
}

/** The code without its string number: EP for EP1, and 30 for 30-1. */
export function featureOf(string: string): string {
  return /^(.*\p{L})[-._]?\d+$/u.exec(string)?.[1] ?? /^(\d+)[-._]\d+$/.exec(string)?.[1] ?? string;
}

/** EP chooses EP, EP1, EP2 and so on; EP1 chooses only itself; a final `*` stands for anything. */
export function chooses(choice: string, string: string): boolean {
  const wanted = choice.trim().toUpperCase();
  return wanted.endsWith('*')
    ? string.startsWith(wanted.slice(0, -1))
    : wanted === string || wanted === featureOf(string);
}

const MAX_CODES = 200;

/** The commonest features, with how many points carry each, from a count of each distinct description. */
export function countCodes(descriptions: Map<string, { count: number }>): Record<string, number> {
  const counts = new Map<string, number>();
  for (const [description, { count }] of descriptions) {
    // A number after the code is a size, as in "TREE 12".
    const isCode = ({ string }: Code, index: number): boolean =>
      index === 0 || /^\p{L}|^\d+-\d$/u.test(string);
    const features = parseCodes(description, () => false)
      .filter(isCode)
      .map(({ string }) => featureOf(string));
    for (const feature of new Set(features)) counts.set(feature, (counts.get(feature) ?? 0) + count);
  }
  return Object.fromEntries([...counts].sort((p, q) => q[1] - p[1]).slice(0, MAX_CODES));
}
