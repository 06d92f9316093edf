import { stat } from 'node:fs/promises';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { allOf } from '../../formats/exchange/lines.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { checkOutput, writeSurface } from '../../formats/write.ts';
import { buildContender } from '../analysis/contenders.ts';
import { pathsOf, type Study } from '../analysis/study.ts';
import type {
  MeshMethod,
  MeshName,
  MeshSummary,
  Progress,
  SourceSummary,
  Tally,
  Variant,
} from '../messages.ts';
import {
  buildSurface,
  defaultMethod,
  measureThinningInFull,
  prepareSite,
  recording,
  zScale,
  type BuiltSurface,
  type GroundCache,
  type Site,
} from '../pipeline.ts';
import { contestKey, meshKey, meshPart, siteKey } from '../recipe-keys.ts';
import { filesOf } from '../recipe.ts';
import { boxOf, heightRange, localOrigin, measureRange } from './extents.ts';
import { suspectsOf, type Suspects } from './suspects.ts';
import { Tiling } from './tiles.ts';

export interface Built extends BuiltSurface {
  key: string;
  site: Site;
  summary: MeshSummary;
  tiling: Tiling;
}

interface OpenSite {
  key: string;
  revision: string;
  site: Site;
  suspects: Suspects;
  ground: GroundCache;
  contest: string;
  meshes: Map<MeshMethod, Built>;
}

/** The engine's memory: one site, a mesh of it for each method, and what follows from those. Losing it costs only time. */
export class Session {
  readonly feedback: Feedback;
  private open: OpenSite | null = null;
  private readonly derived = new Map<string, { key: string; value: unknown }>();

  constructor(onProgress: (progress: Progress) => void) {
    this.feedback = {
      progress: (stage, fraction) => onProgress({ stage, fraction }),
      // Reading and meshing also list their warnings in the report, which is where the window finds them.
      warn: () => {},
    };
  }

  async mesh(recipe: Study): Promise<MeshSummary> {
    return (await this.build({ recipe, revision: await revisionOf(filesOf(recipe)) })).summary;
  }

  async write(name: MeshName, path: string, options: ExportOptions): Promise<{ warnings: string[] }> {
    await checkOutput(path, options, pathsOf(name.recipe));
    const { surface } = await this.build(name);
    const warnings: string[] = [];
    await writeSurface(surface, path, options, recording(this.feedback, warnings));
    return { warnings };
  }

  async build(name: MeshName): Promise<Built> {
    const open = await this.openSite(name);
    const { site, meshes } = open;
    const method = name.recipe.method ?? defaultMethod(site, meshPart(name.recipe));
    const recipe = meshPart({ ...name.recipe, method });
    const key = meshKey(recipe);
    const known = meshes.get(method);
    if (known?.key === key) return known;

    if (open.contest !== contestKey(recipe)) {
      open.contest = contestKey(recipe);
      meshes.clear();
      this.derived.clear();
    }
    const made =
      method === 'keep'
        ? buildContender(site, recipe, method, this.feedback)
        : buildSurface(site, recipe, this.feedback, open.ground);
    await measureThinningInFull(site, made, this.feedback);
    this.feedback.progress('Preparing the view');
    const built = { ...made, key, site, ...describe(made, open, method) };
    meshes.set(method, built);
    return built;
  }

  async buildEach({ recipe, revision }: MeshName, variants: Variant[]): Promise<Built[]> {
    const built: Built[] = [];
    for (const { method, algorithm, norm } of variants)
      built.push(await this.build({ recipe: { ...recipe, method, algorithm, norm }, revision }));
    return built;
  }

  /** Keeps one value in each slot, until its key or the recipe changes. Build the meshes first. */
  async remember<Value>(slot: string, from: unknown, make: () => Value | Promise<Value>): Promise<Value> {
    const key = JSON.stringify(from);
    if (this.derived.get(slot)?.key !== key) {
      this.derived.delete(slot);
      this.derived.set(slot, { key, value: await make() });
    }
    return this.derived.get(slot)!.value as Value;
  }

  private async openSite({ recipe, revision }: MeshName): Promise<OpenSite> {
    const key = siteKey(recipe);
    if (this.open?.key === key && this.open.revision === revision && suits(this.open.site, recipe))
      return this.open;
    // Reading a changed file again would export a surface that the user has never seen.
    if ((await revisionOf(filesOf(recipe))) !== revision) {
      throw new InputError('An input has changed on disk since this surface was built. Open it again.');
    }
    // Frees the old site before the new one needs the room.
    this.open = null;
    this.derived.clear();
    const site = await prepareSite(recipe, this.feedback);
    return (this.open = {
      key,
      revision,
      site,
      suspects: suspectsOf(site),
      ground: {},
      contest: '',
      meshes: new Map(),
    });
  }
}

/** A site that was reduced while reading holds only what its own thinning needed. */
function suits({ points, recipe: readWith }: Site, { maxPoints, tolerance }: Study): boolean {
  return points.thinned === 0 || (readWith.maxPoints === maxPoints && readWith.tolerance === tolerance);
}

function describe(
  { surface, report }: BuiltSurface,
  { site, suspects, revision }: OpenSite,
  method: MeshMethod,
): Pick<Built, 'summary' | 'tiling'> {
  const origin = localOrigin(site);
  const scale = zScale(site.reference);
  const tiling = new Tiling(surface, { origin, zScale: scale, isOrdered: method !== 'keep' });
  const box = boxOf(surface, origin);
  const ranges = {
    height: heightRange(surface.z, box, origin),
    slope: measureRange(surface, 'slope', scale),
    longestEdge: measureRange(surface, 'longestEdge', scale),
  };
  const sources = site.sources.map(summarise);
  const summary = {
    method,
    revision,
    report,
    sources,
    suspects,
    origin,
    box,
    ranges,
    zScale: scale,
    tiles: tiling.tree,
  };
  return { summary, tiling };
}

function summarise(source: Site['sources'][number]): SourceSummary {
  const { format, read, triangles, lines, details } = source;
  const { epsg, name, xyUnit, zUnit } = source.reference;
  const tally = (key: string): Tally | null => (details[key] as Tally | undefined) ?? null;
  const surfaces = (details.surfaces as { name: string }[] | undefined)?.map((surface) => surface.name);
  return {
    epsg,
    name,
    xyUnit,
    zUnit,
    format,
    read,
    hasTriangles: !!triangles?.length,
    lines: lines ? allOf(lines).length : 0,
    classes: tally('classes'),
    codes: tally('codes'),
    layers: tally('layers'),
    surfaces: [
      ...(surfaces ?? (typeof details.surface === 'string' ? [details.surface] : [])),
      ...(tally('cgPoints')?.withZ ? ['CgPoints'] : []),
    ].filter(Boolean),
  };
}

/** A missing file is left for its reader to explain. */
export async function revisionOf(paths: string[]): Promise<string> {
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => null)));
  return stats.map((file) => (file ? `${file.size}@${file.mtimeMs}` : 'missing')).join();
}
