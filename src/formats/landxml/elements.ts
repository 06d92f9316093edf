/** An XML file as a stream of elements. saxes expands no entity but the five built in, and fetches nothing. */
import { SaxesParser } from 'saxes';
import type { Feedback } from '../../core/feedback.ts';
import { parseNumber, wordsOf } from '../exchange/scan.ts';
import { oneLine, quoted } from '../exchange/words.ts';
import { decodeStart, textChunks } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';
import { hasLongStretch } from '../io/stretches.ts';

const DEEPEST = 100;
const LONGEST_TEXT = 128 << 20;

export interface Element {
  /** Without any namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  parent: Element | null;
  /** What comes before its first child; complete only once the element has closed. */
  text: string;
  line: number;
}

export interface ElementTaker {
  open(element: Element): void;
  close(element: Element): void;
}

export async function eachElement(file: InputFile, feedback: Feedback, taker: ElementTaker): Promise<void> {
  const tooLong = (): Error => file.error('one of its elements is over 128 MB. Export only the surface.');
  if (await hasLongStretch(file, { mark: /</, weigh: ({ length }) => length, most: LONGEST_TEXT }))
    throw tooLong();
  const parser = new SaxesParser();
  let current: Element | null = null;
  let isLeaf = false;
  let depth = 0;
  let sinceTag = 0;
  let isAtEnd = false;

  const takeText = (text: string): void => {
    if (current && isLeaf) current.text += text;
  };
  parser.on('text', takeText);
  parser.on('cdata', takeText);
  parser.on('opentag', (tag) => {
    if (++depth > DEEPEST) throw file.error(`its elements are nested over ${DEEPEST} deep. Export it again.`);
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    current = { name, attributes: tag.attributes, parent: current, text: '', line: parser.line };
    isLeaf = true;
    sinceTag = 0;
    taker.open(current);
  });
  parser.on('closetag', () => {
    if (current) taker.close(current);
    current = current?.parent ?? null;
    isLeaf = false;
    depth--;
  });
  parser.on('doctype', (text) => {
    if (text.includes('<!ENTITY'))
      throw file.error('it declares XML entities, which are not expanded. Export it again.');
  });
  parser.on('error', ({ message }) => {
    const cause = oneLine(message.replace(/^\d+:\d+: |\.$/g, '')).slice(0, 100);
    if (isAtEnd && depth > 0)
      throw file.error(`it is cut short, or has a stray & or < (${cause}). Export it again.`);
    throw file.error(
      `line ${parser.line} is not well-formed XML (${cause}). Mend it, or export the file again.`,
    );
  });

  const declaration = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeStart(await file.read(0, 400)));
  let isFirst = true;
  for await (const chunk of textChunks(file, feedback, { legacyEncoding: declaration?.[1] })) {
    sinceTag += chunk.length;
    if (sinceTag > LONGEST_TEXT) throw tooLong();
    // XML forbids space before the declaration, but an editor may have left some.
    parser.write(isFirst ? chunk.replace(/^\s+(?=<\?xml)/, '') : chunk);
    isFirst = false;
  }
  isAtEnd = true;
  parser.close();
}

export function elementError(file: InputFile, { name, line }: Element, cause: string): Error {
  return file.error(`line ${line}: <${name}> ${cause}. Mend it, or export the file again.`);
}

export function numbersOf(file: InputFile, element: Element): number[] {
  return wordsOf(element.text).map((word) => {
    const number = parseNumber(word);
    if (Number.isNaN(number))
      throw elementError(file, element, `has ${quoted(word)} where a number should be`);
    return number;
  });
}
