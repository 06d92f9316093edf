/** The graphs of a site's points, as lines for a file and as segments for an overlay. */
import { delaunayByWalk } from '../core/delaunay/walk.ts';
import { type Extent, extentOf } from '../core/geometry/extent.ts';
import { requireTriangle } from '../core/geometry/positions.ts';
import {
  hullRing,
  minimumSpanningTree,
  nearestNeighbours,
  relativeNeighbourhoodGraph,
} from '../core/graphs/graphs.ts';
import type { GraphKind } from '../core/graphs/kinds.ts';
import { voronoiCell } from '../core/graphs/voronoi.ts';
import type { Mesh } from '../core/mesh/mesh.ts';
import type { Points } from '../core/surface/tin.ts';
import type { AttributedLine } from '../formats/export.ts';

const EDGES = { nearest: nearestNeighbours, mst: minimumSpanningTree, rng: relativeNeighbourhoodGraph };

/** The points' extent, with a twentieth of its longer side added all round. */
export function defaultClip(xy: Float64Array): Extent {
  const { minX, minY, maxX, maxY } = extentOf(xy);
  const margin = Math.max(maxX - minX, maxY - minY) / 20;
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

/** The points must be distinct, as a site's are. A Voronoi cell is a closed line, level at its point's height. */
export function graphLines(points: Points, kind: GraphKind, clip?: Extent): Iterable<AttributedLine> {
  requireTriangle(points.xy);
  const mesh = delaunayByWalk(points.xy);
  if (kind === 'voronoi') return cells(mesh, points.z, clip ?? defaultClip(points.xy));
  if (kind === 'hull') return [lineThrough(points, hullRing(mesh), kind)];
  return edgeLines(points, EDGES[kind](mesh), kind);
}

/** Six numbers a segment: x, y and z of each end, in the points' own coordinates. */
export function graphSegments(points: Points, kind: GraphKind, clip?: Extent): Float64Array {
  let segments = new Float64Array(6 * points.z.length);
  let size = 0;
  for (const { xy, z } of graphLines(points, kind, clip)) {
    for (let i = 0; i + 1 < z.length; i++, size += 6) {
      if (size === segments.length) {
        const full = segments;
        segments = new Float64Array(2 * size);
        segments.set(full);
      }
      segments.set([xy[2 * i], xy[2 * i + 1], z[i], xy[2 * i + 2], xy[2 * i + 3], z[i + 1]], size);
    }
  }
  return segments.slice(0, size);
}

export function planLength(xy: Float64Array): number {
  let length = 0;
  for (let i = 2; i < xy.length; i += 2) length += Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
  return length;
}

function* edgeLines(points: Points, edges: Int32Array, kind: GraphKind): Generator<AttributedLine> {
  for (let i = 0; i < edges.length; i += 2) yield lineThrough(points, [edges[i], edges[i + 1]], kind);
}

function lineThrough(points: Points, vertices: number[], kind: GraphKind): AttributedLine {
  const xy = Float64Array.from(
    vertices.flatMap((vertex) => [points.xy[2 * vertex], points.xy[2 * vertex + 1]]),
  );
  const z = Float64Array.from(vertices, (vertex) => points.z[vertex]);
  return { xy, z, label: kind.toUpperCase(), properties: { kind, length: planLength(xy) } };
}

function* cells(mesh: Mesh, heights: Float64Array, clip: Extent): Generator<AttributedLine> {
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const xy = voronoiCell(mesh, vertex, clip);
    if (xy.length === 0) continue;
    const [x, y, z] = [mesh.xy[2 * vertex], mesh.xy[2 * vertex + 1], heights[vertex]];
    let area = 0;
    for (let i = 2; i < xy.length; i += 2)
      area += ((xy[i - 2] - xy[i]) * (xy[i - 1] - y + (xy[i + 1] - y))) / 2;
    const properties = { kind: 'voronoi', x, y, z, area };
    yield { xy, z: new Float64Array(xy.length / 2).fill(z), label: 'VORONOI', properties, isArea: true };
  }
}
