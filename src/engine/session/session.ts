import { stat } from 'node:fs/promises';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Deliverable, ExportOptions } from '../../formats/export.ts';
import { checkOutput, writeSurface } from '../../formats/write.ts';
import type { MeshName, MeshSummary, Progress, SourceSummary, Tile } from '../messages.ts';
import { buildSurface, prepareSite, zScale, type Site } from '../pipeline.ts';
import { contestKey, meshKey, siteKey } from '../recipe-keys.ts';
import type { Recipe } from '../recipe.ts';
import { boxOf, localOrigin, Tiling } from './tiles.ts';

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
    return (await this.build({ recipe, revision: await revisionOf(recipe.inputs) })).summary;
  }

  async tile(name: MeshName, index: number): Promise<Tile> {
    return (await this.build(name)).tiling.tile(index);
  }

  async write(name: MeshName, path: string, options: ExportOptions): Promise<{ warnings: string[] }> {
    await checkOutput(path, options, name.recipe.inputs);
    const { surface } = await this.build(name);
    const warnings: string[] = [];
    await writeSurface(surface, path, options, { ...this.feedback, warn: (text) => warnings.push(text) });
    return { warnings };
  }

  private async build(name: MeshName): Promise<Built> {
    const { site, meshes } = await this.openSite(name);
    const key = meshKey(name.recipe);
    const known = meshes.get(key);
    if (known) return known;

    const contest = contestKey(name.recipe);
    for (const [other, built] of meshes) if (built.contest !== contest) meshes.delete(other);
    const { surface, report } = buildSurface(site, name.recipe, this.feedback);
    const origin = localOrigin(site);
    const tiling = new Tiling(surface, origin);
    const summary: MeshSummary = {
      revision: name.revision,
      report,
      sources: site.sources.map(summarise),
      origin,
      box: boxOf(surface, origin),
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
    if ((await revisionOf(recipe.inputs)) !== revision) {
      throw new InputError('An input has changed on disk since this surface was built. Open it again.');
    }
    this.open = null; // Frees the old site before the new one needs the room.
    this.open = { key, revision, site: await prepareSite(recipe, this.feedback), meshes: new Map() };
    return this.open;
  }
}

function summarise({ format, read, details }: Site['sources'][number]): SourceSummary {
  return { format, read, classes: (details.classes as SourceSummary['classes'] | undefined) ?? null };
}

/** A missing file is left for its reader to explain. */
async function revisionOf(paths: string[]): Promise<string> {
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => null)));
  return stats.map((file) => (file ? `${file.size}@${file.mtimeMs}` : 'missing')).join();
}
