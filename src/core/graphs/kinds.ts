export const GRAPH_KINDS = ['voronoi', 'nearest', 'mst', 'rng', 'hull'] as const;

export type GraphKind = (typeof GRAPH_KINDS)[number];
