// Brings in the tiles that the views lack, and the differences that colour them.
import { signal } from '@preact/signals';
import { meshKey } from '../../engine/recipe-keys.ts';
import type { Tile } from '../../engine/session/drawing.ts';
import { call } from '../host/bridge.ts';
import type { Detail } from '../view/detail.ts';
import { runQuietly } from './job.ts';
import { contenders, nameOf, outOfDate, variantOf, type Mesh } from './meshes.ts';
import { notifyFailure } from './notices.ts';
import { camera } from './view.ts';

/** For each mesh. A tile is about 0.6 MB. */
const MOST_TILES = 240;
/** Each arrival costs a frame, so tiles are gathered for this many milliseconds. */
const GATHERING_TIME = 400;

const differences = new WeakMap<Tile, { against: string; values: Float32Array }>();
/** Counts the changes to `differences`, so that what reads them runs again. */
const arrivals = signal(0);
const loading = signal<ReadonlySet<Mesh>>(new Set());
/** After Cancel or a failure, nothing more is fetched until the camera moves. */
const haltedAt = signal<unknown>(null);

export function differencesOf(tile: Tile, against: Mesh): Float32Array | undefined {
  const known = arrivals.value > 0 ? differences.get(tile) : undefined;
  return known?.against === meshKey(against.recipe) ? known.values : undefined;
}

/** Starts to fetch what a view lacks. Returns whether more is on its way. */
export function supply(mesh: Mesh, detail: Detail, against: Mesh | undefined): boolean {
  const tiles = mesh.tiles.value;
  const plain = against ? detail.drawn.filter((node) => !differencesOf(tiles.get(node)!, against)) : [];
  if (detail.wanted.length + plain.length === 0) return false;
  // The engine holds one recipe's meshes, and would have to build an older one again.
  if (outOfDate.value || !contenders.value.includes(mesh) || haltedAt.value === camera.value) return false;
  if (loading.value.has(mesh)) return true;

  loading.value = new Set([...loading.value, mesh]);
  runQuietly('Drawing', (abort) =>
    detail.wanted.length > 0
      ? fetchTiles(mesh, detail, abort)
      : fetchDifferences(mesh, plain, against!, abort),
  )
    .catch((error: unknown) => {
      haltedAt.value = camera.value;
      notifyFailure(error);
    })
    .finally(() => (loading.value = new Set([...loading.value].filter((other) => other !== mesh))));
  return true;
}

async function forAWhile(
  nodes: number[],
  abort: AbortSignal,
  fetch: (node: number) => Promise<void>,
): Promise<void> {
  const end = performance.now() + GATHERING_TIME;
  for (const node of nodes) {
    if (abort.aborted || outOfDate.value || performance.now() > end) return;
    await fetch(node);
  }
}

async function fetchTiles(mesh: Mesh, { wanted, used }: Detail, abort: AbortSignal): Promise<void> {
  const tiles = new Map(mesh.tiles.value);
  await forAWhile(wanted, abort, async (index) => {
    tiles.set(index, await call('tile', { ...nameOf(mesh), index }));
  });
  const needed = new Set(used);
  for (const node of tiles.keys()) if (tiles.size > MOST_TILES && !needed.has(node)) tiles.delete(node);
  mesh.tiles.value = tiles;
}

async function fetchDifferences(
  mesh: Mesh,
  nodes: number[],
  against: Mesh,
  abort: AbortSignal,
): Promise<void> {
  await forAWhile(nodes, abort, async (index) => {
    const values = await call('shade', { ...nameOf(mesh), index, against: variantOf(against) });
    differences.set(mesh.tiles.value.get(index)!, { against: meshKey(against.recipe), values });
  });
  arrivals.value++;
}
