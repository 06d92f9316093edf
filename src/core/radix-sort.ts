const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The items in the order of the signed `keys[item]`, stably and in linear time. */
export function radixSort(items: Int32Array, keys: Int32Array): Int32Array {
  const unsigned = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) unsigned[i] = keys[items[i]] ^ (1 << 31);
  const order = sortByKey(unsigned, new Int32Array(items.length), new Int32Array(items.length));
  for (let i = 0; i < order.length; i++) order[i] = items[order[i]];
  return order;
}

/** A stable radix sort of unsigned keys into `sorted`. It overwrites all three. Returns where each came from. */
export function sortByKey(keys: Int32Array, sorted: Int32Array, spare: Int32Array): Int32Array {
  const order = new Int32Array(keys.length);
  for (let i = 0; i < spare.length; i++) spare[i] = i;
  sortByDigit(0, keys, spare, sorted, order);
  sortByDigit(DIGIT_BITS, sorted, order, keys, spare);
  sortByDigit(2 * DIGIT_BITS, keys, spare, sorted, order);
  return order;
}

function sortByDigit(
  shift: number,
  keys: Int32Array,
  items: Int32Array,
  newKeys: Int32Array,
  newItems: Int32Array,
): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit <= DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < keys.length; i++) {
    const place = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
    newKeys[place] = keys[i];
    newItems[place] = items[i];
  }
}
