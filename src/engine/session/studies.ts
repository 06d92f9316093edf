import { profileAlong, type Profile } from '../../core/analysis/profile.ts';
import { worstPlaces, type WorstPlaces } from '../../core/analysis/triangles.ts';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { writeCsv } from '../../formats/csv/write.ts';
import { checkWritable } from '../../formats/io/output.ts';
import { readCheckPoints, readOtherSurface } from '../analysis/beside.ts';
import { compareSurfaces, type Comparison } from '../analysis/compare.ts';
import { readLimits, volumeOf, writeContours, writeProfile } from '../analysis/measure.ts';
import { pathsOf } from '../analysis/study.ts';
import { writeReport } from '../analysis/write-report.ts';
import {
  MESSAGE_LIMIT,
  type Compared,
  type ContestName,
  type Earthworks,
  type EngineCalls,
  type MeshName,
  type Product,
  type ResultOf,
} from '../messages.ts';
import { recording } from '../pipeline.ts';
import { meshPart } from '../recipe-keys.ts';
import { revisionOf, type Session } from './session.ts';

const MOST_MARKS = 3000;

/** The figures of a recipe's meshes, and their files. All use the full meshes. */
export class Studies {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  async worst(name: MeshName): Promise<WorstPlaces> {
    const { key, surface } = await this.session.build(name);
    return this.session.remember(`worst of ${surface.method}`, key, () => worstPlaces(surface));
  }

  async compare(name: ContestName): Promise<Compared> {
    const { report, points, residuals } = await this.comparison(name);
    const step = Math.ceil(points.z.length / MOST_MARKS);
    const sample = (values: Float64Array, width = 1): Float64Array =>
      values.filter((_, i) => Math.floor(i / width) % step === 0);
    const tested = {
      xy: sample(points.xy, 2),
      z: sample(points.z),
      residuals: residuals.map((values) => values && sample(values)),
      isWhole: step <= 1,
    };
    return { report, tested };
  }

  async profile(name: ContestName, line: number[]): Promise<Profile> {
    const profile = await this.section(name, line);
    if (profile.distance.byteLength * (4 + name.variants.length) > MESSAGE_LIMIT)
      throw new InputError('This line crosses too many triangles to draw. Export it, or draw a shorter one.');
    return profile;
  }

  async volume(name: ContestName, { base, within }: Earthworks): Promise<ResultOf<EngineCalls['volume']>> {
    const built = await this.session.buildEach(name, name.variants);
    const { site } = built[0];
    const warnings: string[] = [];
    const feedback = recording(this.session.feedback, warnings);
    const limits = await readLimits({ boundary: within ? [within] : [] }, site, feedback);
    const volumes = [];
    for (const [i, { surface }] of built.entries()) {
      const alike = meshPart({ ...name.recipe, ...name.variants[i] });
      const other = typeof base === 'number' ? base : await readOtherSurface(base, site, alike, feedback);
      volumes.push(volumeOf(surface, other, limits, feedback));
    }
    return { volumes, warnings };
  }

  async write(name: ContestName, product: Product, path: string): Promise<{ warnings: string[] }> {
    const besides = product.kind === 'volume' ? [product.base, product.within] : [];
    await checkWritable(path, [
      ...pathsOf(name.recipe),
      ...besides.filter((file) => typeof file === 'string'),
    ]);
    const warnings: string[] = [];
    await this.writeProduct(name, product, path, recording(this.session.feedback, warnings));
    return { warnings };
  }

  private async writeProduct(
    name: ContestName,
    product: Product,
    path: string,
    feedback: Feedback,
  ): Promise<unknown> {
    const { site, surface } = await this.session.build(name);
    const methods = name.variants.map(({ method }) => method!);
    switch (product.kind) {
      case 'report':
        return writeReport(await this.comparison(name), site, name.recipe, path, feedback);
      case 'contours':
        return writeContours(surface, { interval: product.interval }, path, {}, feedback);
      case 'profile':
        return writeProfile(await this.section(name, product.line), methods, path);
      case 'volume': {
        const { volumes, warnings } = await this.volume(name, product);
        for (const warning of warnings) feedback.warn(warning);
        const columns = ['cut', 'fill', 'net', 'area', 'cutArea', 'fillArea', 'xyUnit'] as const;
        const rows = volumes.map((volume, i) => [methods[i], ...columns.map((column) => volume[column])]);
        return writeCsv(['method', ...columns], rows, path);
      }
    }
  }

  private async section(name: ContestName, line: number[]): Promise<Profile> {
    const built = await this.session.buildEach(name, name.variants);
    return profileAlong(
      built.map(({ surface }) => surface),
      Float64Array.from(line),
    );
  }

  private async comparison(name: ContestName): Promise<Comparison> {
    const { session } = this;
    const built = await session.buildEach(name, name.variants);
    const { site } = built[0];
    const { checkpoints } = name.recipe;
    const from = [name.variants, checkpoints, checkpoints && (await revisionOf([checkpoints]))];
    return session.remember('comparison', from, async () => {
      const warnings: string[] = [];
      const points = checkpoints
        ? await readCheckPoints(checkpoints, site, recording(session.feedback, warnings))
        : null;
      const norm = name.variants.find(({ method }) => method === 'minmax')?.norm;
      const comparison = compareSurfaces(site, { ...name.recipe, norm }, built, points, session.feedback);
      comparison.report.warnings.push(...warnings);
      return comparison;
    });
  }
}
