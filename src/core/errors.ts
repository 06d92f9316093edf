/** The data cannot give what was asked. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The request itself is malformed, whatever the data. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
