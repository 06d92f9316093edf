export const DUPLICATE_RULES = ['mean', 'low', 'high', 'first'] as const;

/** Which height stands when points share a plan position. */
export type DuplicateRule = (typeof DUPLICATE_RULES)[number];
