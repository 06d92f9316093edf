// oxlint-disable no-control-regex -- file signatures are made of control characters
import { extname } from 'node:path';
import type { Feedback } from '../core/feedback.ts';
import type { Dataset, ReaderOptions } from './dataset.ts';
import { decodeStart } from './io/decode.ts';
import { withFile } from './io/input-file.ts';
import { withSidecarSystem } from './sidecars.ts';

type Reader = (path: string, options: ReaderOptions, feedback: Feedback) => Promise<Dataset>;

interface Format {
  name: string;
  /** Matches the start of the file: its bytes as Latin-1, or its decoded text. */
  signature?: RegExp;
  extensions: string[];
  /** Loaded on demand, so that the command starts fast. */
  load(): Promise<Reader>;
}

const TEXT: Format = {
  name: 'text',
  extensions: [],
  load: async () => (await import('./text/read.ts')).readText,
};

const FORMATS: Format[] = [
  {
    name: 'las',
    signature: /^LASF/,
    extensions: ['.las', '.laz'],
    load: async () => (await import('./las/read.ts')).readLas,
  },
  {
    name: 'geotiff',
    signature: /^(II[*+]\0|MM\0[*+])/,
    extensions: ['.tif', '.tiff'],
    load: async () => (await import('./geotiff/read.ts')).readGeoTiff,
  },
  {
    name: 'landxml',
    signature: /^\s*<(\?xml|!--|!DOCTYPE|(\w+:)?LandXML)/,
    extensions: ['.xml', '.landxml'],
    load: async () => (await import('./landxml/read.ts')).readLandXml,
  },
  {
    name: 'dxf',
    signature: /^(AutoCAD Binary DXF|(\s*999 *[\r\n]+.*[\r\n])?\s*0 *[\r\n]\s*SECTION)/,
    extensions: ['.dxf'],
    load: async () => (await import('./dxf/read.ts')).readDxf,
  },
  {
    name: 'obj',
    signature: /^(?:(?:#|[og] |mtllib ).*\r?\n|\r?\n)*v +-?[\d.]+ +-?[\d.]/,
    extensions: ['.obj'],
    load: async () => (await import('./obj/read.ts')).readObj,
  },
];

/** Files that people will try, and that would otherwise be misread as text or get a baffling message. */
const FOREIGN: [signature: RegExp, cause: string][] = [
  [/^PK\x03\x04/, 'it is a ZIP archive or a spreadsheet. Unpack it, or save the sheet as CSV.'],
  [/^(\x1F\x8B|7z\xBC\xAF|Rar!\x1A)/, 'it is a compressed archive. Unpack it first.'],
  [/^\xD0\xCF\x11\xE0/, 'it is an Office document. Save the sheet as CSV.'],
  [/^AC10\d\d\0/, 'it is a DWG drawing. Save it as DXF or LandXML.'],
  [/^ASTM-E57/, 'it is an E57 scan. Convert it to LAS or LAZ, with pdal translate or CloudCompare.'],
  [/^(\x89PNG|\xFF\xD8\xFF|%PDF)/, 'it is a picture or a document, and not heights.'],
  [/^\s*(ncols\s+\d|DSAA\s)/i, 'it is an ASCII grid. Convert it to GeoTIFF with gdal_translate.'],
  [/^(ply\s+format |solid\b.*\s+facet )/, 'PLY and STL are written but not read. Use OBJ, DXF or LandXML.'],
  [
    /^\s*\{\s*"/,
    'it is JSON. GeoJSON is read only as linework: give it to --breaklines, --boundary or --holes.',
  ],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the data. Fetch that with git lfs pull.'],
];

/** Reads a file of points in any format that we know. */
export async function readDataset(
  path: string,
  options: ReaderOptions,
  feedback: Feedback,
): Promise<Dataset> {
  const read = await (await identify(path)).load();
  return withSidecarSystem(await read(path, options, feedback), feedback);
}

/** Which reader a file would get: `las`, `geotiff`, `landxml`, `dxf`, `obj` or `text`. */
export async function formatOf(path: string): Promise<string> {
  return (await identify(path)).name;
}

/** By content first, because extensions lie, and by extension second, so that damage gets the right message. */
function identify(path: string): Promise<Format> {
  return withFile(path, async (file) => {
    const bytes = await file.read(0, 4096);
    const text = decodeStart(bytes);
    const matches = (signature?: RegExp): boolean =>
      [bytes.toString('latin1'), text].some((start) => signature?.test(start));
    const byContent = FORMATS.find(({ signature }) => matches(signature));
    if (byContent) return byContent;
    const foreign = FOREIGN.find(([signature]) => matches(signature));
    if (foreign) throw file.error(foreign[1]);
    const byExtension = FORMATS.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
    if (!byExtension && isBinary(text)) {
      throw file.error(
        'its format is not known. Use LAS, LAZ, GeoTIFF, LandXML, DXF, OBJ or delimited text.',
      );
    }
    return byExtension ?? TEXT;
  });
}

/** Text may hold a stray control character, or be padded with zeros by a data collector. */
function isBinary(start: string): boolean {
  const text = start.replace(/[\0\x1A]+$/, '');
  return (text.match(/[\0-\x08\x0E-\x1F]/g)?.length ?? 0) > 1 + text.length / 50;
}
