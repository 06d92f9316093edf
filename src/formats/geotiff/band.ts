import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';
import { DECOMPRESSORS, OTHER_COMPRESSIONS, type Decompressor } from './compression.ts';
import type { Tags } from './directory.ts';
import { decodeSamples, isReadable, rowBytes, type SampleLayout } from './samples.ts';

interface Block {
  samples: ArrayLike<number>;
  valid?: Uint8Array | null;
}

/** One band of one image, read row by row. It keeps the strips or tiles of the current row, decoded. */
export class Band {
  readonly width: number;
  readonly height: number;
  readonly layout: SampleLayout;
  /** Whether a block was absent from the file. */
  isSparse = false;
  readonly #file: InputFile;
  readonly #tags: Tags;
  readonly #blockHeight: number;
  readonly #across: number;
  readonly #sample: number;
  readonly #offsets: number[];
  readonly #byteCounts: number[];
  readonly #decompress: Decompressor;
  #blockRow = -1;
  #blocks: (Block | null)[] = [];

  /** Checks the layout against the size of the file, before anything is allocated for it. */
  constructor(file: InputFile, tags: Tags, isLittleEndian: boolean, band = 0) {
    const tag = (name: string, otherwise: number): number => tags.numbers(name)[0] ?? otherwise;
    const kind = tag('TileWidth', 0) > 0 && tags.numbers('TileOffsets').length > 0 ? 'Tile' : 'Strip';
    const isPlanar = tag('PlanarConfiguration', 1) === 2;
    const compression = tag('Compression', 1);
    this.#file = file;
    this.#tags = tags;
    this.width = tag('ImageWidth', 0);
    this.height = tag('ImageLength', 0);
    this.layout = {
      blockWidth: tag('TileWidth', this.width),
      stride: isPlanar ? 1 : tag('SamplesPerPixel', 1),
      bits: tag('BitsPerSample', 1),
      format: tag('SampleFormat', 1),
      predictor: compression === 1 || compression === 32773 ? 1 : tag('Predictor', 1),
      isLittleEndian,
    };
    this.#blockHeight = tag('TileLength', Math.min(tag('RowsPerStrip', Infinity), this.height));
    this.#across = Math.ceil(this.width / this.layout.blockWidth);
    this.#sample = isPlanar ? 0 : band;
    const count = this.#across * Math.ceil(this.height / this.#blockHeight);
    const first = isPlanar ? band * count : 0;
    this.#offsets = tags.numbers(`${kind}Offsets`).slice(first, first + count);
    this.#byteCounts = tags.numbers(`${kind}ByteCounts`).slice(first, first + count);
    this.#decompress =
      DECOMPRESSORS[compression] ??
      this.#refuse(`${OTHER_COMPRESSIONS[compression] ?? `type ${compression}`} compression`);
    this.#check(count);
  }

  /** Fills `row` from column `from` on. A cell that LERC masks is NaN, and one in an absent block is `absent`. */
  async read(y: number, from: number, row: Float64Array, absent: number): Promise<void> {
    const { blockWidth, stride } = this.layout;
    const blockRow = Math.floor(y / this.#blockHeight);
    if (blockRow !== this.#blockRow) [this.#blockRow, this.#blocks] = [blockRow, []];
    for (let i = 0; i < row.length;) {
      const across = Math.floor((from + i) / blockWidth);
      if (this.#blocks[across] === undefined) this.#blocks[across] = await this.#load(across, blockRow);
      const block = this.#blocks[across];
      const end = Math.min(row.length, (across + 1) * blockWidth - from);
      let pixel = (y % this.#blockHeight) * blockWidth + ((from + i) % blockWidth);
      for (; i < end; i++, pixel++) {
        row[i] = !block
          ? absent
          : block.valid?.[pixel] === 0
            ? NaN
            : block.samples[pixel * stride + this.#sample];
      }
    }
  }

  async #load(across: number, down: number): Promise<Block | null> {
    const index = down * this.#across + across;
    if (this.#byteCounts[index] === 0) {
      this.isSparse = true;
      return null;
    }
    const input = await this.#file.read(this.#offsets[index], this.#byteCounts[index]);
    const length = rowBytes(this.layout);
    const needed = length * Math.min(this.#blockHeight, this.height - down * this.#blockHeight);
    try {
      const { bytes, valid } = await this.#decompress(input, length * this.#blockHeight, this.#tags);
      if (bytes.length >= needed)
        return { samples: decodeSamples(bytes.subarray(0, needed), this.layout), valid };
    } catch {
      // Reported below, like a block that comes out short.
    }
    throw this.#file.error(
      `its cells are damaged from row ${down * this.#blockHeight} on. Download or export it again.`,
    );
  }

  #check(count: number): void {
    const { layout, width, height } = this;
    const sizes = [width, height, layout.blockWidth, this.#blockHeight, layout.stride];
    const isWhole = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
    const isListed = (values: number[]): boolean => values.length === count && values.every(isWhole);
    if (
      !sizes.every((size) => isWhole(size) && size > 0) ||
      !isListed(this.#offsets) ||
      !isListed(this.#byteCounts)
    ) {
      throw this.#file.error(
        `its header claims ${width} × ${height} cells, which it does not hold. Download or export it again.`,
      );
    }
    if (this.#offsets.some((offset, i) => offset + this.#byteCounts[i] > this.#file.size)) {
      throw this.#file.error(
        'it is truncated: some of its cells lie past its end. Download or export it again.',
      );
    }
    if (!isReadable(layout))
      this.#refuse(`${layout.bits}-bit samples of format ${layout.format}, predictor ${layout.predictor},`);
    if (rowBytes(layout) * this.#blockHeight > LIMITS.blockBytes) {
      this.#refuse(`blocks of ${layout.blockWidth} × ${this.#blockHeight} cells`);
    }
  }

  #refuse(feature: string): never {
    throw this.#file.error(
      `a TIFF with ${feature} cannot be read. Convert it first: ` +
        `gdal_translate -ot Float32 -co TILED=YES -co COMPRESS=DEFLATE "${this.#file.name}" converted.tif`,
    );
  }
}
