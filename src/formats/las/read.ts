import type { Feedback } from '../../core/feedback.ts';
import type { Dataset, ReaderOptions } from '../dataset.ts';
import type { CollectedPoints } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { aboutFile, counted } from '../io/messages.ts';
import { LIMITS } from '../limits.ts';
import { batchesIn, batchesOf } from './batches.ts';
import { listChunks, type Chunk } from './chunks.ts';
import { readHeader, type LasHeader } from './header.ts';
import { lasReference } from './reference.ts';
import { GROUND, Sieve } from './sieve.ts';

const SAMPLED_CHUNKS = 16;
/** A sample must show this many times the points that there is room for, since it may mislead. */
const SAMPLE_MARGIN = 1.25;

/** Reads LAS, LAZ or COPC, a few chunks in memory at a time. */
export function readLas(path: string, options: ReaderOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const about = aboutFile(file.name, feedback);
    const header = await readHeader(file);
    const chunks = await listChunks(file, header, about);
    if (chunks.length === 0)
      throw file.error('it holds no points, only a header. Check the export that made it.');

    const sieve = new Sieve(header, options, file.name);
    const count = chunks.reduce((sum, chunk) => sum + chunk.count, 0);
    const { most = LIMITS.points, reduces, drain } = options.intake ?? {};
    // A crop is too local for a sample to measure.
    if (count > most && !reduces && !drain && !options.bounds)
      sieve.points.foresee(count * (await shareKept(file, header, chunks, options)), SAMPLE_MARGIN);
    let done = 0;
    for await (const batch of batchesOf(file, header, chunks, options.threads)) {
      feedback.progress(`Reading ${file.name}`, done / count);
      sieve.add(batch);
      done += batch.records.byteLength / batch.recordLength;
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
        headerPoints: header.count,
        classes: Object.fromEntries(present.map((pointClass) => [pointClass, sieve.classCounts[pointClass]])),
        classesKept,
        withheld: sieve.withheld,
      },
    };
  });
}

/** The share of the points that have a wanted class, judged by the start of chunks from all over the file. */
async function shareKept(
  file: InputFile,
  header: LasHeader,
  chunks: Chunk[],
  { classes }: ReaderOptions,
): Promise<number> {
  const sieve = new Sieve(header, { classes, intake: { most: 1024, drain() {} } }, file.name);
  const step = Math.ceil(chunks.length / SAMPLED_CHUNKS);
  for (const chunk of chunks.filter((_, index) => index % step === step >> 1)) {
    for await (const batch of batchesIn(file, header, chunk)) {
      sieve.add(batch);
      break;
    }
  }
  const { thinned = 0, read } = sieve.points.finish();
  return thinned / read;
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
  { classes }: ReaderOptions,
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
    if (filtered.class)
      feedback.warn(`Kept the ground (class 2) and left out ${leftOut}. Choose others with --classes.`);
  } else if (classes === undefined) {
    feedback.warn(
      `No usable point is classed as ground, so all were kept${filtered.class ? ` but the noise (${leftOut})` : ''}, ` +
        'and the surface may include trees and buildings. Choose classes with --classes.',
    );
  }
  if (filtered.withheld) {
    feedback.warn(
      `Left out ${filtered.withheld.toLocaleString('en')} of ${counted(read, 'point')}, marked as withheld.`,
    );
  }
}
