import { stat } from 'node:fs/promises';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Deliverable, ExportOptions } from '../../formats/export.ts';
import { checkOutput, writeSurface } from '../../formats/write.ts';
import type { MeshName, MeshSummary, Progress, SourceSummary, Tile } from '../messages.ts';
import { buildSurface, defaultMethod, prepareSite, zScale, type Site } from '../pipeline.ts';
import { contestKey, meshKey, siteKey } from '../recipe-keys.ts';
import { filesOf, type Recipe } from '../recipe.ts';
import { boxOf, colourRange, localOrigin, Tiling } from './tiles.ts';

interface Built {
  contest: string;
  surface: Deliverable;
  summary: MeshSummary;
  tiling: Tiling;
}

interface OpenSite {
  key: string;
  revision: string;
  site: Site;
  meshes: Map<string, Built>;
}

/** The engine's memory: one site, and a mesh of it for each method. Losing it costs only time. */
export class Session {
  private open: OpenSite | null = null;
  private readonly feedback: Feedback;

  constructor(onProgress: (progress: Progress) => void) {
    this.feedback = {
      progress: (stage, fraction) => onProgress({ stage, fraction }),
      // Reading and meshing also list their warnings in the report, which is where the window finds them.
      warn: () => {},
    };
  }

  async mesh(recipe: Recipe): Promise<MeshSummary> {
    return (await this.build({ recipe, revision: await revisionOf(filesOf(recipe)) })).summary;
  }

  async tile(name: MeshName, index: number): Promise<Tile> {
    return (await this.build(name)).tiling.tile(index);
  }

  async write(name: MeshName, path: string, options: ExportOptions): Promise<{ warnings: string[] }> {
    await checkOutput(path, options, filesOf(name.recipe));
    const { surface } = await this.build(name);
    const warnings: string[] = [];
    await writeSurface(surface, path, options, { ...this.feedback, warn: (text) => warnings.push(text) });
    return { warnings };
  }

  private async build(name: MeshName): Promise<Built> {
    const { site, meshes } = await this.openSite(name);
    const method = name.recipe.method ?? defaultMethod(site, name.recipe);
    const key = meshKey({ ...name.recipe, method });
    const known = meshes.get(key);
    if (known) return known;

    const contest = contestKey(name.recipe);
    for (const [other, built] of meshes) if (built.contest !== contest) meshes.delete(other);
    const { surface, report } = buildSurface(site, name.recipe, this.feedback);
    const origin = localOrigin(site);
    const tiling = new Tiling(surface, origin);
    const box = boxOf(surface, origin);
    const summary: MeshSummary = {
      method,
      revision: name.revision,
      report,
      sources: site.sources.map(summarise),
      origin,
      box,
      colourRange: colourRange(surface.z, box, origin),
      zScale: zScale(site.reference),
      tiles: tiling.count,
    };
    const built = { contest, surface, summary, tiling };
    meshes.set(key, built);
    return built;
  }

  private async openSite({ recipe, revision }: MeshName): Promise<OpenSite> {
    const key = siteKey(recipe);
    if (this.open?.key === key && this.open.revision === revision) return this.open;
    // Reading a changed file again would export a surface that the user has never seen.
    if ((await revisionOf(filesOf(recipe))) !== revision) {
      throw new InputError('An input has changed on disk since this surface was built. Open it again.');
    }
    this.open = null; // Frees the old site before the new one needs the room.
    this.open = { key, revision, site: await prepareSite(recipe, this.feedback), meshes: new Map() };
    return this.open;
  }
}

function summarise({ format, read, triangles, details, reference }: Site['sources'][number]): SourceSummary {
  const { epsg, name, xyUnit, zUnit } = reference;
  return {
    epsg,
    name,
    xyUnit,
    zUnit,
    format,
    read,
    hasTriangles: !!triangles?.length,
    classes: (details.classes as SourceSummary['classes'] | undefined) ?? null,
  };
}

/** A missing file is left for its reader to explain. */
async function revisionOf(paths: string[]): Promise<string> {
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => null)));
  return stats.map((file) => (file ? `${file.size}@${file.mtimeMs}` : 'missing')).join();
}
