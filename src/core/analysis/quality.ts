/** A triangle with an angle under this many degrees is a sliver. */
export const SLIVER_ANGLE = 10;

/** Angles are in degrees. Angles and lengths are measured in plan, as the methods measure them. */
export interface Quality {
  minAngle: number;
  maxAngle: number;
  /** The mean, over the triangles, of the smallest angle. */
  meanMinAngle: number;
  slivers: number;
  edges: number;
  totalLength: number;
  longestEdge: number;
  /** The longest edge with a triangle on both sides. Rim edges are much the same under every method. */
  longestInnerEdge: number;
  area2d: number;
  area3d: number;
}
