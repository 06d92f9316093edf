import assert from 'node:assert';
import { serialize } from 'node:v8';

const MESSAGE_LIMIT = 16_000_000;

function checkParts(value: unknown) {
  assert(!(value instanceof SharedArrayBuffer), 'Electron cannot send a SharedArrayBuffer.');
  if (ArrayBuffer.isView(value)) {
    checkParts(value.buffer);
    assert(value.byteLength === value.buffer.byteLength, 'Sending a subarray copies its whole buffer.');
  } else if (value && typeof value === 'object') Object.values(value).forEach(checkParts);
}

/** Copies a message as Electron would, and throws for what Electron would lose or choke on. */
export function carry<Value>(message: Value, transfer: unknown[] = []): Value {
  assert(transfer.length === 0, 'Buffers cannot be transferred between Electron’s processes.');
  checkParts(message);
  assert(serialize(message).length <= MESSAGE_LIMIT, 'A message is over 16 MB.');
  return structuredClone(message);
}
