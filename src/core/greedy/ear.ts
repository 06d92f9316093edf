import { legalize } from '../delaunay/legalize.ts';
import { orient } from '../geometry/predicates.ts';
import { CHOSEN, type Mesh, NONE } from '../mesh/mesh.ts';

/** One ear at a time, on its way into the mesh. */
export class Ear {
  /** The half-edge from the tip to p. */
  arm = NONE;
  /** The tip, p, q, and the far ends of the spokes that pq crosses. A cut changes the spokes of no other vertex. */
  readonly footprint: number[] = [];
  size = 0;

  private readonly mesh: Mesh;
  private readonly spokes: number[] = [];
  private readonly suspects: number[] = [];

  constructor(mesh: Mesh) {
    this.mesh = mesh;
  }

  trace(tip: number, p: number, q: number): void {
    const { mesh, footprint } = this;
    this.arm = mesh.outgoing[tip];
    while (mesh.destination(this.arm) !== p) this.arm = mesh.turnLeft(this.arm);
    footprint[0] = tip;
    footprint[1] = p;
    footprint[2] = q;
    this.size = 3;
    for (let spoke = this.arm; mesh.apex(spoke) !== q; spoke = mesh.turnLeft(spoke)) {
      footprint[this.size++] = mesh.apex(spoke);
    }
  }

  /**
   * Makes pq a locked edge and keeps the rest Delaunay. Each spoke is flipped away once its far end is a convex
   * corner, as in Graham's scan. That leaves the other spokes in their slots.
   */
  cut(): void {
    const { mesh, spokes, suspects } = this;
    let diagonal = NONE;
    let top = 0;
    spokes[0] = this.arm;
    for (let crossed = 3; crossed < this.size; crossed++) {
      spokes[top + 1] = mesh.turnLeft(spokes[top]);
      for (top++; top > 0 && this.isConvexAtEnd(spokes[top - 1], spokes[top]); top--) {
        if (diagonal !== NONE) suspects.push(diagonal);
        diagonal = mesh.flip(spokes[top]);
      }
    }
    mesh.lock(diagonal, CHOSEN);
    legalize(mesh, suspects);
  }

  private isConvexAtEnd(before: number, spoke: number): boolean {
    const { mesh } = this;
    return orient(mesh.xy, mesh.destination(before), mesh.destination(spoke), mesh.apex(spoke)) > 0;
  }
}
