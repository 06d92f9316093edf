import { parse } from 'node:path';
import { removeUnfinished } from '../../formats/io/output.ts';
import { attempt, CallError, failureOf } from '../failure.ts';
import type {
  CallOf,
  ChosenFile,
  Exported,
  HostEvent,
  MeshSummary,
  Outcome,
  PageCalls,
  RequestOf,
} from '../messages.ts';
import type { Recipe } from '../recipe.ts';
import { TARGETS, type Target } from '../targets.ts';
import {
  checked,
  EXPORT_OPTIONS,
  isCount,
  isObject,
  isText,
  oneOf,
  optional,
  RECIPE,
  refuse,
} from './checks.ts';
import { ChosenFiles, withoutFolders } from './chosen-files.ts';
import { Supervisor, type Launch } from './supervisor.ts';

/** What differs between Electron and the browser host. */
export interface Platform {
  sample: string;
  launch: Launch;
  emit(event: HostEvent): void;
  /** Where an export goes, or null if the user thought better of it. */
  chooseOutput(suggestedName: string, target: Target): Promise<{ path: string; download?: string } | null>;
}

const MESH_NAME = { recipe: isObject, revision: isText };

/** The one way from the page to files and to the engine, in both hosts. */
export class Gateway {
  private readonly platform: Platform;
  private readonly files: ChosenFiles;
  private readonly engine: Supervisor;
  private readonly exports = new Set<Promise<unknown>>();
  private startFiles: ChosenFile[];

  constructor(platform: Platform, startFiles: string[]) {
    this.platform = platform;
    this.files = new ChosenFiles(platform.sample);
    this.engine = new Supervisor(platform.launch, (event) => platform.emit(event));
    this.startFiles = this.admit(startFiles);
  }

  /** For paths that came from the user, never from the page. */
  admit(paths: string[]): ChosenFile[] {
    return paths.map((path) => this.files.add(path));
  }

  /** Opens files in the page, whether or not it has loaded yet. */
  open(paths: string[]): void {
    this.startFiles = this.admit(paths);
    this.platform.emit({ type: 'opened', files: this.startFiles });
  }

  answer(call: unknown): Promise<Outcome> {
    return attempt(() =>
      this.perform(checked(call as CallOf<PageCalls>, { name: isText, request: isObject })),
    );
  }

  /** Ends the engine, and waits until any export that this cut short has been cleared away. */
  async close(): Promise<void> {
    await this.engine.close();
    await Promise.allSettled(this.exports);
  }

  private perform({ name, request }: CallOf<PageCalls>): unknown {
    switch (name) {
      case 'start':
        return this.startFiles;
      case 'sample':
        return this.files.add(this.platform.sample);
      case 'cancel':
        this.engine.cancel();
        return null;
      case 'systems':
        return this.engine.call(name, checked(request, { query: isText }));
      case 'preview': {
        const file = this.files.pathOf(checked(request, { file: isText, columns: optional(isText) }).file);
        return namingFiles([file], this.engine.call(name, { ...request, file }));
      }
      case 'mesh':
        return this.mesh(this.resolve(checked(request, { recipe: isObject }).recipe));
      case 'tile': {
        const recipe = this.resolve(checked(request, { ...MESH_NAME, index: isCount }).recipe);
        return this.engine.call(name, { ...request, recipe });
      }
      case 'export':
        return this.export(
          checked(request, { ...MESH_NAME, target: oneOf(Object.keys(TARGETS)), options: isObject }),
        );
      default:
        return refuse('The request is of an unknown kind.');
    }
  }

  private resolve(recipe: Recipe): Recipe {
    return { ...recipe, inputs: checked(recipe, RECIPE).inputs.map((id) => this.files.pathOf(id)) };
  }

  private async mesh(recipe: Recipe): Promise<MeshSummary> {
    const summary = await namingFiles(recipe.inputs, this.engine.call('mesh', { recipe }));
    const warnings = summary.report.warnings.map((text) => withoutFolders(text, recipe.inputs));
    return { ...summary, report: { ...summary.report, warnings } };
  }

  private async export(request: RequestOf<PageCalls['export']>): Promise<Exported | null> {
    const recipe = this.resolve(request.recipe);
    const target: Target = TARGETS[request.target];
    const options = { ...target.options, ...checked(request.options, EXPORT_OPTIONS) };
    const name = `${parse(recipe.inputs[0]).name}-${recipe.method ?? 'surface'}.${target.extension}`;
    const output = await this.platform.chooseOutput(name, target);
    if (!output) return null;

    const { path, download } = output;
    const paths = [path, ...recipe.inputs];
    const writing = this.engine.call('write', { recipe, revision: request.revision, path, options });
    // A killed engine cannot remove its own half-written file. The answer does not wait for that.
    const cleared = writing.catch(() => this.engine.settled().then(() => removeUnfinished(path)));
    this.exports.add(cleared);
    void attempt(() => cleared).then(() => this.exports.delete(cleared));
    const { warnings } = await namingFiles(paths, writing);
    return {
      name: parse(path).base,
      warnings: warnings.map((text) => withoutFolders(text, paths)),
      download,
    };
  }
}

function namingFiles<Value>(paths: string[], work: Promise<Value>): Promise<Value> {
  return work.catch((error: unknown) => {
    const { kind, message } = failureOf(error);
    throw new CallError({ kind, message: withoutFolders(message, paths) });
  });
}
