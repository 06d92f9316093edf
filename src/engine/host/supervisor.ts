import { CallError, unwrap } from '../failure.ts';
import type {
  EngineCalls,
  Failure,
  FromEngine,
  HostEvent,
  Outcome,
  RequestOf,
  ResultOf,
  ToEngine,
} from '../messages.ts';

/** What Node's child process and Electron's utility process have in common. */
export interface EngineProcess {
  send(message: ToEngine): void;
  kill(): void;
}

export type Launch = (listeners: {
  message: (message: FromEngine) => void;
  exit: () => void;
}) => EngineProcess;

interface Running {
  process: EngineProcess;
  ready: boolean;
  pending: Map<number, (outcome: Outcome) => void>;
  exited: Promise<void>;
}

const DIED =
  'The engine stopped unexpectedly and has been restarted. Your recipe is kept. ' +
  'If it stops again, the data may be too large for this computer’s memory.';
const NEVER_STARTED = 'The engine could not start. Tinsmith may need to be installed again.';

/** Keeps one engine running. Meshing never yields, so the only way to stop it is to replace the process. */
export class Supervisor {
  private running: Running | null = null;
  private closed = false;
  private calls = 0;
  private readonly ending = new Set<Promise<void>>();
  private readonly launch: Launch;
  private readonly emit: (event: HostEvent) => void;

  constructor(launch: Launch, emit: (event: HostEvent) => void) {
    this.launch = launch;
    this.emit = emit;
    this.start();
  }

  async call<Name extends keyof EngineCalls>(
    name: Name,
    request: RequestOf<EngineCalls[Name]>,
  ): Promise<ResultOf<EngineCalls[Name]>> {
    if (this.closed) throw new CallError({ kind: 'cancelled', message: 'Tinsmith is closing.' });
    const { process, pending } = this.running ?? this.start();
    const id = ++this.calls;
    const outcome = await new Promise<Outcome>((resolve) => {
      pending.set(id, resolve);
      process.send({ id, name, request } as ToEngine);
    });
    return unwrap(outcome) as ResultOf<EngineCalls[Name]>;
  }

  /** Fails every pending call at once. An idle engine is spared, with all that it has cached. */
  cancel(): void {
    if (!this.running?.pending.size) return;
    this.stop({ kind: 'cancelled', message: 'Cancelled.' });
    this.start();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.stop({ kind: 'cancelled', message: 'Tinsmith is closing.' });
    await this.settled();
  }

  /** Resolves once every engine that was stopped has gone, and so has let go of its files. */
  async settled(): Promise<void> {
    await Promise.all(this.ending);
  }

  private start(): Running {
    let markExited: () => void;
    const running: Running = {
      ready: false,
      pending: new Map(),
      exited: new Promise((resolve) => (markExited = resolve)),
      process: this.launch({
        message: (message) => {
          if (this.running === running) this.receive(running, message);
        },
        exit: () => {
          markExited();
          if (this.running === running) this.recover(running);
        },
      }),
    };
    return (this.running = running);
  }

  private receive(running: Running, message: FromEngine): void {
    if (message.type === 'ready') running.ready = true;
    else if (message.type === 'progress') this.emit(message);
    else {
      running.pending.get(message.id)?.(message.outcome);
      running.pending.delete(message.id);
    }
  }

  private recover({ ready }: Running): void {
    const message = ready ? DIED : NEVER_STARTED;
    this.stop({ kind: 'died', message });
    this.emit({ type: 'died', message });
    // One that never started would fail again at once, for ever; the next call retries it instead.
    if (ready) this.start();
  }

  private stop(failure: Failure): void {
    if (!this.running) return;
    const { process, pending, exited } = this.running;
    this.running = null;
    this.ending.add(exited);
    void exited.then(() => this.ending.delete(exited));
    process.kill();
    for (const settle of pending.values()) settle({ failure });
  }
}
