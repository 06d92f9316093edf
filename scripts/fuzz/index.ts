// npm run fuzz -- [PARSER...] [--cases N] [--first N]. Each case that fails is saved in test-results/fuzz.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fuzz } from './supervise.ts';
import { caseOf, TARGETS } from './targets.ts';

const FOLDER = 'test-results/fuzz';
const MOST_SHOWN = 20;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: { type: 'string', default: '100000' }, first: { type: 'string', default: '0' } },
});
if (!positionals.every((name) => name in TARGETS)) {
  console.error(`The parsers are ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}
for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  const started = performance.now();
  const { accepted, faults } = await fuzz(name, Number(values.cases), Number(values.first));
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(
    `${name}: ${values.cases} cases in ${seconds} s, ${accepted} accepted, ${faults.length} faults`,
  );
  for (const { index, fault } of faults.slice(0, MOST_SHOWN)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/${index}-${TARGETS[name].file}`, caseOf(name, index));
    console.log(`  case ${index}: ${fault}`);
    process.exitCode = 1;
  }
}
