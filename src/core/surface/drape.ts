import { traceSegment } from '../delaunay/insert-edge.ts';
import { between, fractionAlong, fractionAtCrossing, heightIn } from '../geometry/interpolate.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import { locate } from '../mesh/locate.ts';
import { type Mesh, next, previous } from '../mesh/mesh.ts';
import { splitAt } from '../mesh/split.ts';
import { HEIGHT_RESOLUTION } from './line-heights.ts';

/** A place on a draped segment. Off the surface its height is NaN. */
export interface Station {
  along: number;
  x: number;
  y: number;
  z: number;
}

/** A private copy of a surface, for laying lines on. */
export class DrapeSheet {
  private readonly mesh: Mesh;
  private readonly z: number[];
  private near = 0;

  constructor(mesh: Mesh, z: Float64Array) {
    this.mesh = mesh.clone();
    this.z = Array.from(z.subarray(0, mesh.vertexCount));
  }

  /** Makes a vertex of a position. Splitting with no flips leaves the shape of the surface as it was. */
  pin(x: number, y: number): number {
    const { mesh, z } = this;
    const vertex = mesh.addVertex(x, y);
    const edge = (this.near = locate(mesh, vertex, this.near));
    const { xy, origins } = mesh;
    const sides = [edge, next(edge), previous(edge)];
    const same = sides.find((side) => comparePoints(xy, origins[side], vertex) === 0);
    if (same !== undefined) return origins[same];

    const [a, b, c] = sides.map((side) => origins[side]);
    // On an edge, the triangle's third corner may be one with no height.
    const on = sides.find((side) => orient(xy, origins[side], mesh.destination(side), vertex) === 0);
    if (orient(xy, a, b, vertex) < 0) z[vertex] = NaN;
    else if (on === undefined) z[vertex] = heightIn(xy, z, a, b, c, vertex);
    else
      z[vertex] = between(
        z[origins[on]],
        z[mesh.destination(on)],
        fractionAlong(xy, origins[on], mesh.destination(on), vertex),
      );
    splitAt(mesh, vertex, edge, []);
    return vertex;
  }

  /** The ends of the segment between two pins, and as few places between as follow the surface. */
  profile(from: number, to: number): Station[] {
    const stations = this.cut(from, to);
    const kept = new Set([stations[0], stations[stations.length - 1]]);
    const onSurface = stations.filter(({ z }) => !Number.isNaN(z));
    if (onSurface.length > 0) keepBends(onSurface, kept);
    return stations.filter((station) => kept.has(station));
  }

  private cut(from: number, to: number): Station[] {
    const { mesh, z } = this;
    const { xy } = mesh;
    const atVertex = (vertex: number): Station => {
      return {
        along: fractionAlong(xy, from, to, vertex),
        x: xy[2 * vertex],
        y: xy[2 * vertex + 1],
        z: z[vertex],
      };
    };
    const atEdge = (edge: number): Station => {
      const [a, b] = [mesh.origins[edge], mesh.destination(edge)];
      const along = fractionAtCrossing(xy, from, to, a, b);
      return {
        along,
        x: between(xy[2 * from], xy[2 * to], along),
        y: between(xy[2 * from + 1], xy[2 * to + 1], along),
        z: between(z[a], z[b], fractionAtCrossing(xy, a, b, from, to)),
      };
    };
    const stations = [atVertex(from)];
    for (let reached = from; reached !== to;) {
      const crossed: number[] = [];
      reached = traceSegment(mesh, reached, to, crossed);
      for (const edge of crossed) stations.push(atEdge(edge));
      stations.push(atVertex(reached));
    }
    return stations;
  }
}

/** Douglas and Peucker's simplification, by height. */
function keepBends(stations: Station[], kept: Set<Station>): void {
  const spans = [[0, stations.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = [stations[span[0]], stations[span[1]]];
    kept.add(first).add(last);
    let worst = { index: 0, error: HEIGHT_RESOLUTION };
    for (let index = span[0] + 1; index < span[1]; index++) {
      const { along, z } = stations[index];
      const error = Math.abs(
        z - between(first.z, last.z, (along - first.along) / (last.along - first.along)),
      );
      if (error > worst.error) worst = { index, error };
    }
    if (worst.index > 0) spans.push([span[0], worst.index], [worst.index, span[1]]);
  }
}
