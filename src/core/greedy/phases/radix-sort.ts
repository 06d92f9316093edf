const DIGIT_BITS = 11;

/** Sorts by the signed `keys[item]`, stably and in linear time. It may overwrite `items`. */
export function radixSort(items: Int32Array, keys: Int32Array): Int32Array {
  let from = items;
  let to: Int32Array = new Int32Array(items.length);
  const digits = new Uint16Array(items.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const starts = new Int32Array(2 ** DIGIT_BITS + 1);
    for (let i = 0; i < from.length; i++) {
      digits[i] = ((keys[from[i]] ^ (1 << 31)) >>> shift) & (2 ** DIGIT_BITS - 1);
      starts[digits[i] + 1]++;
    }
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < from.length; i++) to[starts[digits[i]]++] = from[i];
    [from, to] = [to, from];
  }
  return from;
}
