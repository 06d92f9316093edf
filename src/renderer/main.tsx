import { render } from 'preact';
import { App } from './app.tsx';
import { runCommand } from './commands.ts';
import { bridge, call } from './host/bridge.ts';
import { notify } from './state/notices.ts';
import { openFiles } from './state/opening.ts';

bridge.listen((event) => {
  if (event.type === 'died') notify('error', event.message);
  else if (event.type === 'opened') openFiles(Promise.resolve(event.files), 'replace');
  else if (event.type === 'command') runCommand(event.command);
});
render(<App />, document.body);
openFiles(call('start', {}), 'replace');
