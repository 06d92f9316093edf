import { edgeKey, FIXED, type Mesh, NONE, triangleOf } from '../mesh/mesh.ts';
import type { Mask } from './rim.ts';

/** Closed loops of fixed edges. `data` is the outline of the ground that has heights. */
export interface Ring {
  role: 'boundary' | 'hole' | 'island' | 'data';
  chains: number[][];
}

/**
 * A triangle shows if it is inside the data, inside some boundary if there is one, and in no hole. A boundary
 * or island that lies wholly within a hole shows again. Inside is decided by counting crossed edges, so
 * it is exact, and neither the direction of a ring nor its crossing itself matters.
 */
export function maskByRings(mesh: Mesh, rings: Ring[]): Mask {
  const { regionOf, regions } = findRegions(mesh, rings);
  const enclosing = new Map<Ring, Ring[]>();
  for (const inside of regions) {
    for (const ring of inside)
      enclosing.set(
        ring,
        (enclosing.get(ring) ?? inside).filter((other) => inside.includes(other)),
      );
  }
  const isIslandIn = (ring: Ring, hole: Ring): boolean =>
    (ring.role === 'boundary' || ring.role === 'island') &&
    enclosing.get(ring)!.includes(hole) &&
    !enclosing.get(hole)!.includes(ring);
  const required = (['boundary', 'data'] as const).filter((role) => rings.some((ring) => ring.role === role));
  const shows = regions.map(
    (inside) =>
      required.every((role) => inside.some((ring) => ring.role === role)) &&
      inside.every((hole) => hole.role !== 'hole' || inside.some((ring) => isIslandIn(ring, hole))),
  );
  const hidden = new Uint8Array(mesh.triangleCount);
  for (let triangle = 0; triangle < hidden.length; triangle++)
    hidden[triangle] = shows[regionOf[triangle]] ? 0 : 1;
  return hidden;
}

/** Floods inward from the hull. Each region is the list of the rings that it is inside. */
function findRegions(mesh: Mesh, rings: Ring[]): { regionOf: Int32Array; regions: Ring[][] } {
  const ringsOn = ringsByEdge(rings);
  const crossedAt = (edge: number): Ring[] | undefined =>
    mesh.locks[edge] === FIXED ? ringsOn.get(edgeKey(mesh.origins[edge], mesh.destination(edge))) : undefined;
  const regionOf = new Int32Array(mesh.triangleCount).fill(NONE);
  const regions: Ring[][] = [];
  const gates: [edge: number, outside: Ring[]][] = [[mesh.twins.indexOf(NONE), []]];
  for (let gate = gates.pop(); gate; gate = gates.pop()) {
    if (regionOf[triangleOf(gate[0])] !== NONE) continue;
    const inside = (crossedAt(gate[0]) ?? []).reduce(toggle, gate[1]);
    const frontier = [triangleOf(gate[0])];
    for (let triangle = frontier.pop(); triangle !== undefined; triangle = frontier.pop()) {
      if (regionOf[triangle] !== NONE) continue;
      regionOf[triangle] = regions.length;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const twin = mesh.twins[edge];
        if (twin === NONE || regionOf[triangleOf(twin)] !== NONE) continue;
        if (crossedAt(edge)) gates.push([twin, inside]);
        else frontier.push(triangleOf(twin));
      }
    }
    regions.push(inside);
  }
  return { regionOf, regions };
}

function toggle(inside: Ring[], ring: Ring): Ring[] {
  return inside.includes(ring) ? inside.filter((other) => other !== ring) : [...inside, ring];
}

function ringsByEdge(rings: Ring[]): Map<number, Ring[]> {
  const ringsOn = new Map<number, Ring[]>();
  for (const ring of rings) {
    for (const chain of ring.chains) {
      for (let i = 1; i < chain.length; i++) {
        const key = edgeKey(chain[i - 1], chain[i]);
        ringsOn.set(key, [...(ringsOn.get(key) ?? []), ring]);
      }
    }
  }
  return ringsOn;
}
