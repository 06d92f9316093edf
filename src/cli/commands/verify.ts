import { type Command, Option } from 'commander';
import { figure } from '../../engine/analysis/words.ts';
import { METHODS } from '../../core/methods.ts';
import type { Proof } from '../../engine/proof.ts';
import type { Recipe } from '../../engine/recipe.ts';
import { type JsonOption, withOptions } from '../options.ts';
import { complain, EXIT, feedback, printResult } from '../terminal.ts';

type VerifyOptions = Omit<Recipe, 'inputs'> & Pick<Proof, 'method'> & JsonOption;

export function addVerifyCommand(program: Command): void {
  const method = new Option('--method <method>', 'keep checks validity alone').choices([...METHODS, 'keep']);
  const command = program
    .command('verify')
    .description('prove an OBJ, LandXML or DXF mesh, or show where it fails')
    .argument('<mesh>')
    .addOption(method.makeOptionMandatory());
  withOptions(command, 'shaping', 'stringing', 'tuning', 'picking', 'system', 'json').action(
    async (file: string, options: VerifyOptions) => {
      const proof = await (await import('../../engine/proof.ts')).proveFile(file, options, feedback);
      printResult(proof, options.json, () => describe(file, proof));
      if (proof.ok) return;
      complain(`${file} fails the proof. ${proof.faults[0].message}`);
      process.exitCode = EXIT.failed;
    },
  );
}

function describe(
  file: string,
  { ok, complete, method, points, triangles, faults, faultCount, unchecked }: Proof,
): string[] {
  const claim = `a valid ${method === 'keep' ? 'surface' : `${method} triangulation`}`;
  const size = `${figure(triangles)} triangles on ${figure(points)} points`;
  const verdict = complete
    ? `Proved: ${file} is ${claim}`
    : ok
      ? `Proved in part: no fault shows in ${file} as ${claim}`
      : `Failed: ${file} is not ${claim}`;
  return [
    `${verdict} (${size}).`,
    ...faults.map(({ message }) => `  ${message}`),
    ...(faultCount > faults.length ? [`  There are ${figure(faultCount - faults.length)} more faults.`] : []),
    ...unchecked.map((caveat) => `  ${caveat}`),
  ];
}
