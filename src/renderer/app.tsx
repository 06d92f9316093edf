import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { handleKey } from './commands.ts';
import { ColumnsDialog } from './dialogs/columns.tsx';
import { ExportDialog } from './dialogs/export.tsx';
import { KeysDialog } from './dialogs/keys.tsx';
import { SystemDialog } from './dialogs/system.tsx';
import { Header, Notices, StatusBar } from './panels/chrome.tsx';
import { DropTarget } from './panels/drop.tsx';
import { QualityPanel } from './panels/quality.tsx';
import { RecipePanel } from './panels/recipe.tsx';
import { Terrain } from './panels/terrain.tsx';
import { Welcome } from './panels/welcome.tsx';
import { current } from './state/meshes.ts';
import { columnQuestion } from './state/opening.ts';
import { recipe } from './state/recipe.ts';
import { openDialog } from './state/window.ts';

export function App(): JSX.Element {
  useLayoutEffect(() => {
    addEventListener('keydown', handleKey);
    return () => removeEventListener('keydown', handleKey);
  }, []);
  const question = columnQuestion.value;
  return (
    <>
      <Header />
      {recipe.value.inputs.length === 0 ? (
        <Welcome />
      ) : (
        <main class="workbench">
          <RecipePanel />
          <Terrain />
          <QualityPanel />
        </main>
      )}
      <StatusBar />
      <Notices />
      <DropTarget />
      {question && <ColumnsDialog key={question.file.id} question={question} />}
      {openDialog.value === 'export' && current.value && <ExportDialog mesh={current.value} />}
      {openDialog.value === 'system' && <SystemDialog />}
      {openDialog.value === 'keys' && <KeysDialog />}
    </>
  );
}
