/** The `.tinsmith` file. What a recipe may hold is for the engine to say. */
import { extname } from 'node:path';
import { textChunks } from '../io/decode.ts';
import { type InputFile, withFile } from '../io/input-file.ts';
import { writeAtomically } from '../io/output.ts';

const FORMAT = 'tinsmith-project';
const VERSION = 1;
const MOST_BYTES = 64 << 20;

export type JsonObject = Record<string, unknown>;

export interface ProjectDocument {
  inputs: string[];
  recipe: JsonObject;
  view: JsonObject;
  extra: JsonObject;
}

export const isProjectPath = (path: string): boolean => extname(path).toLowerCase() === '.tinsmith';

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isPath = (value: unknown): value is string => typeof value === 'string' && /^[^\0]+$/.test(value);

export function readProjectFile(path: string): Promise<ProjectDocument> {
  return withFile(path, async (file) => {
    const whole = await parse(file);
    if (!isObject(whole) || whole.format !== FORMAT)
      throw file.error(`it is not a Tinsmith project, which has "format": "${FORMAT}".`);
    const { format: _, version, inputs, recipe = {}, view = {}, ...extra } = whole;
    if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
      throw file.error('its "version" must be a whole number, from 1.');
    if (version > VERSION)
      throw file.error(
        `it is a version ${version} project, and this Tinsmith reads up to version ${VERSION}. Update Tinsmith.`,
      );
    if (!Array.isArray(inputs) || inputs.length === 0 || !inputs.every(isPath))
      throw file.error('its "inputs" must be a list of one or more paths.');
    if (!isObject(recipe)) throw file.error('its "recipe" must be an object.');
    if (!isObject(view)) throw file.error('its "view" must be an object.');
    return { inputs, recipe, view, extra };
  });
}

async function parse(file: InputFile): Promise<unknown> {
  if (file.size > MOST_BYTES) throw file.error('it is too large to be a Tinsmith project.');
  let text = '';
  for await (const chunk of textChunks(file)) text += chunk;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw file.error(
      `it is not valid JSON (${(error as Error).message}). Mend it in a text editor, or restore a copy.`,
    );
  }
}

export async function writeProjectFile(path: string, { extra, ...parts }: ProjectDocument): Promise<void> {
  const known = { format: FORMAT, version: VERSION, ...parts };
  // The known keys come first, and win. A list of numbers goes on one line; no string holds a raw line end.
  const text = JSON.stringify({ ...known, ...extra, ...known }, null, 2).replace(
    /\[\n([-+\de., \n]+)\]/g,
    (_, numbers: string) => `[${numbers.trim().replace(/\s+/g, ' ')}]`,
  );
  await writeAtomically(path, (sink) => void sink.text(`${text}\n`));
}
