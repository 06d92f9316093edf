import type { JSX } from 'preact';
import { canExport, runCommand } from '../commands.ts';
import { formatNumber, inWindowWords, symbolOf } from '../format.ts';
import { progress } from '../state/job.ts';
import { cancel, shown } from '../state/meshes.ts';
import { dismiss, notices } from '../state/notices.ts';
import { inputs, recipe } from '../state/recipe.ts';
import { pointer } from '../state/view.ts';
import { theme, toggleTheme } from '../state/window.ts';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { Message } from '../widgets/message.tsx';

const LOGO = new URL('../../../resources/icon.svg', import.meta.url).href;

export function Header(): JSX.Element {
  const files = recipe.value.inputs.map((id) => inputs.get(id)!);
  const otherTheme = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <header class="header">
      <img src={LOGO} alt="" />
      <h1>Tinsmith</h1>
      {files.length > 0 && (
        <span class="header-site">
          {files[0].name}
          {files.length > 1 && ` and ${files.length - 1} more`}
        </span>
      )}
      {files.some((file) => file.isSample) && <span class="badge">Synthetic sample</span>}
      <span class="spacer" />
      <IconButton icon="keys" label="Shortcuts" onClick={() => runCommand('keys')} />
      <IconButton icon={otherTheme} label={`Use the ${otherTheme} theme`} onClick={toggleTheme} />
      {files.length > 0 && (
        <>
          <button onClick={() => runCommand('open')}>
            <Icon name="open" /> Open
          </button>
          <button class="primary" disabled={!canExport()} onClick={() => runCommand('export')}>
            <Icon name="export" /> Export
          </button>
        </>
      )}
    </header>
  );
}

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <JobProgress />
      <span class="spacer" />
      <Position />
    </footer>
  );
}

function JobProgress(): JSX.Element {
  if (!progress.value) {
    const report = shown.value?.summary.report;
    if (!report) return <span>Your files stay on this computer.</span>;
    const name = [report.crsName, report.epsg && `EPSG:${report.epsg}`].filter(Boolean).join(' · ');
    return <span>{name || 'No coordinate system stated'}</span>;
  }
  const { stage, fraction } = progress.value;
  return (
    <div class="job">
      <div
        class={fraction === undefined ? 'meter endless' : 'meter'}
        role="progressbar"
        aria-label={stage}
        aria-valuenow={fraction === undefined ? undefined : Math.round(100 * fraction)}
      >
        <div style={{ width: `${100 * (fraction ?? 0.35)}%` }} />
      </div>
      <button onClick={cancel} title="Cancel (Escape)">
        Cancel
      </button>
      <span aria-live="polite">{stage}…</span>
    </div>
  );
}

function Position(): JSX.Element | null {
  const [place, report] = [pointer.value, shown.value?.summary.report];
  if (!report) return null;
  const units = [report.xyUnit, report.xyUnit, report.zUnit];
  return (
    <div class="position" data-testid="position">
      {['E', 'N', 'Z'].map((axis, index) => (
        <span>
          <b>{axis}</b> {place ? `${formatNumber(place[index], 2)} ${symbolOf(units[index])}` : '–'}
        </span>
      ))}
    </div>
  );
}

export function Notices(): JSX.Element {
  return (
    <div class="notices">
      {notices.value.map((notice) => (
        <Message
          key={notice.message}
          tone={notice.tone}
          actions={<IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />}
        >
          <p>{inWindowWords(notice.message)}</p>
          {notice.details.map((detail) => (
            <p class="muted">{inWindowWords(detail)}</p>
          ))}
        </Message>
      ))}
    </div>
  );
}
