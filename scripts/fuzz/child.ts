// Runs a range of one parser's cases, and says on a pipe what it is about to do, in case it never returns.
import { writeSync } from 'node:fs';
import { runCase } from './targets.ts';

const [name, from, to, folder] = process.argv.slice(2);
const tell = (message: object) => writeSync(3, `${JSON.stringify(message)}\n`);

let accepted = 0;
for (let index = Number(from); index < Number(to); index++) {
  tell({ index, accepted, bytes: 1024 * process.resourceUsage().maxRSS });
  accepted = await runCase(name, index, folder).then(Number, (error) => {
    tell({
      fault: String(error?.stack ?? error)
        .split('\n', 3)
        .join(' '),
    });
    return 0;
  });
}
tell({ index: Number(to), accepted, bytes: 1024 * process.resourceUsage().maxRSS });
