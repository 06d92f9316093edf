import { DECIMAL_BYTES, putAscii, putDecimal, putInteger } from './decimal.ts';

const CHUNK_BYTES = 1 << 20;

/** Takes the bytes of a file in order. It may keep them only until it resolves. */
type Drain = (bytes: Uint8Array, fraction?: number) => Promise<void>;

/**
 * Where a writer puts its file. The small methods only fill a buffer, so they cost no promise and no string;
 * `repeat` and `each` empty it between items, which is what keeps a file of any size out of memory.
 * Binary values are little-endian.
 */
export class Sink {
  #bytes = Buffer.allocUnsafeSlow(2 * CHUNK_BYTES);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #itemsDone = 0;
  #itemsExpected = 0;
  readonly #drain: Drain;

  constructor(drain: Drain) {
    this.#drain = drain;
  }

  /** How many items all calls of `repeat` will write together, for progress. */
  expect(items: number): void {
    this.#itemsExpected = items;
  }

  async repeat(count: number, write: (index: number) => void): Promise<void> {
    for (let index = 0; index < count;) {
      const start = index;
      while (index < count && this.#length < CHUNK_BYTES) write(index++);
      this.#itemsDone += index - start;
      if (this.#length >= CHUNK_BYTES) await this.flush();
    }
  }

  async each<T>(items: Iterable<T>, write: (item: T) => void): Promise<void> {
    for (const item of items) {
      write(item);
      if (this.#length >= CHUNK_BYTES) await this.flush();
    }
  }

  async flush(): Promise<void> {
    const fraction = this.#itemsExpected > 0 ? Math.min(1, this.#itemsDone / this.#itemsExpected) : undefined;
    await this.#drain(this.#bytes.subarray(0, this.#length), fraction);
    this.#length = 0;
  }

  /** Any text, as UTF-8. */
  text(text: string): this {
    this.#reserve(3 * text.length);
    this.#length += this.#bytes.write(text, this.#length);
    return this;
  }

  /** Faster than `text` for the short literals of a format. One byte to a character, as Latin-1. */
  ascii(text: string): this {
    this.#reserve(text.length);
    this.#length = putAscii(this.#bytes, this.#length, text);
    return this;
  }

  /** The shortest digits that read back as the same double. */
  decimal(value: number): this {
    this.#reserve(DECIMAL_BYTES);
    this.#length = putDecimal(this.#bytes, this.#length, value);
    return this;
  }

  /** The digits of an index or a count. */
  integer(value: number): this {
    this.#reserve(DECIMAL_BYTES);
    this.#length = putInteger(this.#bytes, this.#length, value);
    return this;
  }

  bytes(bytes: Uint8Array): this {
    const at = this.#advance(bytes.length);
    this.#bytes.set(bytes, at);
    return this;
  }

  uint8(value: number): this {
    const at = this.#advance(1);
    this.#bytes[at] = value;
    return this;
  }

  uint32(value: number): this {
    const at = this.#advance(4);
    this.#view.setUint32(at, value, true);
    return this;
  }

  float32(value: number): this {
    const at = this.#advance(4);
    this.#view.setFloat32(at, value, true);
    return this;
  }

  float64(value: number): this {
    const at = this.#advance(8);
    this.#view.setFloat64(at, value, true);
    return this;
  }

  #advance(count: number): number {
    this.#reserve(count);
    this.#length += count;
    return this.#length - count;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.#length + count));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
