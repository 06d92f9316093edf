import { extname } from 'node:path';
import { UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { ExportOptions } from '../export.ts';
import type { SystemRules } from './system.ts';

const FLAGS = { origin: '--origin', up: '--up', cellSize: '--cell-size' };

export interface OutputFormat<Writer> extends SystemRules {
  extensions: string[];
  /** The options that it honours, besides `toCrs`. */
  takes: (keyof typeof FLAGS)[];
  write: Writer;
}

export function formatFor<Format extends OutputFormat<unknown>>(path: string, formats: Format[]): Format {
  const extension = extname(path).toLowerCase();
  const format = formats.find(({ extensions }) => extensions.includes(extension));
  if (format) return format;
  const choices = formats.map(({ name, extensions }) => `${extensions[0]} (${name})`).join(', ');
  throw new UsageError(`Cannot tell what to write from the name ${path}. End it in one of: ${choices}.`);
}

/** A warning and not an error, because one set of options serves all the outputs of a command. */
export function reportUnhonoured(
  format: OutputFormat<unknown>,
  options: ExportOptions,
  feedback: Feedback,
): void {
  for (const option of Object.keys(FLAGS) as (keyof typeof FLAGS)[]) {
    if (options[option] === undefined || options[option] === 'z' || format.takes.includes(option)) continue;
    feedback.warn(
      `${FLAGS[option]} does not apply to this ${format.name} file, which was written without it.`,
    );
  }
}
