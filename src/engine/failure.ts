import { InputError, UsageError } from '../core/errors.ts';
import type { Failure, Outcome } from './messages.ts';

/** A failure while it is being thrown. */
export class CallError extends Error {
  readonly kind: Failure['kind'];

  constructor({ kind, message }: Failure) {
    super(message);
    this.kind = kind;
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof CallError) return { kind: error.kind, message: error.message };
  if (error instanceof InputError || error instanceof UsageError) {
    return { kind: 'input', message: error.message };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'internal', message: `Tinsmith met an unexpected fault: ${cause}` };
}

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('failure' in outcome) throw new CallError(outcome.failure);
  return outcome.value;
}
