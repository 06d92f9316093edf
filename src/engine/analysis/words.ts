/** Names and figures as the table, the sentence and the report write them. The page may import this. */
import type { PlanUnit } from '../../formats/crs/units.ts';

const SYMBOLS = { metre: 'm', foot: 'ft', 'US survey foot': 'US ft', degree: 'deg' };

/** A file that states no unit is not taken for metres. */
export const symbolOf = (unit: PlanUnit | null): string => (unit ? SYMBOLS[unit] : 'units');

export const titleOf = (method: string): string =>
  method === 'keep' ? 'Imported' : method[0].toUpperCase() + method.slice(1);

export function figure(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString('en', digits).replace(/^-(?=[0.]+$)/, '');
}
