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

/** The unit as people write it: "m", "Meters", "ft", "ftUS", "US survey feet". */
export function unitNamed(name: string): LengthUnit | null {
  const plain = name.toLowerCase().replace(/[^a-z]/g, '');
  if (/^(m|met(er|re|ro|ri)[ns]?)$/.test(plain)) return 'metre';
  if (/^((us|survey|ussurvey|s)f(oo|ee)?t|f(oo|ee)?tus|usf)$/.test(plain)) return 'US survey foot';
  return /^(i|int|intl|international)?f(oo|ee)?t$/.test(plain) ? 'foot' : null;
}
