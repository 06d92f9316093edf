// From the state of the window to the picture of one mesh.
import type { Layer } from '../../engine/messages.ts';
import type { Segments, Tile } from '../../engine/session/drawing.ts';
import { heightSymbol, inWindowWords } from '../format.ts';
import { ask, type Answer } from '../state/answers.ts';
import { interval } from '../state/measuring.ts';
import {
  contenders,
  nameOf,
  outOfDate,
  panes,
  shown,
  variantOf,
  viewed,
  type Mesh,
} from '../state/meshes.ts';
import { recipe } from '../state/recipe.ts';
import { differencesOf } from '../state/tiles.ts';
import { camera, colouring, graph, GRAPHS, restingCamera, shows, viewSize } from '../state/view.ts';
import { boundsInView } from './camera.ts';
import { baseMesh, differenceOf, groundScale } from './colouring.ts';
import { chooseDetail, TRIANGLE_BUDGET, type Detail } from './detail.ts';
import type { Strokes } from './props.ts';
import type { Picture } from './stage.ts';

/** Lines and dots that are closer than this on screen run together. */
const LEGIBLE_PIXELS = 3;
/** The shader has all but faded out edges that are shorter than this. */
const FAINT_PIXELS = 4.5;

interface Pen extends Omit<Strokes, 'ends'> {
  /** For the legend. */
  label?: string;
  layer: Layer;
}

export interface Scene {
  picture: Picture;
  detail: Detail;
  /** The mesh whose heights this one's tiles are still to be held against. */
  base: Mesh | undefined;
  /** Whatever the picture leaves out. */
  notes: string[];
  isWaiting: boolean;
}

function edgePixelsOf({ summary }: Mesh): number {
  const { totalLength, edges } = summary.report.quality;
  return totalLength / edges / camera.value.scale;
}

/** Every graph but the hull has about as many lines as the mesh has points. */
const isGraphCrowded = (mesh: Mesh): boolean =>
  !!graph.value && graph.value !== 'hull' && edgePixelsOf(mesh) < LEGIBLE_PIXELS;

/** Whether they would run together and hide the ground. Each segment is taken for an edge of the mean length. */
function areBreaklinesCrowded({ breaklines, summary }: Mesh): boolean {
  const { area2d, totalLength, edges } = summary.report.quality;
  const length = (breaklines.ends.length / 6) * (totalLength / edges);
  return area2d / length < LEGIBLE_PIXELS * camera.value.scale;
}

export function pensFor(mesh: Mesh): Pen[] {
  const pens: Pen[] = [];
  if (shows('contours')) {
    const symbol = heightSymbol(mesh.summary.report);
    const every = symbol === 'units' && interval.value === 1 ? 'unit' : `${interval.value} ${symbol}`;
    const layer = { kind: 'contours', interval: interval.value } as const;
    pens.push(
      { colour: '#96622e', width: 1.1, layer: { ...layer, major: false }, label: `Contours every ${every}` },
      { colour: '#4d2406', width: 2.2, layer: { ...layer, major: true } },
    );
  }
  if (shows('breaklines') && mesh.breaklines.ends.length > 0 && !areBreaklinesCrowded(mesh))
    pens.push({
      colour: '#1430b8',
      width: 1.5,
      thins: true,
      layer: { kind: 'breaklines' },
      label: 'Breaklines',
    });
  if (graph.value && !isGraphCrowded(mesh)) {
    // A graph is of the plan, and does not follow the ground.
    const layer = { kind: 'graph', graph: graph.value } as const;
    pens.push({
      colour: '#8a2be2',
      width: 1.4,
      thins: graph.value !== 'hull',
      isOnTop: true,
      layer,
      label: GRAPHS[graph.value],
    });
  }
  // Side by side, a method is held against those in the other views; alone, against all that are built.
  const others = (viewed.value.length > 1 ? viewed : contenders).value.filter((other) => other !== mesh);
  if (shows('ownEdges') && others.length > 0) {
    const layer = { kind: 'own edges', others: others.map(variantOf) } as const;
    pens.push({ colour: '#e4007c', width: 2.2, layer, label: 'Edges only this method has' });
  }
  return pens;
}

