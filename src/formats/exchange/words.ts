/** Text from a file, cut down to fit in a message. */
export function quoted(text: string): string {
  const line = oneLine(text.slice(0, 200));
  return `"${line.length > 60 ? `${line.slice(0, 60)}…` : line}"`;
}

export function listed(names: string[]): string {
  const more = names.length > 20 ? ` and ${names.length - 20} more` : '';
  return names.slice(0, 20).map(quoted).join(', ') + more;
}

/** Without line ends or other control characters, which would let a name start a record of its own. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\uFFFE\uFFFF]+/gu, ' ').trim();
}

/** Counts by name. The names come from files, so they cannot be the keys of a plain object until the end. */
export class Tally extends Map<string, number> {
  add(name: string): void {
    this.set(name, (this.get(name) ?? 0) + 1);
  }

  toRecord(): Record<string, number> {
    return Object.fromEntries(this);
  }

  /** "97 CIRCLE, 9 MTEXT". */
  describe(): string {
    const parts = [...this]
      .slice(0, 20)
      .map(([name, count]) => `${count.toLocaleString('en')} ${name.slice(0, 60)}`);
    return oneLine(parts.join(', ')) + (this.size > 20 ? ' and others' : '');
  }
}
