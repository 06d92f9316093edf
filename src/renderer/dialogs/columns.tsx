import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { failureOf } from '../../engine/failure.ts';
import { inWindowWords } from '../format.ts';
import { call } from '../host/bridge.ts';
import type { Asked, columnQuestion } from '../state/questions.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { Message } from '../widgets/message.tsx';
import { PlanSketch } from './plan-sketch.tsx';

/** The letters of `--columns`. */
const ROLES = { '-': 'Skip', P: 'Point', E: 'Easting', N: 'Northing', Z: 'Height', D: 'Description' };
const NEEDED = ['E', 'N', 'Z'] as const;

/** The dialog is what the flag stands for. */
const FLAG_ADVICE = /If that is wrong, give --columns [^.]*\./;
const SWAP_ADVICE = 'If the plan looks mirrored, swap easting and northing.';

/** A role belongs to one column, so taking it from another hands that one this column's old role. */
function assign(letters: string, column: number, role: string): string {
  const swap = (letter: string): string => (letter === role && role !== '-' ? letters[column] : letter);
  return Array.from(letters, (letter, index) => (index === column ? role : swap(letter))).join('');
}

export function ColumnsDialog({ question }: { question: Asked<typeof columnQuestion> }): JSX.Element {
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const [{ preview, of }, setReading] = useState({ preview: question.preview, of: chosen });
  const letters = chosen ?? preview.letters;
  const missing = NEEDED.filter((role) => !letters.includes(role)).map((role) => ROLES[role].toLowerCase());

  useEffect(() => {
    if (chosen === undefined || missing.length > 0) return undefined;
    let latest = true;
    void call('preview', { file: question.file.id, columns: chosen })
      .catch((error: unknown) => ({
        ...preview,
        verdict: 'unusable' as const,
        why: failureOf(error).message,
      }))
      .then((next) => latest && setReading({ preview: next ?? preview, of: chosen }));
    return () => void (latest = false);
  }, [chosen]);

  const usable = missing.length === 0 && preview.verdict !== 'unusable';
  const why =
    missing.length > 0
      ? `Choose a column for: ${missing.join(', ')}.`
      : inWindowWords(preview.why.replace(FLAG_ADVICE, SWAP_ADVICE));
  // A file with a header is left to it. A guess that the user has seen and accepted is a guess no more.
  const columns = chosen ?? question.columns ?? (preview.verdict === 'guessed' ? letters : undefined);
  return (
    <Dialog
      wide
      title="Check the columns"
      subtitle={question.file.name}
      action={{
        label: 'Use these columns',
        disabled: !usable || of !== chosen,
        run: () => question.answer({ columns }),
      }}
      onClose={() => question.answer(null)}
    >
      <div class="columns">
        <div>
          <Rows header={preview.header} rows={preview.rows} letters={letters} onChange={setChosen} />
          <button
            type="button"
            disabled={missing.length > 0}
            onClick={() => setChosen(assign(letters, letters.indexOf('E'), 'N'))}
          >
            Swap easting and northing
          </button>
        </div>
        <PlanSketch xy={usable ? preview.xy : new Float64Array()} />
        <Message tone={!usable ? 'error' : preview.verdict === 'sure' ? 'success' : 'warning'}>{why}</Message>
      </div>
    </Dialog>
  );
}

function Rows(props: {
  header: string[] | null;
  rows: string[][];
  letters: string;
  onChange: (letters: string) => void;
}): JSX.Element {
  const { header, rows, letters, onChange } = props;
  const cells = (row: string[]): JSX.Element[] =>
    Array.from(letters, (letter, column) => <td class={letter === '-' ? 'unused' : ''}>{row[column]}</td>);
  return (
    <div class="rows">
      <table>
        <thead>
          <tr>
            {Array.from(letters, (letter, column) => (
              <th>
                <select
                  aria-label={`Column ${column + 1}`}
                  value={letter}
                  onChange={(event) => onChange(assign(letters, column, event.currentTarget.value))}
                >
                  {Object.entries(ROLES).map(([role, name]) => (
                    <option value={role}>{name}</option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {header && <tr class="names">{cells(header)}</tr>}
          {rows.map((row) => (
            <tr>{cells(row)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
