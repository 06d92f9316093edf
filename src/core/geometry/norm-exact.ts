/** Close calls between lengths in norms other than the Euclidean, in big integers. */

/** A segment's extents along the two axes, the longer first. */
type Sides = [long: bigint, short: bigint];

/** Roots are irrational, so sums of them that agree to this many binary places count as equal. */
const ROOT_BITS = 256n;

/** The sides of ab and of cd, exactly, on one scale. */
export function sidesOf(xy: Float64Array, a: number, b: number, c: number, d: number): [Sides, Sides] {
  const values = [a, b, c, d].flatMap((point) => [xy[2 * point], xy[2 * point + 1]]);
  let scale = 1;
  for (const value of values) while (!Number.isInteger(value * scale)) scale *= 256;
  const whole = values.map((value) => BigInt(value * scale));
  const sidesFrom = (first: number): Sides => {
    const [dx, dy] = [whole[first] - whole[first + 2], whole[first + 1] - whole[first + 3]].map((side) =>
      side < 0n ? -side : side,
    );
    return dx > dy ? [dx, dy] : [dy, dx];
  };
  return [sidesFrom(0), sidesFrom(4)];
}

/** The sign of the difference of two sums of powers. The exponent has at most two decimals. */
export function comparePowerSums(first: Sides, second: Sides, exponent: number): number {
  const [long, short] = [0, 1].map((side) => Math.sign(Number(first[side] - second[side])));
  if (long * short >= 0) return long || short;

  const hundredths = Math.round(100 * exponent);
  const degree = [1, 2, 4, 5, 10, 20, 25, 50, 100].find((divisor) => (hundredths * divisor) % 100 === 0)!;
  const power = (side: bigint): bigint =>
    root((side ** BigInt((hundredths * degree) / 100)) << (ROOT_BITS * BigInt(degree)), BigInt(degree));
  const difference = power(first[0]) + power(first[1]) - power(second[0]) - power(second[1]);
  // Each root was rounded down by less than one.
  return difference >= 2n ? 1 : difference <= -2n ? -1 : 0;
}

/** Rounded down, by Newton's method from above. */
function root(value: bigint, degree: bigint): bigint {
  if (degree === 1n || value === 0n) return value;
  let guess = 1n << (BigInt(value.toString(2).length) / degree + 1n);
  for (;;) {
    const better = ((degree - 1n) * guess + value / guess ** (degree - 1n)) / degree;
    if (better >= guess) return guess;
    guess = better;
  }
}
