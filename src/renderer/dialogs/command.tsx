import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { PageCalls, ResultOf } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';
import { notify, notifyFailure } from '../state/notices.ts';
import { recipe } from '../state/recipe.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { Choice } from '../widgets/fields.tsx';
import { Message } from '../widgets/message.tsx';

export function CommandDialog(): JSX.Element {
  const [commands, setCommands] = useState<ResultOf<PageCalls['command']> | null>(null);
  const [kind, setKind] = useState<'mesh' | 'compare'>('mesh');
  const [isRefused, setRefused] = useState(false);
  useEffect(() => void call('command', { recipe: recipe.value }).then(setCommands, notifyFailure), []);
  const copy = (): void => {
    navigator.clipboard.writeText(commands![kind]).then(
      () => {
        closeDialog();
        notify('success', 'Copied the command');
      },
      () => setRefused(true),
    );
  };
  return (
    <Dialog
      title="Copy as command"
      subtitle="The same recipe, for a terminal or a script."
      action={{ label: 'Copy', disabled: !commands, run: copy }}
      onClose={closeDialog}
    >
      <Choice<typeof kind>
        label="To make"
        value={kind}
        options={[
          ['mesh', 'The surface, as LandXML'],
          ['compare', 'The comparison report'],
        ]}
        onChange={setKind}
      />
      <textarea readOnly aria-label="Command" rows={6} value={commands?.[kind]} />
      {commands?.hasCopies && (
        <Message tone="warning">
          A browser does not tell where your files are, so run it in their folder.
        </Message>
      )}
      {isRefused && <Message tone="error">The clipboard was refused. Select the text and copy it.</Message>}
    </Dialog>
  );
}
