import { loadProj4 } from './libraries.ts';

/** Moves a point. Where the place is outside what the system covers, it throws or gives NaN. */
export type Step = (point: number[]) => number[];

/** A definition, apart from its datum: between its own coordinates and degrees from Greenwich. */
export interface Projection {
  toDegrees: Step;
  fromDegrees: Step;
  /** Null if the coordinates are degrees. */
  metresPerUnit: number | null;
  /** The semi-axes of its ellipsoid. */
  axes: number[];
}

/** Null if proj4 cannot use the definition. */
export function projectionOf(definition: string): Projection | null {
  const proj4 = loadProj4();
  try {
    const system = new proj4.Proj(definition);
    const { a, b, to_meter, projName } = system as unknown as Record<'a' | 'b', number> & {
      to_meter?: number;
      projName: string;
    };
    // proj4 applies shifts of its own to datums that it knows by name; without its datum it shifts nothing.
    const degrees = new proj4.Proj('+proj=longlat +ellps=WGS84 +datum=none');
    system.datum = degrees.datum;
    const converter = proj4(degrees, system);
    // `+axis` turns a grid, as in South Africa. The axes of WKT give only an order, which files do not follow.
    const honourAxes = definition.includes('+axis=');
    return {
      toDegrees: (point) => converter.inverse(point, honourAxes),
      fromDegrees: (point) => converter.forward(point, honourAxes),
      metresPerUnit: projName === 'longlat' ? null : (to_meter ?? 1),
      axes: [a, b],
    };
  } catch {
    return null;
  }
}

/** A Helmert shift of degrees on the ellipsoid with these semi-axes, to WGS 84 (`forward`) and back. */
export function helmertSteps([a, b]: number[], helmert: number[]): { forward: Step; inverse: Step } {
  const converter = loadProj4()(`+proj=longlat +a=${a} +b=${b} +towgs84=${helmert.join()}`, 'WGS84');
  return { forward: (point) => converter.forward(point), inverse: (point) => converter.inverse(point) };
}
