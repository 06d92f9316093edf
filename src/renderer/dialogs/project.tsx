import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { failureOf } from '../../engine/failure.ts';
import type { ChosenFile } from '../../engine/messages.ts';
import { pickFiles } from '../state/choosing.ts';
import { matchByName } from '../state/opening.ts';
import type { Asked, Found, missingQuestion, unsavedQuestion } from '../state/questions.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { Icon } from '../widgets/icon.tsx';
import { Message } from '../widgets/message.tsx';

export function UnsavedDialog({ question }: { question: Asked<typeof unsavedQuestion> }): JSX.Element {
  return (
    <Dialog
      title="Save the changes to this project?"
      action={{ label: 'Save', run: () => question.answer('save') }}
      other={{ label: 'Don’t save', run: () => question.answer('discard') }}
      onClose={() => question.answer(null)}
    >
      <p>The recipe will be lost otherwise. Your data files are never changed.</p>
    </Dialog>
  );
}

export function MissingDialog({ question }: { question: Asked<typeof missingQuestion> }): JSX.Element {
  const { project, missing, isCopy } = question;
  const [found, setFound] = useState(question.found);
  const [problem, setProblem] = useState('');
  const pick = (match: (files: ChosenFile[]) => Found): void => {
    pickFiles('terrain').then(
      (files) => {
        if (files.length === 0) return;
        const matched = match(files);
        setFound((before) => ({ ...before, ...matched }));
        setProblem(
          Object.keys(matched).length > 0 ? '' : 'No name matches. Use Locate for a file that was renamed.',
        );
      },
      (error: unknown) => setProblem(failureOf(error).message),
    );
  };
  return (
    <Dialog
      title="Find the project’s files"
      subtitle={
        isCopy
          ? `A browser does not tell where ${project} is, so choose its files too.`
          : `These are no longer where ${project} says.`
      }
      action={{
        label: 'Open the project',
        disabled: missing.some(({ id, isOptional }) => !found[id] && !isOptional),
        run: () => question.answer(found),
      }}
      other={{ label: 'Choose files…', run: () => pick((files) => matchByName(missing, files)) }}
      onClose={() => question.answer(null)}
    >
      <ul class="files missing">
        {missing.map(({ id, name, isOptional }) => (
          <li>
            <Icon name={found[id] ? 'success' : 'warning'} />
            <span title={name}>{name}</span>
            <small>
              {!found[id]
                ? isOptional
                  ? 'Only for cut and fill'
                  : 'Not found'
                : found[id].name === name
                  ? 'Found'
                  : `Now ${found[id].name}`}
            </small>
            <button
              type="button"
              class="small"
              aria-label={`Locate ${name}`}
              onClick={() => pick(([file]) => ({ [id]: file }))}
            >
              Locate…
            </button>
          </li>
        ))}
      </ul>
      {problem && <Message tone="error">{problem}</Message>}
    </Dialog>
  );
}
