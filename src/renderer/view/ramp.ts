// Each ramp changes steadily in lightness from its quiet end, so its order survives any colour blindness.

/** Low ground to high. */
export const HEIGHT_RAMP = ['#3a7692', '#489b96', '#74b596', '#aec998', '#e0d8a4', '#fcf3dc'];
/** From harmless to worth a look. */
export const CONCERN_RAMP = ['#f7f3e3', '#f6dc9c', '#f2b06a', '#e07c55', '#b94f5e', '#7c3470'];
/** Below, level and above. Blue and orange differ to every eye. */
export const SIGNED_RAMP = ['#2166ac', '#85b8da', '#f2f1ec', '#f2ab62', '#b8500c'];

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}

/** The channels a share of the way along a ramp. */
export function channelsAt(ramp: string[], share: number): number[] {
  const place = Math.max(0, Math.min(0.99999, share)) * (ramp.length - 1);
  const [from, to] = ramp.slice(Math.floor(place)).map(channelsOf);
  return from.map((channel, i) => channel + (to[i] - channel) * (place % 1));
}

export function colourAt(ramp: string[], share: number): string {
  return `rgb(${channelsAt(ramp, share)
    .map((channel) => Math.round(255 * channel))
    .join()})`;
}
