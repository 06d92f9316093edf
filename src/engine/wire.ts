// Outcomes over HTTP: the length of a JSON text, the text, then the bytes of its typed arrays.
const ARRAYS = { Float64Array, Float32Array, Uint32Array, Uint16Array };

interface ArrayMark {
  $array: keyof typeof ARRAYS;
  start: number;
  end: number;
}

export function encode(value: unknown): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  let end = 0;
  const json = JSON.stringify(value, (_, part: unknown) => {
    if (!ArrayBuffer.isView(part)) return part;
    arrays.push(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    return { $array: part.constructor.name, start: end, end: (end += part.byteLength) };
  });
  const text = new TextEncoder().encode(json);
  const length = new Uint8Array(4);
  new DataView(length.buffer).setUint32(0, text.length);
  return [length, text, ...arrays];
}

export function decode(bytes: ArrayBuffer): unknown {
  const arraysAt = 4 + new DataView(bytes).getUint32(0);
  return JSON.parse(new TextDecoder().decode(bytes.slice(4, arraysAt)), (_, part: ArrayMark | null) =>
    part?.$array ? new ARRAYS[part.$array](bytes.slice(arraysAt + part.start, arraysAt + part.end)) : part,
  );
}
