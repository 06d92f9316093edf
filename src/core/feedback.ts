/** How long work speaks to whoever started it. */
export interface Feedback {
  /** `stage` reads like "Reading site.laz"; `fraction` runs from 0 to 1 where it is known. */
  progress(stage: string, fraction?: number): void;
  /** Something was assumed, left out or looks wrong. One or two whole sentences. */
  warn(message: string): void;
}
