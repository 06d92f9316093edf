import { figure, symbolOf } from '../engine/analysis/words.ts';
import type { PlanUnit } from '../formats/crs/units.ts';

/** A length, an area or a volume with its unit, which is "units" where none is known. */
export function measure(value: number, unit: PlanUnit | null, power: '' | '²' | '³' = ''): string {
  return `${figure(value, 3)} ${symbolOf(unit)}${power}`;
}

export function describeSystem(system: {
  epsg: number | null;
  crsName: string | null;
  xyUnit: PlanUnit | null;
  zUnit: PlanUnit | null;
}): string {
  const name =
    [system.epsg && `EPSG:${system.epsg}`, system.crsName].filter(Boolean).join(' ') || 'not stated';
  return `${name}; plan unit ${system.xyUnit ?? 'not stated'}, height unit ${system.zUnit ?? 'not stated'}`;
}
