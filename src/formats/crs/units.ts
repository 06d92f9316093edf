export const METRES_PER_UNIT = {
  metre: 1,
  foot: 0.3048,
  'US survey foot': 1200 / 3937,
} as const;

export type LengthUnit = keyof typeof METRES_PER_UNIT;
export type PlanUnit = LengthUnit | 'degree';

/** The unit that is this many metres long. The two feet differ by 2 parts in a million, so the match is close. */
export function unitOfLength(metres: number): LengthUnit | null {
  const units = Object.keys(METRES_PER_UNIT) as LengthUnit[];
  return units.find((unit) => Math.abs(metres / METRES_PER_UNIT[unit] - 1) < 5e-7) ?? null;
}
