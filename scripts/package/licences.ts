// Gathers the licences of the packages that the engine loads into out/licences.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const names = new Set(Object.keys(JSON.parse(read('package.json')).dependencies));
const sections = [];
for (const name of names) {
  const folder = join('node_modules', name);
  const { version, license, author, dependencies = {} } = JSON.parse(read(folder, 'package.json'));
  for (const dependency of Object.keys(dependencies)) names.add(dependency);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const credit = author ? `By ${author.name ?? author}. ` : '';
  const text =
    files.map((file) => read(folder, file).trim()).join('\n\n') ||
    `${credit}The package has no licence file. The terms are at https://spdx.org/licenses/${license}.html`;
  sections.push(`## ${name} ${version} (${license})\n\n${text}\n`);
}
writeFileSync('out/licences.md', `# Licences of the engine's packages\n\n${sections.sort().join('\n')}`);
