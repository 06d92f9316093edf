import { extentOf } from '../geometry/extent.ts';
import { between, fractionAlong } from '../geometry/interpolate.ts';
import { distinctPositions } from '../geometry/positions.ts';
import { edgeKey, type Mesh, NONE } from '../mesh/mesh.ts';
import { DrapeSheet, type Station } from './drape.ts';
import type { DuplicateRule } from './duplicates.ts';
import { joinPoints } from './join.ts';
import { type Conflict, HeightClaims } from './line-heights.ts';
import { LineNetwork, type Piece, verticesAlong } from './line-network.ts';
import { type Rim, rimOf } from './rim.ts';
import { maskByRings, type Ring } from './rings.ts';
import type { Constraint } from './tin.ts';

/** Within this share of the largest coordinate, some dozens of rounding errors, things touch. */
const TOUCHING = 2 ** -46;

/** A line vertex with no height that is this near a surveyed point was drawn on it. */
const DRAWN_ON_POINT = 0.001;

export interface Constrained {
  /** By vertex. NaN only where nothing shows. */
  z: Float64Array;
  /** What shows, or null for the whole hull. */
  rim: Rim | null;
  /** By `edgeKey`: the edges that are fixed only because the data ends there, and lie on no line. */
  outlineOnly: Set<number>;
  /** The vertices along each breakline. */
  chains: number[][];
  conflicts: Conflict[];
  /** How many lines had a vertex with no height, and how many of those ran off the surface. */
  draped: number;
  offSurface: number;
}

/** One straight stretch of a line, between two of the lines' distinct positions, `from` < `to`. */
interface Segment {
  line: number;
  from: number;
  to: number;
  fromZ: number;
  toZ: number;
  reversed: boolean;
  /** What it has become in the mesh. */
  parts: Piece[];
}

/**
 * Makes every line a chain of fixed edges in a Delaunay mesh. Lines with heights go in first, and the others
 * are draped on the surface that results. `coverage` outlines a raster's valid cells.
 */
export function constrain(
  mesh: Mesh,
  z: Float64Array,
  lines: Constraint[],
  rule: DuplicateRule,
  coverage: Rim | null,
): Constrained {
  const surveyed = mesh.vertexCount;
  const { xy, segments } = segmentsOf(lines);
  const largest = Math.max(
    ...[mesh.xy, xy]
      .flatMap((points) => Object.values(extentOf(points)))
      .filter(Number.isFinite)
      .map(Math.abs),
  );
  const network = new LineNetwork(mesh, z, TOUCHING * largest);
  // An order that looks at positions alone, so that rounding falls the same way however the lines were listed.
  const ordered = segments.toSorted((a, b) => a.from - b.from || a.to - b.to);

  let outline = coverage?.map(([from, to]) => network.addSegment(from, to));
  const vertexAt = anchor(network, xy, segments);
  for (const segment of ordered) {
    const [from, to] = [vertexAt[segment.from], vertexAt[segment.to]];
    if (from !== NONE && to !== NONE && from !== to) segment.parts.push(network.addSegment(from, to));
  }
  const conflicts = claimHeights(network, segments, vertexAt, surveyed).settle(
    mesh.xy,
    network.z,
    surveyed,
    rule,
  );

  const loose = ordered.filter(({ from, to }) => vertexAt[from] === NONE || vertexAt[to] === NONE);
  const profiles = profilesOf(network, xy, loose);
  const offSurface = new Set(
    loose.filter((_, i) => profiles[i].some((station) => Number.isNaN(station.z))).map(({ line }) => line),
  );
  if (offSurface.size > 0) outline ??= rimOf(mesh).map(([from, to]) => network.addSegment(from, to));
  loose.forEach((segment, i) => {
    const stops = profiles[i].map((station) => network.vertexAt(station.x, station.y, station.z));
    for (let stop = 1; stop < stops.length; stop++) {
      if (stops[stop - 1] !== stops[stop])
        segment.parts.push(network.addSegment(stops[stop - 1], stops[stop]));
    }
  });

  const chains = chainsOf(lines.length, segments);
  const rings = lines.flatMap(({ role }, line): Ring[] =>
    role === 'breakline' ? [] : [{ role, chains: [chains[line]] }],
  );
  const outlineChains = outline?.map((segment) => verticesAlong([segment])) ?? [];
  const outlineOnly = new Set(outlineChains.flatMap(edgeKeysAlong));
  if (outline) {
    rings.push({ role: 'data', chains: outlineChains });
    for (const key of chains.flatMap(edgeKeysAlong)) outlineOnly.delete(key);
  }
  return {
    z: network.z,
    rim: rings.length > 0 ? rimOf(mesh, maskByRings(mesh, rings)) : null,
    outlineOnly,
    chains: chains.filter((_, line) => lines[line].role === 'breakline'),
    conflicts,
    draped: lines.filter((line) => line.z.some(Number.isNaN)).length,
    offSurface: offSurface.size,
  };
}

