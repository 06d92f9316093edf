import { extname } from 'node:path';
import type { Feedback } from '../core/feedback.ts';
import type { Linework, ReadOptions } from './dataset.ts';
import { readDxfLinework } from './dxf/read.ts';
import { readGeoJsonLinework } from './geojson/read.ts';
import { decodeStart } from './io/decode.ts';
import { withFile, type InputFile } from './io/input-file.ts';
import { readLandXmlLinework } from './landxml/read.ts';

interface Format {
  /** How such a file begins. */
  start: RegExp;
  extensions: string[];
  read: (file: InputFile, options: ReadOptions, feedback: Feedback) => Promise<Linework>;
}

const FORMATS: Format[] = [
  {
    start: /^(AutoCAD Binary DXF|AC\d{4}|0\s+SECTION|999\s*[\r\n])/,
    extensions: ['.dxf'],
    read: readDxfLinework,
  },
  { start: /^\{/, extensions: ['.geojson', '.json'], read: readGeoJsonLinework },
  { start: /^</, extensions: ['.xml', '.landxml'], read: readLandXmlLinework },
];

/** Reads breaklines, boundaries and holes. A file of the right kind with no lines gives empty lists. */
export function readLinework(path: string, options: ReadOptions, feedback: Feedback): Promise<Linework> {
  return withFile(path, async (file) => {
    const text = decodeStart(await file.read(0, 4096)).trimStart();
    const format =
      FORMATS.find(({ start }) => start.test(text)) ??
      FORMATS.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
    if (!format) throw file.error('it is not DXF, GeoJSON or LandXML. Export the lines as one of those.');
    return format.read(file, options, feedback);
  });
}
