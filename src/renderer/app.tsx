import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { handleKey } from './commands.ts';
import { ColumnsDialog } from './dialogs/columns.tsx';
import { CommandDialog } from './dialogs/command.tsx';
import { ExportDialog } from './dialogs/export.tsx';
import { KeysDialog } from './dialogs/keys.tsx';
import { MissingDialog, UnsavedDialog } from './dialogs/project.tsx';
import { RecentDialog } from './dialogs/recent.tsx';
import { SourceSystemDialog } from './dialogs/system.tsx';
import { Header, StatusBar } from './panels/chrome.tsx';
import { DropTarget } from './panels/drop.tsx';
import { RecipePanel } from './panels/recipe.tsx';
import { ResultsPanel } from './panels/results.tsx';
import { Terrain } from './panels/terrain.tsx';
import { Welcome } from './panels/welcome.tsx';
import { current } from './state/meshes.ts';
import { columnQuestion, missingQuestion, unsavedQuestion } from './state/questions.ts';
import { recipe } from './state/recipe.ts';
import { openDialog, showsRecipe } from './state/window.ts';

export function App(): JSX.Element {
  useLayoutEffect(() => {
    addEventListener('keydown', handleKey);
    return () => removeEventListener('keydown', handleKey);
  }, []);
  const question = columnQuestion.asked.value;
  return (
    <>
      <Header />
      {recipe.value.inputs.length === 0 ? (
        <Welcome />
      ) : (
        <main class="workbench">
          {showsRecipe.value && <RecipePanel />}
          <Terrain />
          <ResultsPanel />
        </main>
      )}
      <StatusBar />

      <DropTarget />
      {question && <ColumnsDialog key={question.file.id} question={question} />}
      {openDialog.value === 'export' && current.value && <ExportDialog mesh={current.value} />}
      {openDialog.value === 'system' && <SourceSystemDialog />}
      {missingQuestion.asked.value && <MissingDialog question={missingQuestion.asked.value} />}
      {unsavedQuestion.asked.value && <UnsavedDialog question={unsavedQuestion.asked.value} />}
      {openDialog.value === 'recent' && <RecentDialog />}
      {openDialog.value === 'command' && <CommandDialog />}
      {openDialog.value === 'keys' && <KeysDialog />}
    </>
  );
}
