/** One of the registry's ways from a datum to WGS 84. */
export interface Shift {
  /** West, south, east, north. */
  box: number[];
  /** As the registry states it, in metres. */
  accuracy: number;
  /** GDAL gives the same place within 5 cm. */
  tested: boolean;
  helmert: number[];
}

/** The most accurate of those made for this place. */
export function bestShift<T extends Shift>(shifts: T[], place: number[]): T | undefined {
  return shifts
    .filter((shift) => covers(shift, place))
    .sort((p, q) => p.accuracy - q.accuracy || +q.tested - +p.tested || area(q) - area(p))[0];
}

export function widestShift(shifts: Shift[]): Shift | undefined {
  return shifts.toSorted((p, q) => area(q) - area(p))[0];
}

const width = ({ box }: Shift): number => (box[2] - box[0] + 360) % 360 || 360;
const area = (shift: Shift): number => width(shift) * (shift.box[3] - shift.box[1]);

function covers(shift: Shift, [longitude, latitude]: number[]): boolean {
  const [west, south, , north] = shift.box;
  return latitude >= south && latitude <= north && (longitude - west + 720) % 360 <= width(shift);
}