/** All of a layer if one message holds it, or else the part in view. */
function segmentsOf(mesh: Mesh, layer: Layer): Answer<Segments> {
  const isAskable = contenders.value.includes(mesh);
  const request = { ...nameOf(mesh), layer };
  const whole: Answer<Segments> =
    layer.kind === 'breaklines'
      ? { value: mesh.breaklines }
      : isAskable
        ? ask('lines', request, 'Drawing lines')
        : {};
  if (!isAskable || !whole.value || whole.value.isWhole) return whole;
  const bounds = boundsInView(restingCamera.value, mesh.summary.box, viewSize.value);
  const part = ask('lines', { ...request, bounds }, 'Drawing lines');
  return part.value ? part : whole;
}

const strokes = new WeakMap<Float32Array, Strokes>();

function strokesOf({ ends }: Segments, { colour, width, thins, isOnTop }: Pen): Strokes {
  if (!strokes.has(ends)) strokes.set(ends, { ends, colour, width, thins, isOnTop });
  return strokes.get(ends)!;
}

const zeros = new WeakMap<Tile, Float32Array>();

function valuesOf(tile: Tile, mesh: Mesh): Float32Array | undefined {
  const [kind, base] = [colouring.value, baseMesh.value];
  if (kind !== 'difference') return kind === 'height' ? undefined : tile.measures[kind];
  if (base !== mesh) return base && differencesOf(tile, base);
  if (!zeros.has(tile)) zeros.set(tile, new Float32Array(tile.sources.length));
  return zeros.get(tile);
}

export function sceneOf(mesh: Mesh): Scene {
  const { tiles, box } = mesh.summary;
  const view = { camera: camera.value, size: viewSize.value };
  const detail = chooseDetail(tiles, mesh.tiles.value, {
    ...view,
    budget: TRIANGLE_BUDGET / panes.value.length,
  });
  const drawn = detail.drawn.map((node) => mesh.tiles.value.get(node)!);
  const layers = pensFor(mesh).map((pen) => ({ pen, ...segmentsOf(mesh, pen.layer) }));
  const isLive = !outOfDate.value && contenders.value.includes(mesh);
  const base = baseMesh.value !== mesh && isLive ? baseMesh.value : undefined;
  const difference = base && differenceOf(mesh, base);
  const answers = difference ? [...layers, difference] : layers;

  const edgePixels = edgePixelsOf(mesh);
  const isLegible = detail.isTrue && edgePixels >= LEGIBLE_PIXELS;
  const { maxEdge } = recipe.value;
  const { ramp, range } = groundScale.value;
  const picture: Picture = {
    ...view,
    box,
    patches: drawn.map((tile) => ({ tile, values: valuesOf(tile, mesh) })),
    strokes: layers.flatMap(({ pen, value }) => (value?.ends.length ? strokesOf(value, pen) : [])),
    colours: { ramp, range, byHeight: colouring.value === 'height' },
    edges: shows('edges') && detail.isTrue,
    dots: shows('points') && isLegible ? Math.min(5.5, 1 + edgePixels / 7) : 0,
    thinning: Math.max(0.5, Math.min(1, edgePixels / 16)),
    // A large mesh takes a while to follow the slider, so what is too long is tinted at once.
    edgeLimit: typeof maxEdge === 'number' && maxEdge !== mesh.recipe.maxEdge ? maxEdge : Infinity,
  };

  const isUnseen = {
    edges: edgePixels < FAINT_PIXELS,
    points: !isLegible,
    breaklines: areBreaklinesCrowded(mesh),
  };
  const unseen: string[] = (['edges', 'points', 'breaklines'] as const).filter(
    (overlay) => shows(overlay) && isUnseen[overlay],
  );
  if (isGraphCrowded(mesh)) unseen.push('the graph');
  const notes = answers.flatMap(({ failure }) => (failure ? inWindowWords(failure.message) : []));
  if (!isLive) notes.push('Last surface');
  else if (!detail.isTrue) notes.push('Simplified: zoom in for the true triangles');
  // The views share a camera, so once is enough.
  else if (unseen.length > 0 && mesh === viewed.value[0])
    notes.push(`Zoom in to see ${new Intl.ListFormat('en-GB').format(unseen)}`);
  if (layers.some(({ value }) => value?.isWhole === false))
    notes.push('Some lines left out: zoom in for all');
  const isWaiting = isLive && answers.some(({ value, failure }) => !value && !failure);
  return { picture, detail, base: difference?.value && base, notes: [...new Set(notes)], isWaiting };
}

export const isOnStage = (mesh: Mesh): boolean => !!shown.value && viewed.value.includes(mesh);
