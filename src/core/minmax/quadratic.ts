/** Edelsbrunner and Tan, "A Quadratic Time Algorithm for the MinMax Length Triangulation", sections 5 and 6. */
import { InputError } from '../errors.ts';
import { BitMatrix } from './bit-matrix.ts';
import type { Chord, Face } from './face.ts';
import { bestApex, bySight, incompleteSide } from './one-edges.ts';
import { visibleWithin, withEmptyHalfLune } from './sight.ts';

/** At two bits for each pair of corners, this takes 2.5 GB and many minutes. */
const LARGEST_FACE = 100_000;

/** The longest diagonal of the face's best triangulation. `bound` is that of any triangulation. */
export function bottleneckByQuadratic(face: Face, bound: Chord): Chord {
  const base = incompleteSide(face);
  if (base === null) return shortestExpandableTwoEdge(face, bound);
  const [from, to] = base;
  const apex = bestApex(face, base, bySight);
  const first: Chord = [from, apex];
  const second: Chord = [apex, to];
  if (face.span(from, apex) === 1) return second;
  if (face.span(apex, to) === 1) return first;
  return face.isShorter(...first, ...second) ? second : first;
}

/** Both matrices have a row for each corner p, and a column for each number of steps on to q. */
interface Diagonals {
  /** The half-lune left of p → q is empty, so the corners p … q can be closed with shorter edges. */
  oneEdges: BitMatrix;
  /** It is not empty, and pq is within the bound. A 2-edge is here in both directions. */
  candidates: BitMatrix;
}

function shortestExpandableTwoEdge(face: Face, bound: Chord): Chord {
  if (face.size > LARGEST_FACE) {
    throw new InputError(
      `These points leave one empty face of ${face.size} corners, and minmax stops at ${LARGEST_FACE}. ` +
        'Merge close points with --snap, divide the face with a breakline, or use another method.',
    );
  }
  const diagonals = classify(face, bound);
  keepClosable(face, diagonals);
  const { candidates } = diagonals;
  let best: Chord | null = null;
  for (let p = 0; p < face.size; p++) {
    candidates.forEach(p, (steps) => {
      const q = face.after(p, steps);
      if (!candidates.has(q, face.size - steps)) return;
      if (best === null || face.isShorter(p, q, best[0], best[1])) best = [p, q];
    });
  }
  if (best === null) throw new Error('A complete minmax face has no expandable 2-edge.');
  return best;
}

/**
 * Section 6, step 1. A corner beyond the bound is left out: it ends no edge of the best triangulation, and lies
 * in the lune of none.
 */
function classify(face: Face, bound: Chord): Diagonals {
  const oneEdges = new BitMatrix(face.size);
  const candidates = new BitMatrix(face.size);
  for (let p = 0; p < face.size; p++) {
    const visible = visibleWithin(face, p, bound);
    const empty = withEmptyHalfLune(face, p, visible, 'left');
    let matched = 0;
    for (const q of visible) {
      if (q === empty[matched]) {
        matched++;
        oneEdges.toggle(p, face.span(p, q));
      } else {
        candidates.toggle(p, face.span(p, q));
      }
    }
  }
  return { oneEdges, candidates };
}

/**
 * Steps 2 and 3, for the right of each candidate. Among the corners p … q, let p′ be the last with a 1-edge
 * from p, and q″ the first with a 1-edge to q. Those edges meet or cross when q″ is not after p′.
 *
 *          p ─────────── q
 *            ╲         ╱
 *               ╲   ╱
 *               ╱   ╲
 *             q″ ··· p′
 *
 * Going backward round the face keeps q″ at hand for every q. A first lap only primes it.
 */
function keepClosable(face: Face, { oneEdges, candidates }: Diagonals): void {
  const firstInto = new Int32Array(face.size);
  for (let lap = 0; lap < 2; lap++) {
    for (let p = face.size - 1; p >= 0; p--) {
      const reaches: number[] = [];
      oneEdges.forEach(p, (steps) => reaches.push(steps));
      if (lap === 1) {
        let last = 0;
        candidates.forEach(p, (steps) => {
          while (last + 1 < reaches.length && reaches[last + 1] < steps) last++;
          if (face.span(p, firstInto[face.after(p, steps)]) > reaches[last]) candidates.toggle(p, steps);
        });
      }
      for (const steps of reaches) firstInto[face.after(p, steps)] = p;
    }
  }
}
