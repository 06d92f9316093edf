/** What the readers accept. docs/reading.md lists these; keep the two in step. */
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

export const TOO_MANY_POINTS =
  `more than ${LIMITS.points.toLocaleString('en')} points would be kept, which is the limit. ` +
  'Crop with --bounds, or keep fewer classes with --classes.';
