/** Plan views whose size does not grow with the mesh: relief as pixels, and edges as lines while they are few. */
import { heightAt, indexOf, triangleAt } from '../../core/analysis/sampler.ts';
import { normalOf } from '../../core/analysis/triangles.ts';
import { type Extent, extentOf } from '../../core/geometry/extent.ts';
import { edgeKey, next, NONE } from '../../core/mesh/mesh.ts';
import type { Pictured } from './document.ts';
import { type Markup, markup } from './markup.ts';
import { encodePng } from './png.ts';

const PIXELS = 420;
const MOST_DRAWN = 6000;
const CLOSE_UP_TRIANGLES = 250;
const PLACES_TRIED = 40;

/** Low ground to high, lighter at every step. */
const RAMP = [
  [88, 146, 168],
  [116, 181, 150],
  [205, 212, 160],
  [252, 243, 220],
];

export interface Pictures {
  whole: Markup[];
  /** Empty where the whole is plain enough. */
  close: Markup[];
  /** In plan units. */
  wholeWidth: number;
  closeWidth: number;
}

export function drawPictures(contenders: Pictured[], zScale: number): Pictures {
  const corners = contenders.flatMap(({ tin }) => Object.values(extentOf(tin.xy)));
  const whole = framed(extentOf(Float64Array.from(corners)));
  const close = contenders[0].tin.triangles.length > 6 * CLOSE_UP_TRIANGLES ? closeUp(contenders) : null;
  const { z } = contenders[0].tin;
  const range = [z.reduce((a, b) => Math.min(a, b)), z.reduce((a, b) => Math.max(a, b))];
  return {
    whole: contenders.map((contender) => {
      const relief = markup`<image width="100%" height="100%" href="${shade(contender, whole, range, zScale)}"/>`;
      const inset = close
        ? ['halo', 'inset'].map((kind) => markup`<path class="${kind}" d="${outline(close, whole)}"/>`)
        : '';
      return picture(`${contender.name} in plan`, whole, markup`${relief}${edges(contender, whole)}${inset}`);
    }),
    close: close ? contenders.map((one) => picture(`${one.name}, close up`, close, edges(one, close))) : [],
    wholeWidth: whole.maxX - whole.minX,
    closeWidth: close ? close.maxX - close.minX : 0,
  };
}

/** With a margin, and neither a ribbon nor taller than it is wide. */
function framed({ minX, minY, maxX, maxY }: Extent): Extent {
  const width = 1.04 * Math.max(maxX - minX, maxY - minY);
  return around((minX + maxX) / 2, (minY + maxY) / 2, width, Math.max(1.04 * (maxY - minY), width / 3));
}

function around(x: number, y: number, width: number, height: number): Extent {
  return { minX: x - width / 2, minY: y - height / 2, maxX: x + width / 2, maxY: y + height / 2 };
}

/** About the place where the contenders differ most, of a sample of those where they differ at all. */
function closeUp(contenders: Pictured[]): Extent {
  const { tin, ownEdges } = contenders.reduce((a, b) => (b.ownEdges.length > a.ownEdges.length ? b : a));
  const { xy, triangles } = tin;
  const away = (vertex: number, x: number, y: number): number =>
    Math.hypot(xy[2 * vertex] - x, xy[2 * vertex + 1] - y);
  const differing = new Set(ownEdges);
  const score = (vertex: number): number =>
    indexOf(tin)
      .neighbors(xy[2 * vertex], xy[2 * vertex + 1], CLOSE_UP_TRIANGLES)
      .filter((triangle) => differing.has(triangles[3 * triangle])).length;
  const places = ownEdges.length > 0 ? ownEdges : triangles;
  const { vertex: centre } = Array.from(
    { length: PLACES_TRIED },
    (_, i) => places[Math.floor(((i + 0.5) * places.length) / PLACES_TRIED)],
  )
    .map((vertex) => ({ vertex, score: score(vertex) }))
    .reduce((a, b) => (b.score > a.score ? b : a));
  const [x, y] = [xy[2 * centre], xy[2 * centre + 1]];
  const reaches = indexOf(tin)
    .neighbors(x, y, CLOSE_UP_TRIANGLES)
    .map((triangle) => away(triangles[3 * triangle], x, y))
    .sort((a, b) => a - b);
  const width = 2.4 * reaches[reaches.length >> 1];
  const inside = (at: number, low: number, high: number): number =>
    high - low > width ? Math.min(high - width / 2, Math.max(low + width / 2, at)) : (low + high) / 2;
  const { minX, minY, maxX, maxY } = extentOf(xy);
  return around(inside(x, minX, maxX), inside(y, minY, maxY), width, width);
}

