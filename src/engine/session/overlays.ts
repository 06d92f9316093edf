import { contoursOf } from '../../core/analysis/contours.ts';
import { heightDifference, type Difference } from '../../core/analysis/difference.ts';
import { EdgeSets } from '../../core/analysis/edges.ts';
import { InputError } from '../../core/errors.ts';
import type { GraphKind } from '../../core/graphs/kinds.ts';
import type { Bounds } from '../../formats/dataset.ts';
import { graphLines } from '../graphs.ts';
import type { EngineCalls, Layer, MeshName, ResultOf, Variant } from '../messages.ts';
import type { Segments } from './drawing.ts';
import { usualRange } from './extents.ts';
import { SegmentStore } from './segments.ts';
import type { Built, Session } from './session.ts';

/** Voronoi cells have six sides a point, which a `SegmentStore` must hold. */
const MOST_GRAPH_POINTS = 1_500_000;

/** Smaller differences in height say nothing about the methods. */
const ROUNDING = 1e-4;

/** What is drawn over a mesh, or colours it by another. */
export class Overlays {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  async lines(name: MeshName, layer: Layer, bounds?: Bounds): Promise<Segments> {
    const built = await this.session.build(name);
    return (await this.storeOf(name, built, layer)).within(bounds);
  }

  async difference(name: MeshName, against: Variant): Promise<ResultOf<EngineCalls['difference']>> {
    const { values, largest } = await this.overlay(name, against);
    const sizes = values.filter((value) => Math.abs(value) > ROUNDING).map(Math.abs);
    return { largest, usual: sizes.length > 0 ? usualRange(sizes.length, (i) => sizes[i], 0.05)[1] : 0 };
  }

  async shade(name: MeshName, against: Variant, tile: number): Promise<Float32Array> {
    const { values } = await this.overlay(name, against);
    const { tiling } = await this.session.build(name);
    return Float32Array.from(tiling.sourcesOf(tile), (triangle) => values[triangle]);
  }

  private async overlay(name: MeshName, against: Variant): Promise<Difference> {
    const { key, surface } = await this.session.build(name);
    const [other] = await this.session.buildEach(name, [against]);
    return this.session.remember(`difference of ${surface.method}`, [key, other.key], () =>
      heightDifference(surface, other.surface),
    );
  }

  private async storeOf(name: MeshName, built: Built, layer: Layer): Promise<SegmentStore> {
    const { session } = this;
    const { key, surface, summary } = built;
    const slot = `${layer.kind} of ${surface.method}`;
    const pairs = (vertices: Uint32Array): SegmentStore => {
      const store = new SegmentStore(summary.origin);
      for (let i = 0; i < vertices.length; i += 2) store.addSegment(surface, vertices[i], vertices[i + 1]);
      return store;
    };
    switch (layer.kind) {
      case 'breaklines':
        return session.remember(slot, key, () => breaklinesOf(built));
      case 'contours': {
        const stores = await session.remember(slot, [key, layer.interval], () =>
          contours(built, layer.interval),
        );
        return stores[Number(layer.major)];
      }
      case 'graph':
        return session.remember('graph', layer.graph, () => graphOf(built, layer.graph));
      case 'own edges': {
        const others = (await session.buildEach(name, layer.others)).map((other) => other.surface);
        return session.remember(slot, [key, layer], () =>
          pairs(new EdgeSets([surface, ...others]).onlyIn(0)),
        );
      }
    }
  }
}

function breaklinesOf({ surface, summary }: Built): SegmentStore {
  const store = new SegmentStore(summary.origin);
  for (const chain of surface.breaklines)
    for (let i = 1; i < chain.length; i++) store.addSegment(surface, chain[i - 1], chain[i]);
  return store;
}

function contours({ surface, summary }: Built, interval: number): [minor: SegmentStore, major: SegmentStore] {
  const stores = [new SegmentStore(summary.origin), new SegmentStore(summary.origin)];
  for (const { level, major, xy } of contoursOf(surface, interval))
    stores[Number(major)].addLine({ xy, z: new Float64Array(xy.length / 2).fill(level) });
  return [stores[0], stores[1]];
}

/** Of the site's points, so it is the same under every method. */
function graphOf({ site, summary }: Built, kind: GraphKind): SegmentStore {
  if (site.z.length > MOST_GRAPH_POINTS)
    throw new InputError(
      'The site has too many points to draw a graph. `tinsmith graph` writes it to a file.',
    );
  const store = new SegmentStore(summary.origin);
  for (const line of graphLines(site, kind)) store.addLine(line);
  return store;
}
