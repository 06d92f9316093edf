/** Low ground to high. Lightness rises at every step, so the order survives any colour blindness. */
export const HEIGHT_RAMP = ['#3a7692', '#489b96', '#74b596', '#aec998', '#e0d8a4', '#fcf3dc'];

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}
