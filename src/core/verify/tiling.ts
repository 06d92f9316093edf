/** The checker's own picture of a mesh. Nothing in a proof comes from the builders but the exact predicates. */

/** No edge, and no neighbour. */
export const NOTHING = -1;

export const after = (edge: number): number => edge - (edge % 3) + ((edge + 1) % 3);
export const before = (edge: number): number => edge - (edge % 3) + ((edge + 2) % 3);

/** Edge e runs from `corners[e]` to the next corner of its triangle. */
export interface Tiling {
  xy: Float64Array;
  corners: Uint32Array;
  /** The same edge in the neighbouring triangle, or NOTHING. */
  across: Int32Array;
  /** By edge: 1 along a breakline or boundary. */
  walls: Uint8Array;
  /** By triangle: 1 where it is not from the file, but fills a gap in it. */
  gaps: Uint8Array;
  /** By triangle: 1 where a breach of the method proves nothing, because the file cannot show all that shaped it. */
  doubts: Uint8Array;
}

export function isGap({ gaps }: Tiling, edge: number): boolean {
  return gaps[Math.floor(edge / 3)] === 1;
}

export function isInDoubt({ doubts }: Tiling, edge: number): boolean {
  return doubts[Math.floor(edge / 3)] === 1;
}

export function isClosed({ across, walls }: Tiling, edge: number): boolean {
  return across[edge] === NOTHING || walls[edge] === 1;
}

/** Finds the neighbours. `onRepeat` hears of an edge that two triangles both have on the same side. */
export function connect(xy: Float64Array, corners: Uint32Array, onRepeat: (edge: number) => void): Tiling {
  // Sorted by their ends, the edges that join the same two vertices come together.
  let order: Int32Array = new Int32Array(corners.length).map((_, edge) => edge);
  const low = (edge: number): number => Math.min(corners[edge], corners[after(edge)]);
  const high = (edge: number): number => Math.max(corners[edge], corners[after(edge)]);
  for (const end of [high, low]) order = sortBy(order, end, xy.length / 2);

  const across = new Int32Array(corners.length).fill(NOTHING);
  for (let i = 1; i < order.length; i++) {
    const [first, second] = [order[i - 1], order[i]];
    if (low(first) !== low(second) || high(first) !== high(second)) continue;
    if (corners[first] === corners[second] || across[first] !== NOTHING) {
      onRepeat(second);
    } else {
      across[first] = second;
      across[second] = first;
    }
  }
  return {
    xy,
    corners,
    across,
    walls: new Uint8Array(corners.length),
    gaps: new Uint8Array(corners.length / 3),
    doubts: new Uint8Array(corners.length / 3),
  };
}

function sortBy(items: Int32Array, keyOf: (item: number) => number, keyCount: number): Int32Array {
  const places = new Int32Array(keyCount + 1);
  for (let i = 0; i < items.length; i++) places[keyOf(items[i]) + 1]++;
  for (let key = 0; key < keyCount; key++) places[key + 1] += places[key];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[places[keyOf(items[i])]++] = items[i];
  return sorted;
}
