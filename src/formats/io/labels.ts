import type { Labels } from '../dataset.ts';
import { GrowingArray } from './buffers.ts';

/** Longer labels are cut, so that a stray column of prose cannot outweigh the points. */
const MAX_LENGTH = 255;

export function labelAt({ characters, ends }: Labels, index: number): string {
  return String.fromCharCode(...characters.subarray(index === 0 ? 0 : ends[index - 1], ends[index]));
}

export class LabelBuffer {
  readonly #characters = new GrowingArray(Uint16Array);
  readonly #ends = new GrowingArray(Uint32Array);

  push(label: string): void {
    const length = Math.min(label.length, MAX_LENGTH);
    const start = this.#characters.extend(length);
    const { values } = this.#characters;
    for (let i = 0; i < length; i++) values[start + i] = label.charCodeAt(i);
    this.#ends.push(this.#characters.length);
  }

  /** Undefined if every label is empty. */
  finish(): Labels | undefined {
    if (this.#characters.length === 0) return undefined;
    return { characters: this.#characters.finish(), ends: this.#ends.finish() };
  }
}
