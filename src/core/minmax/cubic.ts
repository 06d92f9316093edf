/** Klincsek's dynamic programme, as in section 3 of Edelsbrunner and Tan. */
import { InputError } from '../errors.ts';
import { orient } from '../geometry/predicates.ts';
import type { Chord, Face } from './face.ts';

/** Beyond this many corners one face would take minutes. */
const LARGEST_FACE = 3000;

// A chord is stored as from · size + to. These two are never diagonals, since 0 is a corner and 1 a side.
const NO_DIAGONAL = 0;
const IMPOSSIBLE = 1;

/** By chord: the longest diagonal in the best triangulation of the corners that it closes, itself included. */
let worst = new Int32Array(0);
/** By chord: the norm's estimate of it. */
let lengths = new Float64Array(0);
/** The corners to which the corner in hand has a possible chord so far. Only those can be an apex. */
const reached = new Int32Array(LARGEST_FACE);

/**
 * The longest diagonal of the face's best triangulation. `bound` is that of any triangulation.
 *
 * No diagonal is tested for staying inside the face. Counter-clockwise triangles that join up into the
 * face's outline cover each place as often as the outline winds round it, so they cannot stray or overlap.
 */
export function bottleneckByCubic(face: Face, bound: Chord): Chord {
  const { size, xy, norm } = face;
  reserve(size);
  const longestAllowed = norm.estimate(xy, bound[0], bound[1]) * norm.margin;
  lengths[NO_DIAGONAL] = 0;
  lengths[IMPOSSIBLE] = Infinity;
  let apexes = 0;
  for (let from = size - 2; from >= 0; from--) {
    worst[from * size + from + 1] = NO_DIAGONAL;
    reached[0] = from + 1;
    apexes = 1;
    for (let to = from + 2; to < size && to - from < size - 1; to++) {
      const chord = from * size + to;
      lengths[chord] = norm.estimate(xy, from, to);
      worst[chord] = lengths[chord] > longestAllowed ? IMPOSSIBLE : bestSplit(face, from, to, apexes, chord);
      if (worst[chord] !== IMPOSSIBLE) reached[apexes++] = to;
    }
  }
  const answer = bestSplit(face, 0, size - 1, apexes, NO_DIAGONAL);
  return [Math.floor(answer / size), answer % size];
}

/** The least that the longest diagonal can be, over all apexes on a base. It is no less than `floor`. */
function bestSplit(face: Face, from: number, to: number, apexes: number, floor: number): number {
  const { size, xy } = face;
  let best = IMPOSSIBLE;
  for (let i = 0; i < apexes; i++) {
    const apex = reached[i];
    const second = worst[apex * size + to];
    if (second === IMPOSSIBLE || orient(xy, from, apex, to) <= 0) continue;
    const first = worst[from * size + apex];
    const longer = precedes(face, first, second) ? second : first;
    if (!precedes(face, floor, longer)) return floor;
    if (precedes(face, longer, best)) best = longer;
  }
  return best;
}

function precedes(face: Face, first: number, second: number): boolean {
  if (lengths[first] * face.norm.margin < lengths[second]) return true;
  if (first === second || lengths[second] * face.norm.margin < lengths[first]) return false;
  const { size } = face;
  return face.isShorter(Math.floor(first / size), first % size, Math.floor(second / size), second % size);
}

function reserve(size: number): void {
  if (size > LARGEST_FACE) {
    throw new InputError(
      `These points leave a face of ${size} corners, and the cubic algorithm stops at ${LARGEST_FACE}. ` +
        'Use --algorithm quadratic, or the default; they give the same triangles.',
    );
  }
  if (worst.length >= size * size) return;
  worst = new Int32Array(size * size);
  lengths = new Float64Array(size * size);
}
