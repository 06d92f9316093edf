import { expect, test } from 'vitest';
import { Supervisor } from '../../../src/engine/host/supervisor.ts';

function supervise() {
  const engines = [];
  const events = [];
  const supervisor = new Supervisor(
    (listeners) => {
      const engine = { ...listeners, inbox: [], killed: false };
      engines.push(engine);
      return { send: (message) => engine.inbox.push(message), kill: () => (engine.killed = true) };
    },
    (event) => events.push(event),
  );
  return { supervisor, engines, events, ask: (query = '') => supervisor.call('systems', { query }) };
}

test('matches answers to calls in any order', async () => {
  const { engines, ask } = supervise();
  const calls = [ask('a'), ask('b')];
  for (const { id, request } of engines[0].inbox.toReversed()) {
    engines[0].message({ type: 'outcome', id, outcome: { value: request.query } });
  }
  expect(await Promise.all(calls)).toEqual(['a', 'b']);
});

test('Cancel waits for nothing, and the old engine is not heard again', async () => {
  const { supervisor, engines, events, ask } = supervise();
  const call = ask();
  supervisor.cancel();
  await expect(call).rejects.toMatchObject({ kind: 'cancelled' });
  engines[0].message({ type: 'progress', progress: { stage: 'Late' } });
  engines[0].exit();
  expect(engines.map((engine) => engine.killed)).toEqual([true, false]);
  expect(events).toEqual([]);
});

test('Cancel spares an idle engine', () => {
  const { supervisor, engines } = supervise();
  supervisor.cancel();
  expect(engines).toMatchObject([{ killed: false }]);
});

test('a death fails the pending calls, is announced, and starts another engine', async () => {
  const { engines, events, ask } = supervise();
  engines[0].message({ type: 'ready' });
  const call = ask();
  engines[0].exit();
  await expect(call).rejects.toMatchObject({ kind: 'died' });
  expect(events).toMatchObject([{ type: 'died' }]);
  expect(engines).toHaveLength(2);
});

test('an engine that cannot start is tried again only when it is needed', () => {
  const { engines, events, ask } = supervise();
  engines[0].exit();
  expect(events[0].message).toContain('could not start');
  expect(engines).toHaveLength(1);
  void ask();
  expect(engines).toHaveLength(2);
});
