import { isIllegal } from '../geometry/ties.ts';
import { FREE, type Mesh, next, NONE, previous } from '../mesh/mesh.ts';

/** Hears of each new diagonal, which a later flip may remove again. */
export type OnFlip = (diagonal: number) => void;

export function needsFlip(mesh: Mesh, edge: number): boolean {
  const twin = mesh.twins[edge];
  if (twin === NONE || mesh.locks[edge] !== FREE) return false;
  return isIllegal(mesh.xy, mesh.origins[edge], mesh.origins[twin], mesh.apex(edge), mesh.apex(twin));
}

/** Lawson's flips, spreading from the suspect half-edges until none is left. Locked edges stay. */
export function legalize(mesh: Mesh, suspects: number[], onFlip?: OnFlip): void {
  for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
    if (!needsFlip(mesh, edge)) continue;
    const diagonal = mesh.flip(edge);
    const twin = mesh.twins[diagonal];
    suspects.push(next(diagonal), previous(diagonal), next(twin), previous(twin));
    onFlip?.(diagonal);
  }
}

/** Turns any triangulation into the Delaunay triangulation of its vertices and locked edges. */
export function legalizeAll(mesh: Mesh): void {
  const suspects: number[] = [];
  for (let edge = 0; edge < mesh.size; edge++) {
    if (mesh.twins[edge] < edge || !needsFlip(mesh, edge)) continue;
    suspects.push(edge);
    legalize(mesh, suspects);
  }
}
