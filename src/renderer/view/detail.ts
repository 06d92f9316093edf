// Which tiles to draw: those in view, refined where the lack shows most, within a budget of triangles.
import { TILE_TRIANGLES, type Tile, type TileTree } from '../../engine/session/drawing.ts';
import { isInView, type Camera, type Size } from './camera.ts';

/** For one frame, over all views. */
export const TRIANGLE_BUDGET = 2_000_000;
/** Detail finer than this many pixels cannot be seen. */
const FINEST = 1.5;

export interface Detail {
  drawn: number[];
  /** The tiles that would improve the view, the most telling first. */
  wanted: number[];
  /** Every tile that this view rests on, drawn or not. */
  used: number[];
  triangles: number;
  /** Whether all that is drawn is the mesh's own triangles. */
  isTrue: boolean;
}

/** The roots must be loaded. A tile gives way only to loaded children, so the ground never has a gap. */
export function chooseDetail(
  { nodes, roots }: TileTree,
  loaded: ReadonlyMap<number, Tile>,
  view: { camera: Camera; size: Size; budget: number; leafSize?: number },
): Detail {
  const { camera, size, budget, leafSize = TILE_TRIANGLES } = view;
  const inView = (node: number): boolean => isInView(camera, nodes[node].box, size);
  const cost = (some: number[]): number =>
    some.reduce((sum, node) => sum + (loaded.get(node)?.sources.length ?? leafSize), 0);
  const leavesInView = nodes.filter(({ grain }, node) => grain === 0 && inView(node)).length;
  const finest = leavesInView * leafSize <= budget ? 0 : FINEST * camera.scale;

  const open = roots.filter(inView);
  const [drawn, wanted, used]: number[][] = [[], [], [...roots]];
  let planned = cost(open);
  while (open.length > 0) {
    const node = open.sort((a, b) => nodes[a].grain - nodes[b].grain).pop()!;
    const children = nodes[node].children.filter(inView);
    const growth = cost(children) - cost([node]);
    if (nodes[node].grain <= finest || planned + growth > budget) {
      drawn.push(node);
      continue;
    }
    const missing = children.filter((child) => !loaded.has(child));
    planned += missing.length > 0 ? Math.max(0, growth) : growth;
    used.push(...children);
    wanted.push(...missing);
    if (missing.length > 0) drawn.push(node);
    else open.push(...children);
  }
  return {
    drawn,
    wanted,
    used,
    triangles: cost(drawn),
    isTrue: drawn.every((node) => nodes[node].grain === 0),
  };
}
