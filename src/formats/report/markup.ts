import { oneLine } from '../exchange/words.ts';

/** HTML that is safe as it stands. */
export interface Markup {
  readonly source: string;
}

type Part = string | number | Markup | Part[];

/** A template in which every string is escaped, so that no text from a file can become markup. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return { source: literals.reduce((source, literal, i) => source + sourceOf(parts[i - 1]) + literal) };
}

function sourceOf(part: Part): string {
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (typeof part === 'object') return part.source;
  return oneLine(String(part)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