function edgeKeysAlong(chain: number[]): number[] {
  return chain.slice(1).map((vertex, i) => edgeKey(chain[i], vertex));
}

function segmentsOf(lines: Constraint[]): { xy: Float64Array; segments: Segment[] } {
  const { xy, order, starts } = distinctPositions(joinPoints(lines).xy);
  const positionOf = new Int32Array(order.length);
  for (let position = 0; position + 1 < starts.length; position++) {
    for (let i = starts[position]; i < starts[position + 1]; i++) positionOf[order[i]] = position;
  }
  const segments: Segment[] = [];
  let first = 0;
  lines.forEach(({ z }, line) => {
    for (let i = 1; i < z.length; i++) {
      const reversed = positionOf[first + i] < positionOf[first + i - 1];
      const [start, end] = reversed ? [i, i - 1] : [i - 1, i];
      const [from, to] = [positionOf[first + start], positionOf[first + end]];
      segments.push({ line, from, to, fromZ: z[start], toZ: z[end], reversed, parts: [] });
    }
    first += z.length;
  });
  return { xy, segments };
}

/** Makes a vertex of each position that has a height of its own or was drawn on a point. The rest get NONE. */
function anchor(network: LineNetwork, xy: Float64Array, segments: Segment[]): Int32Array {
  const heights = new Float64Array(xy.length / 2).fill(NaN);
  for (const { from, to, fromZ, toZ } of segments) {
    if (!Number.isNaN(fromZ)) heights[from] = fromZ;
    if (!Number.isNaN(toZ)) heights[to] = toZ;
  }
  heights.forEach((height, i) => {
    const point = Number.isNaN(height) ? network.cornerNear(xy[2 * i], xy[2 * i + 1], DRAWN_ON_POINT) : NONE;
    if (point !== NONE) heights[i] = network.z[point];
  });
  return new Int32Array(heights.length).map((_, i) =>
    Number.isNaN(heights[i]) ? NONE : network.vertexAt(xy[2 * i], xy[2 * i + 1], heights[i]),
  );
}

function claimHeights(
  network: LineNetwork,
  segments: Segment[],
  vertexAt: Int32Array,
  surveyed: number,
): HeightClaims {
  const { mesh, z } = network;
  const claims = new HeightClaims();
  const borrowed: [vertex: number, height: number][] = [];
  for (const { from, to, fromZ, toZ, parts } of segments) {
    const [a, b] = [vertexAt[from], vertexAt[to]];
    if (!Number.isNaN(fromZ)) claims.add(a, fromZ);
    if (!Number.isNaN(toZ)) claims.add(b, toZ);
    for (const vertex of verticesAlong(parts).slice(1, -1)) {
      const fraction = fractionAlong(mesh.xy, a, b, vertex);
      if (!Number.isNaN(fromZ + toZ)) claims.add(vertex, between(fromZ, toZ, fraction));
      else if (vertex >= surveyed) borrowed.push([vertex, between(z[a], z[b], fraction)]);
    }
  }
  // A line that only joins points has a say where nothing was measured.
  for (const [vertex, height] of borrowed.filter(([at]) => !claims.has(at))) claims.add(vertex, height);
  return claims;
}

function profilesOf(network: LineNetwork, xy: Float64Array, loose: Segment[]): Station[][] {
  if (loose.length === 0) return [];
  const sheet = new DrapeSheet(network.mesh, network.z);
  const pin = (position: number): number => sheet.pin(xy[2 * position], xy[2 * position + 1]);
  return loose.map(({ from, to }) => sheet.profile(pin(from), pin(to)));
}

function chainsOf(lineCount: number, segments: Segment[]): number[][] {
  const chains = Array.from({ length: lineCount }, (): number[] => []);
  for (const { line, parts, reversed } of segments) {
    const vertices = verticesAlong(parts);
    for (const vertex of reversed ? vertices.reverse() : vertices) {
      if (vertex !== chains[line].at(-1)) chains[line].push(vertex);
    }
  }
  return chains;
}
