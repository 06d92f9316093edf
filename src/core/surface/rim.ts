import { type Mesh, NONE, triangleOf } from '../mesh/mesh.ts';

/** By triangle: 1 where it is hidden. */
export type Mask = Uint8Array;

/** The outline of what shows, as directed edges with the surface on their left. Unlike a mask, it survives flips. */
export type Rim = [from: number, to: number][];

export function isOnRim(mesh: Mesh, hidden: Mask, edge: number): boolean {
  const twin = mesh.twins[edge];
  return !hidden[triangleOf(edge)] && (twin === NONE || hidden[triangleOf(twin)] === 1);
}

export function rimEdges(mesh: Mesh, hidden: Mask): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < mesh.size; edge++) if (isOnRim(mesh, hidden, edge)) edges.push(edge);
  return edges;
}

export function rimOf(mesh: Mesh, hidden: Mask = new Uint8Array(mesh.triangleCount)): Rim {
  return rimEdges(mesh, hidden).map((edge) => [mesh.origins[edge], mesh.destination(edge)]);
}

/** Hides all that lies outside a rim, whose edges are in the mesh. With no rim, everything shows. */
export function maskOutside(mesh: Mesh, rim: Rim | null): Mask {
  const hidden = new Uint8Array(mesh.triangleCount);
  if (rim === null) return hidden;
  hidden.fill(1);
  const isRim = new Uint8Array(mesh.size);
  const entrances = rim.map(([from, to]) => mesh.findEdge(from, to));
  for (const edge of entrances) isRim[edge] = 1;
  for (let entered = entrances.pop(); entered !== undefined; entered = entrances.pop()) {
    const triangle = triangleOf(entered);
    if (!hidden[triangle]) continue;
    hidden[triangle] = 0;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (!isRim[edge] && mesh.twins[edge] !== NONE) entrances.push(mesh.twins[edge]);
    }
  }
  return hidden;
}

/** Eats inward from the rim, through every edge that gives way. */
export function peel(mesh: Mesh, hidden: Mask, givesWay: (edge: number) => boolean): void {
  const exposed = rimEdges(mesh, hidden);
  for (let entered = exposed.pop(); entered !== undefined; entered = exposed.pop()) {
    const triangle = triangleOf(entered);
    if (hidden[triangle] || !givesWay(entered)) continue;
    hidden[triangle] = 1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.twins[edge] !== NONE) exposed.push(mesh.twins[edge]);
    }
  }
}

/** Hides every triangle that has such an edge. */
export function hideBeside(mesh: Mesh, hidden: Mask, isUnwanted: (edge: number) => boolean): void {
  for (let edge = 0; edge < mesh.size; edge++) {
    const twin = mesh.twins[edge];
    if (twin > edge || !isUnwanted(edge)) continue;
    hidden[triangleOf(edge)] = 1;
    if (twin !== NONE) hidden[triangleOf(twin)] = 1;
  }
}
