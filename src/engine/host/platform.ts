import type { HostEvent } from '../messages.ts';
import type { Target } from '../targets.ts';
import type { Launch } from './supervisor.ts';

export type FileKind = Pick<Target, 'format' | 'extension'>;

export interface Output {
  path: string;
  /** Where the page fetches the file, if the host has no Save dialog. */
  download?: string;
}

/** What differs between Electron and the browser host. */
export interface Platform {
  sample: string;
  /** The file that keeps the recent files from one run to the next, if the host has one. */
  recentStore?: string;
  launch: Launch;
  emit(event: HostEvent): void;
  /** Where a file goes, or null if the user thought better of it. */
  chooseOutput(suggestedName: string, kind: FileKind): Promise<Output | null>;
}
