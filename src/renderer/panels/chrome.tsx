import type { JSX } from 'preact';
import { FILE_MENU } from '../../engine/host/menus.ts';
import { canExport, COMMANDS, CONTROL, runCommand } from '../commands.ts';
import { formatNumber, inWindowWords, symbolOf } from '../format.ts';
import { progress } from '../state/job.ts';
import { cancel, shown } from '../state/meshes.ts';
import { dismiss, notices } from '../state/notices.ts';
import { isUnsaved, projectFile } from '../state/project.ts';
import { canRedo, canUndo, fileOf, recipe } from '../state/recipe.ts';
import { camera, pointer } from '../state/view.ts';
import { showsRecipe, theme, toggleTheme } from '../state/window.ts';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { Message } from '../widgets/message.tsx';
import { Popover } from '../widgets/popover.tsx';

const LOGO = new URL('../../../resources/icon.svg', import.meta.url).href;

/** The project's name, or else its first file's. */
export function workName(): string | undefined {
  const [first, ...more] = recipe.value.inputs;
  return (
    projectFile.value?.name ??
    (first && fileOf(first).name + (more.length > 0 ? ` and ${more.length} more` : ''))
  );
}

export function Header(): JSX.Element {
  const { inputs } = recipe.value;
  const otherTheme = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <header class="header">
      <img src={LOGO} alt="" />
      <h1>Tinsmith</h1>
      <FileMenu />
      <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={() => runCommand('undo')} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={() => runCommand('redo')} />
      {inputs.length > 0 && (
        <span class="header-site" title={workName()}>
          {workName()}
        </span>
      )}
      {isUnsaved.value && <span class="badge">Unsaved</span>}
      {inputs.some((id) => fileOf(id).isSample) && <span class="badge">Synthetic sample</span>}
      <span class="spacer" />
      {inputs.length > 0 && (
        <IconButton
          icon="panel"
          label={`${showsRecipe.value ? 'Hide' : 'Show'} the recipe (R)`}
          onClick={() => runCommand('panel')}
        />
      )}
      <IconButton icon="keys" label="Shortcuts" onClick={() => runCommand('keys')} />
      <IconButton icon={otherTheme} label={`Use the ${otherTheme} theme`} onClick={toggleTheme} />
      {inputs.length > 0 && (
        <>
          <button onClick={() => runCommand('open')}>Open</button>
          <button onClick={() => runCommand('save')}>Save</button>
          <button class="primary" disabled={!canExport()} onClick={() => runCommand('export')}>
            <Icon name="export" /> Export
          </button>
        </>
      )}
    </header>
  );
}

function FileMenu(): JSX.Element {
  const choose = (item: HTMLElement, name: string): void => {
    item.closest<HTMLElement>('[popover]')!.hidePopover();
    runCommand(name);
  };
  return (
    <Popover label="File" icon="open">
      {FILE_MENU.map((group) => (
        <div class="menu-group">
          {group.map((name) => (
            <button
              disabled={COMMANDS[name].enabled?.() === false}
              onClick={(event) => choose(event.currentTarget, name)}
            >
              {COMMANDS[name].label}
              <span class="muted" aria-hidden="true">
                {COMMANDS[name].keys?.replace('Ctrl', CONTROL)}
              </span>
            </button>
          ))}
        </div>
      ))}
    </Popover>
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
  const [place, report] = [pointer.value?.place, shown.value?.summary.report];
  if (!report) return null;
  const units = [report.xyUnit, report.xyUnit, report.zUnit ?? report.xyUnit];
  return (
    <div class="position" data-testid="position">
      {['E', 'N', 'Z'].map((axis, index) => (
        <span>
          <b>{axis}</b> {pointer.value?.isRough && '≈ '}
          {place
            ? `${formatNumber(place[index], camera.value.scale < 0.01 ? 3 : 2)} ${symbolOf(units[index])}`
            : '–'}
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
