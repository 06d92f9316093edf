/** How often an algorithm did each of its basic steps, by name. The benchmark sets these beside the papers' bounds. */
export type Counts = Record<string, number>;
