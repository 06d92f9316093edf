import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Dataset, ReadOptions } from '../dataset.ts';
import type { CollectedPoints } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { aboutFile, counted } from '../io/messages.ts';
import { LIMITS, TOO_MANY_POINTS } from '../limits.ts';
import { listChunks, type Chunk } from './chunks.ts';
import { COPY_AGAIN, readHeader, type LasHeader } from './header.ts';
import { decompress, loadLazPerf } from './laz.ts';
import { lasReference } from './reference.ts';
import { GROUND, Sieve } from './sieve.ts';

/** Reads LAS, LAZ or COPC, one chunk in memory at a time. */
export function readLas(path: string, options: ReadOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const about = aboutFile(file.name, feedback);
    const header = await readHeader(file);
    const chunks = await listChunks(file, header, about);
    if (chunks.length === 0)
      throw file.error('it holds no points, only a header. Check the export that made it.');
    if (options.classes === 'all' && !options.bounds && header.count > LIMITS.points)
      throw file.error(TOO_MANY_POINTS);

    const sieve = new Sieve(header, options, file.name);
    for (const [index, chunk] of chunks.entries()) {
      feedback.progress(`Reading ${file.name}`, index / chunks.length);
      await readChunk(file, header, chunk, sieve);
    }
    const points = sieve.points.finish();
    const present = [...sieve.classCounts.keys()].filter((pointClass) => sieve.classCounts[pointClass] > 0);
    const classesKept = present.filter((pointClass) => sieve.wanted[pointClass]);
    checkExtent(header, points, about);
    explainClasses(options, present, classesKept, points, about);
    return {
      path,
      format: header.records.copc ? 'copc' : header.isCompressed ? 'laz' : 'las',
      reference: lasReference(header, about),
      ...points,
      details: {
        version: header.version,
        pointFormat: header.pointFormat,
        classes: Object.fromEntries(present.map((pointClass) => [pointClass, sieve.classCounts[pointClass]])),
        classesKept,
        withheld: sieve.withheld,
      },
    };
  });
}

async function readChunk(file: InputFile, header: LasHeader, chunk: Chunk, sieve: Sieve): Promise<void> {
  const bytes = await file.read(chunk.start, chunk.byteLength);
  if (!header.isCompressed) {
    sieve.add({ records: new DataView(bytes.buffer), recordLength: header.recordLength });
    return;
  }
  const lazPerf = await loadLazPerf();
  try {
    for (const batch of decompress(lazPerf, bytes, chunk.count, header)) sieve.add(batch);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw file.error(`its compressed points are damaged after byte ${chunk.start}. ${COPY_AGAIN}`);
  }
}

/** LAZ has no checksum, so this is the only sign of damage. But sound files have wrong bounds too. */
function checkExtent(header: LasHeader, { min, max }: CollectedPoints, feedback: Feedback): void {
  const fits = (axis: number): boolean => {
    const slack = 2 * Math.abs(header.scale[axis]);
    return min[axis] >= header.min[axis] - slack && max[axis] <= header.max[axis] + slack;
  };
  if ([0, 1, 2].every(fits)) return;
  feedback.warn(
    'Some points lie outside the bounds in the header. Either the header is wrong, which does no harm, ' +
      'or the file is damaged: check the extent.',
  );
}

function explainClasses(
  { classes }: ReadOptions,
  present: number[],
  kept: number[],
  { filtered, read }: CollectedPoints,
  feedback: Feedback,
): void {
  const others = present.filter((pointClass) => !kept.includes(pointClass)).join(', ');
  const leftOut = `${counted(filtered.class ?? 0, 'point')} of class ${others}`;
  const absent = Array.isArray(classes) ? classes.filter((pointClass) => !present.includes(pointClass)) : [];
  if (absent.length > 0) {
    feedback.warn(
      `No point has class ${absent.join(' or ')}. The classes present are ${present.join(', ')}.`,
    );
  }
  if (classes === undefined && kept.length === 1 && kept[0] === GROUND) {
    if (others)
      feedback.warn(`Kept the ground (class 2) and left out ${leftOut}. Choose others with --classes.`);
  } else if (classes === undefined) {
    feedback.warn(
      `No usable point is classed as ground, so all were kept${others ? ` but the noise (${leftOut})` : ''}, ` +
        'and the surface may include trees and buildings. Choose classes with --classes.',
    );
  }
  if (filtered.withheld) {
    feedback.warn(
      `Left out ${filtered.withheld.toLocaleString('en')} of ${counted(read, 'point')}, marked as withheld.`,
    );
  }
}
