/** "Copy as command". The page may import this. */
import { type Setting, SETTINGS, settingsOf, type Study } from './study.ts';

export type Shell = 'posix' | 'powershell';

export interface CommandOptions {
  /** The default is `mesh`. */
  command?: 'mesh' | 'compare';
  /** Without one, `mesh` is given `--json`. */
  output?: string;
  shell?: Shell;
}

/** Single quotes are the only ones in which neither shell expands anything. */
const QUOTE: Record<Shell, (word: string) => string> = {
  posix: (word) => (/^[\w./,:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  // PowerShell reads a bare comma as a list and bare digits as a number, and ends a string at a curly quote too.
  powershell: (word) =>
    /^(-{0,2}[a-z][a-z-]*|[a-z][\w./-]*)$/i.test(word) ? word : `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`,
};

/** The command line that builds a study's surface. */
export function commandFor(
  study: Study,
  { command = 'mesh', output, shell = 'posix' }: CommandOptions = {},
): string {
  const isCompared = command === 'compare';
  const unused: Setting[] = isCompared ? ['method', 'algorithm'] : study.method === 'minmax' ? [] : ['norm'];
  const words = [
    ...study.inputs.map(notAFlag),
    ...settingsOf(study).flatMap(([key, value]) => (unused.includes(key) ? [] : wordsFor(key, value))),
    ...(output ? ['-o', notAFlag(output)] : isCompared ? [] : ['--json']),
  ];
  return ['tinsmith', command, ...words.map(QUOTE[shell])].join(' ');
}

function wordsFor(key: Setting, value: NonNullable<Study[Setting]>): string[] {
  const { flag, isRepeated } = SETTINGS[key];
  if (typeof value === 'boolean') return value ? [] : [flag];
  const items: (typeof value | null | number[])[] = isRepeated && Array.isArray(value) ? value : [value];
  const texts = items.map((item, i) =>
    item === null ? '' : (key === 'columnsByInput' ? `${i + 1}=` : '') + String(item),
  );
  return texts.flatMap((text) =>
    text === '' ? [] : text.startsWith('-') ? [`${flag}=${text}`] : [flag, text],
  );
}

const notAFlag = (path: string): string => (path.startsWith('-') ? `./${path}` : path);