const scaleOf = ({ minX, maxX }: Extent): number => PIXELS / (maxX - minX);
const rowsOf = (view: Extent): number => Math.round((view.maxY - view.minY) * scaleOf(view));

function pointIn(view: Extent, x: number, y: number): string {
  return `${((x - view.minX) * scaleOf(view)).toFixed(1)} ${((view.maxY - y) * scaleOf(view)).toFixed(1)}`;
}

function outline({ minX, minY, maxX, maxY }: Extent, view: Extent): string {
  return `M${pointIn(view, minX, minY)} ${pointIn(view, maxX, minY)} ${pointIn(view, maxX, maxY)} ${pointIn(view, minX, maxY)}Z`;
}

function picture(label: string, view: Extent, contents: Markup): Markup {
  return markup`<svg class="plan" role="img" aria-label="${label}" viewBox="0 0 ${PIXELS} ${rowsOf(view)}">${contents}</svg>`;
}

function edges({ tin, ownEdges }: Pictured, view: Extent): Markup {
  const { xy, triangles } = tin;
  const seen = indexOf(tin).search(view.minX, view.minY, view.maxX, view.maxY);
  if (seen.length > MOST_DRAWN) return markup``;
  const lines = new Map<number, string>();
  for (const triangle of seen) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const ends = [triangles[edge], triangles[next(edge)]];
      lines.set(
        edgeKey(ends[0], ends[1]),
        `M${ends.map((end) => pointIn(view, xy[2 * end], xy[2 * end + 1])).join(' ')}`,
      );
    }
  }
  let own = '';
  for (let i = 0; i < ownEdges.length; i += 2) own += lines.get(edgeKey(ownEdges[i], ownEdges[i + 1])) ?? '';
  const weight = seen.length > 4 * CLOSE_UP_TRIANGLES ? 0.3 : 0.9;
  return markup`<path class="edges" stroke-width="${weight}" d="${[...lines.values()].join('')}"/><path class="own" stroke-width="${2.6 * weight}" d="${own}"/>`;
}

/** Coloured by height and lit from the north-west, as a data address. */
function shade({ tin }: Pictured, view: Extent, [low, high]: number[], zScale: number): string {
  const pixels = new Uint8Array(3 * PIXELS * rowsOf(view)).fill(255);
  for (let pixel = 0; 3 * pixel < pixels.length; pixel++) {
    const x = view.minX + ((pixel % PIXELS) + 0.5) / scaleOf(view);
    const y = view.maxY - (Math.floor(pixel / PIXELS) + 0.5) / scaleOf(view);
    const triangle = triangleAt(tin, x, y);
    if (triangle === NONE) continue;
    const [east, north, up] = normalOf(tin, triangle, zScale);
    const facing = (north / 2 - east / 2 + Math.SQRT1_2 * up) / Math.hypot(east, north, up);
    const light = Math.min(1, 0.35 + 0.8 * Math.max(0, facing));
    const share =
      high > low ? Math.max(0, Math.min(1, (heightAt(tin, x, y, triangle) - low) / (high - low))) : 0.5;
    const step = share * (RAMP.length - 1);
    const [below, above] = [RAMP[Math.floor(step)], RAMP[Math.ceil(step)]];
    for (let channel = 0; channel < 3; channel++)
      pixels[3 * pixel + channel] = light * (below[channel] + (step % 1) * (above[channel] - below[channel]));
  }
  return `data:image/png;base64,${encodePng(pixels, PIXELS, rowsOf(view)).toString('base64')}`;
}
