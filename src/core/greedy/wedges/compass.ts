/** The 30 wedges round a point, counter-clockwise. A set of them is a bit mask. */
export const WEDGES = 30;
export const ALL_WEDGES = 2 ** WEDGES - 1;

const WIDTH = (2 * Math.PI) / WEDGES;
/** Turned, so that no wedge's edge runs along a row or diagonal of a gridded survey. */
const FIRST_EDGE = -Math.PI - 0.0917;
/** Squares up to this many apart have their wedges in a table. */
const TABLED = 40;
const TABLE_WIDTH = 2 * TABLED + 1;

/** A direction, in wedges: the whole part is the wedge that it is in. */
export function bearingOf(dx: number, dy: number): number {
  const bearing = (Math.atan2(dy, dx) - FIRST_EDGE) / WIDTH;
  return bearing < WEDGES ? bearing : bearing - WEDGES;
}

export function angleOf(bearing: number): number {
  return FIRST_EDGE + bearing * WIDTH;
}

export function withNeighbours(wedges: number): number {
  return (
    (wedges | (wedges << 1) | (wedges >> 1) | (wedges << (WEDGES - 1)) | (wedges >> (WEDGES - 1))) &
    ALL_WEDGES
  );
}

const table = new Int32Array(TABLE_WIDTH ** 2);

/** The wedges that can meet a square, from anywhere in the square so many columns and rows before it. */
export function wedgesMeeting(columns: number, rows: number): number {
  if (Math.abs(columns) > TABLED || Math.abs(rows) > TABLED) return workOutWedges(columns, rows);
  return (table[(rows + TABLED) * TABLE_WIDTH + columns + TABLED] ||= workOutWedges(columns, rows));
}

function workOutWedges(columns: number, rows: number): number {
  const sine = (1.001 * Math.SQRT2) / Math.sqrt(columns * columns + rows * rows);
  if (sine >= 1) return ALL_WEDGES;
  const middle = bearingOf(columns, rows) + WEDGES;
  const spread = Math.asin(sine) / WIDTH;
  let wedges = 0;
  for (let wedge = Math.floor(middle - spread); wedge <= middle + spread; wedge++)
    wedges |= 1 << (wedge % WEDGES);
  return wedges;
}
