/** Results go to stdout. Progress, warnings and errors go to stderr. */
import type { Feedback } from '../core/feedback.ts';

export const EXIT = { failed: 1, badUsage: 2 };

const ERASE_LINE = '\r\x1B[K';

let shown = '';

export const feedback: Feedback = {
  progress(stage, fraction) {
    // A terminal gets one line that changes, and a log gets a line for each stage.
    const text =
      process.stderr.isTTY && fraction !== undefined ? `${stage} ${Math.round(100 * fraction)}%` : stage;
    if (text === shown) return;
    shown = text;
    process.stderr.write(
      process.stderr.isTTY
        ? ERASE_LINE + printable(text).slice(0, process.stderr.columns - 1 || 79)
        : `${printable(text)}\n`,
    );
  },
  warn: (message) => write(process.stderr, `warning: ${printable(message)}`),
};

export function complain(message: string): void {
  write(process.stderr, `error: ${printable(message)}`);
}

/** One JSON object, or else the lines for people. */
export function printResult(result: object, json: boolean | undefined, describe: () => string[]): void {
  write(process.stdout, json ? JSON.stringify(result, null, 2) : describe().map(printable).join('\n'));
}

/** Rows of cells as lines, in columns. */
export function table(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  );
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (shown && process.stderr.isTTY) process.stderr.write(ERASE_LINE);
  if (process.stderr.isTTY) shown = '';
  stream.write(`${text}\n`);
}

/** Text from a file must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
