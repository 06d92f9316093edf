// The engine process: Electron's utility process, or a Node child of `tinsmith serve`.
import { ALGORITHMS } from '../core/algorithms.ts';
import { searchSystems } from '../formats/crs/search.ts';
import { attempt } from './failure.ts';
import type { FromEngine, Progress, ToEngine } from './messages.ts';
import { triangleFacts } from './session/inspect.ts';
import { Overlays } from './session/overlays.ts';
import { layersOf, previewPointFile } from './session/preview.ts';
import { Session } from './session/session.ts';
import { Studies } from './session/studies.ts';

interface ParentPort {
  postMessage(message: FromEngine): void;
  on(event: 'message', listener: (event: { data: ToEngine }) => void): void;
}

const PROGRESS_INTERVAL = 80;

const port = (process as { parentPort?: ParentPort }).parentPort ?? childProcessPort();
const session = new Session(reportProgress);
const overlays = new Overlays(session);
const studies = new Studies(session);
let lastReport = { stage: '', time: 0 };
let queue: Promise<unknown> = Promise.resolve();

function childProcessPort(): ParentPort {
  process.on('disconnect', () => process.exit());
  return {
    postMessage: (message) => process.send?.(message),
    on: (event, listener) => process.on(event, (data: ToEngine) => listener({ data })),
  };
}

function reportProgress(progress: Progress): void {
  const time = performance.now();
  if (progress.stage === lastReport.stage && time - lastReport.time < PROGRESS_INTERVAL) return;
  lastReport = { stage: progress.stage, time };
  port.postMessage({ type: 'progress', progress });
}

/** The session holds one site, so work on it takes turns. */
function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

function perform({ name, request }: ToEngine): unknown {
  switch (name) {
    case 'preview':
      return previewPointFile(request.file, request.columns);
    case 'layers':
      return layersOf(request.file, session.feedback);
    case 'systems':
      return searchSystems(request.query);
    case 'algorithms':
      return ALGORITHMS.map(({ method, name, pointsOnly }) => ({ method, name, pointsOnly: !!pointsOnly }));
    case 'mesh':
      return inTurn(() => session.mesh(request.recipe));
    case 'tile':
      return inTurn(async () => (await session.build(request)).tiling.tile(request.index));
    case 'lines':
      return inTurn(() => overlays.lines(request, request.layer, request.bounds));
    case 'difference':
      return inTurn(() => overlays.difference(request, request.against));
    case 'shade':
      return inTurn(() => overlays.shade(request, request.against, request.index));
    case 'triangle':
      return inTurn(async () => triangleFacts(await session.build(request), request.index));
    case 'worst':
      return inTurn(() => studies.worst(request));
    case 'compare':
      return inTurn(() => studies.compare(request));
    case 'profile':
      return inTurn(() => studies.profile(request, request.line));
    case 'volume':
      return inTurn(() => studies.volume(request, request));
    case 'write':
      return inTurn(() => session.write(request, request.path, request.options));
    case 'writeProduct':
      return inTurn(() => studies.write(request, request.product, request.path));
  }
}

// A utility process only warns of these, which would leave the window waiting for ever.
process.on('unhandledRejection', (reason) => {
  console.error(`The engine stopped: ${String(reason)}`);
  process.exit(1);
});

port.on('message', ({ data }) => {
  void attempt(() => perform(data)).then((outcome) =>
    port.postMessage({ type: 'outcome', id: data.id, outcome }),
  );
});
port.postMessage({ type: 'ready' });
