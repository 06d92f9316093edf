/** Low ground to high. Lightness rises at every step, so the order survives any colour blindness. */
export const HEIGHT_RAMP = ['#27607c', '#338982', '#62aa84', '#a9c386', '#e0d49a', '#fbf1d8'];

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}
