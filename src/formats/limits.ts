import { InputError } from '../core/errors.ts';

/** What the readers accept. docs/limits.md lists these; keep the two in step. */
export const LIMITS = {
  /** Points kept, and raster cells inside the crop. Their x and y must fit in one buffer of under 1 GB. */
  points: 60_000_000,
  /** Records in a LiDAR file, kept or not. */
  lidarRecords: 4_000_000_000,
  /** One strip, tile or LAZ chunk in memory. */
  blockBytes: 1 << 29,
  /** Characters in a line of a point file. */
  lineLength: 65_536,
  /** Beyond this size a double no longer holds the millimetre, so the number is no coordinate. */
  coordinate: 1e12,
} as const;

/** A file has more points to keep than there is room for. Whoever set the room can say why. */
export class TooManyPoints extends InputError {
  readonly fileName: string;
  /** About how many, if that could be told beforehand. */
  readonly count: number | undefined;

  constructor(fileName: string, most: number, count?: number) {
    super(`${fileName}: more than ${most.toLocaleString('en')} points would be kept. Crop with --bounds.`);
    this.fileName = fileName;
    this.count = count;
  }
}
