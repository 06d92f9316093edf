/** Points as flat arrays: point `i` is at `xy[2 * i]`, `xy[2 * i + 1]` and `z[i]`. x is the easting. */
export interface Points {
  xy: Float64Array;
  z: Float64Array;
}

/** A finished surface: only its visible triangles, and only the vertices that they use. */
export interface Tin extends Points {
  /** Three vertices each, counter-clockwise with north up. */
  triangles: Uint32Array;
  /** Each breakline as the chain of vertices that it runs through. */
  breaklines: Uint32Array[];
}

/** A line drawn by the user. A closed one repeats its first vertex; a NaN height is to be draped. */
export interface Polyline extends Points {
  /** The layer, name or field code, for messages. */
  label: string;
}

/** Boundaries, holes and islands are closed. An island is ground that shows within a hole. */
export interface Constraint extends Polyline {
  role: 'breakline' | 'boundary' | 'hole' | 'island';
}
