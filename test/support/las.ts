export interface LasPoint {
  x: number;
  y: number;
  z: number;
  class?: number;
  withheld?: boolean;
}

export interface LasSpec {
  format?: number;
  /** Pairs of GeoTIFF key and value. */
  keys?: [number, number][];
  wkt?: string;
}

/** A LAS file at a scale of 0.01, written from the specification: 1.4 for formats from 6 on, else 1.2. */
export function lasFile(points: LasPoint[], { format = 1, keys, wkt }: LasSpec = {}) {
  const isExtended = format >= 6;
  const length = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67][format];
  const directory =
    keys && Uint16Array.from([1, 1, 0, keys.length, ...keys.flatMap(([key, value]) => [key, 0, 1, value])]);
  const before = [
    ...(directory ? [record(34735, Buffer.from(directory.buffer), 54)] : []),
    ...(wkt && !isExtended ? [record(2112, Buffer.from(wkt), 54)] : []),
  ];
  const body = Buffer.alloc(points.length * length);
  points.forEach((point, i) => {
    [point.x, point.y, point.z].forEach((value, axis) =>
      body.writeInt32LE(Math.round(100 * value), i * length + 4 * axis),
    );
    body[i * length + (isExtended ? 16 : 15)] = point.class ?? 0;
    if (point.withheld) body[i * length + 15] |= isExtended ? 0x04 : 0x80;
  });

  const header = Buffer.alloc(isExtended ? 375 : 227);
  const start = header.length + Buffer.concat(before).length;
  header.write('LASF');
  header.set([1, isExtended ? 4 : 2], 24);
  header.writeUInt16LE(header.length, 94);
  header.writeUInt32LE(start, 96);
  header.writeUInt32LE(before.length, 100);
  header[104] = format;
  header.writeUInt16LE(length, 105);
  header.writeUInt32LE(points.length, isExtended ? 247 : 107);
  (['x', 'y', 'z'] as const).forEach((name, axis) => {
    header.writeDoubleLE(0.01, 131 + 8 * axis);
    header.writeDoubleLE(Math.max(...points.map((point) => point[name])), 179 + 16 * axis);
    header.writeDoubleLE(Math.min(...points.map((point) => point[name])), 187 + 16 * axis);
  });
  if (!wkt || !isExtended) return Buffer.concat([header, ...before, body]);
  header[6] = 0x10;
  header.writeUInt32LE(start + body.length, 235);
  header.writeUInt32LE(1, 243);
  return Buffer.concat([header, ...before, body, record(2112, Buffer.from(wkt), 60)]);
}

function record(id: number, contents: Buffer, headLength: number) {
  const head = Buffer.alloc(headLength);
  head.write('LASF_Projection', 2);
  head.writeUInt16LE(id, 18);
  head.writeUInt16LE(contents.length, 20);
  return Buffer.concat([head, contents]);
}
