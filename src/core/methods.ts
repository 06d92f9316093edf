export const METHODS = ['delaunay', 'greedy', 'minmax'] as const;

export type Method = (typeof METHODS)[number];
