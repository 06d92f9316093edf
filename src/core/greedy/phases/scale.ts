/** Phase i produces the greedy edges from l = 1.2^i up to 1.2 l long. The spans below are in units of l. */
export const RATIO = 1.2;

/** The ends of a compvertex are closer than this (definition 6.2). */
export const COMPVERTEX_SPAN = 1 / 8;

/** The poles of a bipartite polygon that is filled at once are shorter than this. */
export const POLE_SPAN = 1 / 4;

/** Widens a rounded bound by far more than rounding can have cost it. */
export const SLACK = 1 + 1e-9;

export function phaseOf(length: number): number {
  return Math.floor(Math.log(length) / Math.log(RATIO));
}
