import type { ReaderOptions } from '../dataset.ts';
import { PointBuffer } from '../io/buffers.ts';
import type { LasHeader } from './header.ts';
import type { Batch } from './laz.ts';

export const GROUND = 2;
const NOISE = [7, 18];

/** Counts point records by class and keeps the wanted ones, in one pass. */
export class Sieve {
  readonly points: PointBuffer;
  readonly classCounts = new Float64Array(256);
  /** By class: 1 to keep. */
  readonly wanted = new Uint8Array(256);
  withheld = 0;
  readonly #header: LasHeader;
  /** The default keeps all but noise until it meets ground, and then starts afresh with ground alone. */
  #awaitsGround: boolean;

  constructor(header: LasHeader, { classes, bounds, intake }: ReaderOptions, fileName: string) {
    this.#header = header;
    this.points = new PointBuffer(bounds, fileName, intake);
    this.points.expected = header.count;
    this.#awaitsGround = classes === undefined;
    if (Array.isArray(classes)) for (const wanted of classes) this.wanted[wanted] = 1;
    else this.wanted.fill(1);
    if (this.#awaitsGround) for (const noise of NOISE) this.wanted[noise] = 0;
  }

  add({ records, recordLength }: Batch): void {
    const { points, classCounts, wanted } = this;
    const [scaleX, scaleY, scaleZ] = this.#header.scale;
    const [offsetX, offsetY, offsetZ] = this.#header.offset;
    // Formats 0 to 5 share byte 15 between class and flags; later ones give the class byte 16.
    const [classByte, classMask, withheldBit] =
      this.#header.pointFormat < 6 ? [15, 0x1f, 0x80] : [16, 0xff, 0x04];
    for (let at = 0, end = records.byteLength; at < end; at += recordLength) {
      const x = records.getInt32(at, true) * scaleX + offsetX;
      const y = records.getInt32(at + 4, true) * scaleY + offsetY;
      const z = records.getInt32(at + 8, true) * scaleZ + offsetZ;
      const pointClass = records.getUint8(at + classByte) & classMask;
      classCounts[pointClass]++;
      if (records.getUint8(at + 15) & withheldBit) {
        this.withheld++;
        points.skip(x, y, z, 'withheld');
        continue;
      }
      if (pointClass === GROUND && this.#awaitsGround) this.#keepOnlyGround();
      if (wanted[pointClass]) points.add(x, y, z);
      else points.skip(x, y, z, 'class');
    }
  }

  #keepOnlyGround(): void {
    this.#awaitsGround = false;
    this.wanted.fill(0)[GROUND] = 1;
    this.points.discard('class');
  }
}
