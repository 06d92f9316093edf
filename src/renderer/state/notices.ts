import { signal } from '@preact/signals';
import { failureOf } from '../../engine/failure.ts';

export interface Notice {
  tone: 'error' | 'warning' | 'success';
  message: string;
  details: string[];
}

const SUCCESS_TIME = 6000;

export const notices = signal<Notice[]>([]);

/** Good news goes away by itself, or with the next notice; anything else waits to be read. */
export function notify(tone: Notice['tone'], message: string, details: string[] = []): void {
  const notice = { tone, message, details };
  notices.value = [
    ...notices.value.filter((other) => other.message !== message && other.tone !== 'success'),
    notice,
  ];
  if (tone === 'success') setTimeout(() => dismiss(notice), SUCCESS_TIME);
}

export function notifyFailure(error: unknown): void {
  const { kind, message } = failureOf(error);
  if (kind !== 'cancelled') notify('error', message);
}

export function dismissErrors(): void {
  notices.value = notices.value.filter(({ tone }) => tone !== 'error');
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}
