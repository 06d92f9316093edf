export const METRES_PER_UNIT = {
  metre: 1,
  foot: 0.3048,
  'US survey foot': 1200 / 3937,
} as const;

export type LengthUnit = keyof typeof METRES_PER_UNIT;
export type PlanUnit = LengthUnit | 'degree';
