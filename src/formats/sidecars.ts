/** Small files that GIS programs put beside a data file, to say what it does not say itself. */
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Feedback } from '../core/feedback.ts';
import { describeReference, referenceFromEpsg, withPlanUnit } from './crs/epsg.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from './crs/reference.ts';
import { referenceFromWkt } from './crs/wkt.ts';
import { decodeStart } from './io/decode.ts';
import { withFile } from './io/input-file.ts';
import { aboutFile } from './io/messages.ts';

export interface Sidecar {
  name: string;
  text: string;
}

const MOST_BYTES = 1 << 20;
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' };

/** The first that exists of the files named like `path`, but for the extension. */
export function readSidecar(path: string, extensions: string[]): Promise<Sidecar | undefined> {
  const stem = path.replace(/\.\w+$/, '');
  return readFirst(extensions.flatMap((end) => [`${stem}.${end}`, `${stem}.${end.toUpperCase()}`]));
}

/** GDAL's "persistent auxiliary metadata", which outranks what the file itself says. */
export function readAuxiliary(path: string): Promise<Sidecar | undefined> {
  return readFirst([`${path}.aux.xml`]);
}

/** The text of the first such element. These files are flat and written by programs, so a search will do. */
export function elementText(xml: string, name: string): string | undefined {
  const text = new RegExp(`<${name}(?:\\s[^<>]*)?>([^<]*)`).exec(xml)?.[1].trim();
  return text?.replace(/&(quot|apos|lt|gt|amp);/g, (_, entity: string) => ENTITIES[entity]) || undefined;
}

/** A `.aux.xml` outranks the file, as in GDAL. A `.prj` may belong to a namesake, so it only fills a gap. */
export async function withSidecarSystem<Content extends { path: string; reference: SpatialReference }>(
  content: Content,
  listener: Feedback,
): Promise<Content> {
  const { path, reference: own } = content;
  const feedback = aboutFile(basename(path), listener);
  const auxiliary = await readAuxiliary(path);
  const correction = auxiliary && (elementText(auxiliary.text, 'SRS') ?? elementText(auxiliary.text, 'WKT'));
  const sidecar = correction ? { ...auxiliary, text: correction } : await readSidecar(path, ['prj']);
  if (!sidecar) return content;

  const system = systemIn(sidecar, listener);
  if (!system.name && !system.definition && !system.xyUnit) return content;
  const isSame = own.epsg ? own.epsg === system.epsg : own.definition && own.definition === system.definition;
  const zUnit = own.zUnit ?? system.zUnit;
  if (isSame) return { ...content, reference: { ...own, zUnit } };

  const statement = `${sidecar.name} beside it gives ${describeReference(system)}`;
  if (!correction && (own.epsg ?? own.definition)) {
    feedback.warn(`${statement}, but its own ${describeReference(own)} was used. Change that with --crs.`);
    return content;
  }
  feedback.warn(`${statement}, which was used. Change that with --crs.`);
  return { ...content, reference: { ...inOwnUnit(system, own, feedback), zUnit } };
}

function systemIn({ name, text }: Sidecar, feedback: Feedback): SpatialReference {
  const code = /^\s*EPSG:(\d+)\s*$/i.exec(text)?.[1];
  if (code) return referenceFromEpsg(Number(code));
  return text.trim() ? referenceFromWkt(text, aboutFile(name, feedback)) : UNKNOWN_REFERENCE;
}

/** A file that states only a unit keeps it. A header that says "ft" seldom means to tell the two feet apart. */
function inOwnUnit(system: SpatialReference, own: SpatialReference, feedback: Feedback): SpatialReference {
  const [stated, implied] = [own.xyUnit, system.xyUnit];
  const isLooseFoot = stated === 'foot' && implied === 'US survey foot';
  if (own.epsg || own.definition || !stated || stated === implied || isLooseFoot) return system;
  feedback.warn(`Its own unit, the ${stated}, is not that system's, and was kept. Change it with --xy-unit.`);
  return stated === 'degree' || implied === 'degree' ? own : withPlanUnit(system, stated);
}

async function readFirst(paths: string[]): Promise<Sidecar | undefined> {
  const path = paths.find(hasContent);
  if (!path) return undefined;
  return withFile(path, async (file) => ({
    name: file.name,
    text: decodeStart(await file.read(0, MOST_BYTES)),
  }));
}

function hasContent(path: string): boolean {
  try {
    const status = statSync(path);
    return status.isFile() && status.size > 0;
  } catch {
    return false;
  }
}
