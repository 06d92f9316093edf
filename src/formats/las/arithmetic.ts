// As much of LASzip's adaptive arithmetic coder (Said's FastAC) as a chunk table needs; laz-perf keeps its own
// private. The constants are part of the format.

/** Adaptive odds for a choice among several symbols, in 15 bits. */
class SymbolModel {
  readonly starts: Uint32Array;
  readonly #counts: Uint32Array;
  #cycle: number;
  #untilUpdate: number;

  constructor(symbols: number) {
    this.starts = new Uint32Array(symbols);
    this.#counts = new Uint32Array(symbols).fill(1);
    this.#cycle = this.#untilUpdate = (symbols + 6) >> 1;
    this.#distribute();
  }

  record(symbol: number): void {
    this.#counts[symbol]++;
    if (--this.#untilUpdate > 0) return;
    this.#distribute();
    this.#cycle = this.#untilUpdate = Math.min((5 * this.#cycle) >> 2, (this.starts.length + 6) << 3);
  }

  #distribute(): void {
    const counts = this.#counts;
    const total = (): number => counts.reduce((sum, count) => sum + count);
    if (total() > 1 << 15) counts.set(counts.map((count) => (count + 1) >> 1));
    const scale = Math.floor(2 ** 31 / total());
    for (let symbol = 0, sum = 0; symbol < counts.length; sum += counts[symbol++]) {
      this.starts[symbol] = (scale * sum) >>> 16;
    }
  }
}

/** Adaptive odds of a zero, in 13 bits. */
class BitModel {
  oddsOfZero = 1 << 12;
  #zeros = 1;
  #total = 2;
  #cycle = 4;
  #untilUpdate = 4;

  record(bit: number): void {
    if (bit === 0) this.#zeros++;
    if (--this.#untilUpdate > 0) return;
    this.#total += this.#cycle;
    if (this.#total > 1 << 13) {
      this.#zeros = (this.#zeros + 1) >> 1;
      this.#total = Math.max((this.#total + 1) >> 1, this.#zeros + 1);
    }
    this.oddsOfZero = (this.#zeros * Math.floor(2 ** 31 / this.#total)) >>> 18;
    this.#cycle = this.#untilUpdate = Math.min((5 * this.#cycle) >> 2, 64);
  }
}

/** Reads 32-bit integers, each coded as its difference from a prediction. */
export class IntegerDecoder {
  readonly #bytes: Uint8Array;
  #position = 0;
  #value = 0;
  #length = 2 ** 32 - 1;
  /** For the number of bits in a difference, one model for each context. */
  readonly #widths = [new SymbolModel(33), new SymbolModel(33)];
  readonly #small = new BitModel();
  readonly #large = Array.from({ length: 32 }, (_, width) => new SymbolModel(1 << Math.min(width, 8)));

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    for (let i = 0; i < 4; i++) this.#takeByte();
  }

  /** Whether it has needed more bytes than there were. */
  get isExhausted(): boolean {
    return this.#position > this.#bytes.length + 4;
  }

  next(prediction: number, context: 0 | 1): number {
    return (prediction + this.#difference(this.#symbol(this.#widths[context]))) >>> 0;
  }

  #difference(width: number): number {
    if (width === 0) return this.#bit(this.#small);
    if (width === 32) return -(2 ** 31);
    const rawBits = Math.max(0, width - 8);
    const code = this.#symbol(this.#large[width]) * 2 ** rawBits + this.#raw(rawBits);
    return code >= 2 ** (width - 1) ? code + 1 : code - (2 ** width - 1);
  }

  #symbol(model: SymbolModel): number {
    const { starts } = model;
    const unit = this.#length >>> 15;
    const symbol = starts.findLastIndex((start) => start * unit <= this.#value);
    this.#narrow(
      starts[symbol] * unit,
      symbol + 1 < starts.length ? starts[symbol + 1] * unit : this.#length,
    );
    model.record(symbol);
    return symbol;
  }

  #bit(model: BitModel): number {
    const split = model.oddsOfZero * (this.#length >>> 13);
    const bit = this.#value < split ? 0 : 1;
    this.#narrow(bit ? split : 0, bit ? this.#length : split);
    model.record(bit);
    return bit;
  }

  #raw(bits: number): number {
    if (bits > 19) return this.#raw(16) + this.#raw(bits - 16) * 2 ** 16;
    const unit = this.#length >>> bits;
    const value = Math.floor(this.#value / unit);
    this.#narrow(value * unit, (value + 1) * unit);
    return value;
  }

  #narrow(from: number, to: number): void {
    this.#value -= from;
    for (this.#length = to - from; this.#length < 1 << 24; this.#length *= 256) this.#takeByte();
  }

  #takeByte(): void {
    this.#value = ((this.#value << 8) | (this.#bytes[this.#position++] ?? 0)) >>> 0;
  }
}
