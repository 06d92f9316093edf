import type { Feedback } from '../../core/feedback.ts';

/** The same feedback, with each warning opening "site.las: ". */
export function aboutFile(name: string, feedback: Feedback): Feedback {
  return {
    progress: (stage, fraction) => feedback.progress(stage, fraction),
    warn: (message) => feedback.warn(`${name}: ${message}`),
  };
}

/** "1 point", "1,311 points". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
