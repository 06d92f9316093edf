import { inCircle } from '../geometry/predicates.ts';
import type { Findings } from '../verify/findings.ts';
import { after, before, isClosed, isInDoubt, type Tiling } from '../verify/tiling.ts';

/** A tiling is Delaunay exactly when no edge is illegal, walls aside. Any way of breaking ties passes. */
export function certifyDelaunay(tiling: Tiling, findings: Findings): void {
  const { xy, corners, across } = tiling;
  for (let edge = 0; edge < corners.length; edge++) {
    if (across[edge] < edge || isClosed(tiling, edge)) continue;
    const [a, b, c] = [corners[edge], corners[after(edge)], corners[before(edge)]];
    const d = corners[before(across[edge])];
    if (inCircle(xy, a, b, c, d) <= 0) continue;
    findings.failUnless(
      isInDoubt(tiling, edge) || isInDoubt(tiling, across[edge]),
      a,
      `The edge ${findings.segment(a, b)} is not Delaunay: ${findings.place(d)} is inside the circle through ` +
        `its ends and ${findings.place(c)}.`,
    );
  }
}
