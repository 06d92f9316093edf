import { extname } from 'node:path';
import type { Feedback } from '../core/feedback.ts';
import type { Linework, ReadOptions } from './dataset.ts';
import { decodeStart } from './io/decode.ts';
import { withFile, type InputFile } from './io/input-file.ts';
import { withSidecarSystem } from './sidecars.ts';

type Reader = (file: InputFile, options: ReadOptions, feedback: Feedback) => Promise<Linework>;

interface Format {
  /** How such a file begins. */
  start: RegExp;
  extensions: string[];
  /** Loaded on demand, so that the command starts fast. */
  load(): Promise<Reader>;
}

const FORMATS: Format[] = [
  {
    start: /^(AutoCAD Binary DXF|AC\d{4}|0\s+SECTION|999\s*[\r\n])/,
    extensions: ['.dxf'],
    load: async () => (await import('./dxf/read.ts')).readDxfLinework,
  },
  {
    start: /^\{/,
    extensions: ['.geojson', '.json'],
    load: async () => (await import('./geojson/read.ts')).readGeoJsonLinework,
  },
  {
    start: /^</,
    extensions: ['.xml', '.landxml'],
    load: async () => (await import('./landxml/read.ts')).readLandXmlLinework,
  },
];

/** Reads breaklines, boundaries and holes. A file of the right kind with no lines gives empty lists. */
export function readLinework(path: string, options: ReadOptions, feedback: Feedback): Promise<Linework> {
  return withFile(path, async (file) => {
    const text = decodeStart(await file.read(0, 4096)).trimStart();
    const format =
      FORMATS.find(({ start }) => start.test(text)) ??
      FORMATS.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
    if (!format && !options.codes?.length) {
      throw file.error(
        'it is not DXF, GeoJSON or LandXML. Export the lines as one of those, or for a point file give --codes.',
      );
    }
    const read = format ? await format.load() : (await import('./text/read.ts')).readTextLinework;
    return withSidecarSystem(await read(file, options, feedback), feedback);
  });
}
