import { effect } from '@preact/signals';
import { render } from 'preact';
import { App } from './app.tsx';
import { runFromMenu } from './commands.ts';
import { bridge, call } from './host/bridge.ts';
import { workName } from './panels/chrome.tsx';
import { notify } from './state/notices.ts';
import { openFiles } from './state/opening.ts';
import { isUnsaved, saveProject } from './state/project.ts';

bridge.listen((event) => {
  if (event.type === 'died') notify('error', event.message);
  else if (event.type === 'opened') openFiles(Promise.resolve(event.files), 'replace');
  else if (event.type === 'command') runFromMenu(event.command);
  else if (event.type === 'closing') void saveProject(true).then((isSaved) => isSaved && close());
});
addEventListener('beforeunload', (event) => isUnsaved.value && event.preventDefault());
effect(() => {
  document.title = workName() ? `${isUnsaved.value ? '• ' : ''}${workName()} – Tinsmith` : 'Tinsmith';
});
render(<App />, document.body);
openFiles(call('start', {}), 'replace');
