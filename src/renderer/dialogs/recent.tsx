import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { PageCalls, ResultOf } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';
import { notifyFailure } from '../state/notices.ts';
import { openFiles } from '../state/opening.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';

export function RecentDialog(): JSX.Element {
  return (
    <Dialog title="Recent files" onClose={closeDialog}>
      <RecentList empty="Nothing has been opened yet." />
    </Dialog>
  );
}

export function RecentList({ most, empty }: { most?: number; empty?: string }): JSX.Element | null {
  const [entries, setEntries] = useState<ResultOf<PageCalls['recent']> | null>(null);
  useEffect(() => void call('recent', {}).then(setEntries, notifyFailure), []);
  if (!entries?.length) return entries && empty ? <p class="muted">{empty}</p> : null;
  return (
    <div class="recent" role="group" aria-label="Recent files">
      {entries.slice(0, most).map(({ files, folder }) => (
        <button
          type="button"
          title={files.map(({ name }) => name).join('\n')}
          onClick={() => {
            closeDialog();
            openFiles(Promise.resolve(files), 'replace');
          }}
        >
          <span>
            {files[0].name}
            {files.length > 1 && ` and ${files.length - 1} more`}
          </span>
          <span class="muted">{folder ?? 'A copy, kept while Tinsmith runs'}</span>
        </button>
      ))}
    </div>
  );
}
