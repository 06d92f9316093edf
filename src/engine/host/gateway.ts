import { dirname, join, parse } from 'node:path';
import { checkWritable, removeUnfinished } from '../../formats/io/output.ts';
import { pathsOf, type Study } from '../analysis/study.ts';
import { attempt, CallError, failureOf } from '../failure.ts';
import type {
  CallOf,
  ChosenFile,
  Earthworks,
  EngineCalls,
  Exported,
  Outcome,
  PageCalls,
  Product,
  RequestOf,
  ResultOf,
} from '../messages.ts';
import { TARGETS, type Target } from '../targets.ts';
import { checked, isObject, isText, refuse } from './checks.ts';
import { ChosenFiles, withoutFolders } from './chosen-files.ts';
import { filesOfEarthworks, mapEarthworks } from './earthworks.ts';
import type { FileKind, Platform } from './platform.ts';
import { Projects } from './projects.ts';
import { RecentFiles } from './recent.ts';
import { REQUESTS } from './requests.ts';
import { Supervisor } from './supervisor.ts';

/** The one way from the page to files and to the engine, in both hosts. */
export class Gateway {
  private readonly platform: Platform;
  private readonly files: ChosenFiles;
  private readonly projects: Projects;
  private readonly recent: RecentFiles;
  private readonly engine: Supervisor;
  private readonly exports = new Set<Promise<unknown>>();
  private startFiles: ChosenFile[];

  constructor(platform: Platform, startFiles: string[]) {
    this.platform = platform;
    this.files = new ChosenFiles(platform.sample);
    this.projects = new Projects(this.files, platform);
    this.recent = new RecentFiles(platform.recentStore);
    this.engine = new Supervisor(platform.launch, (event) => platform.emit(event));
    this.startFiles = this.admit(startFiles);
  }

  /** For paths that came from the user, never from the page. */
  admit(paths: string[]): ChosenFile[] {
    return paths.map((path) => this.files.add(path));
  }

  /** For a file that the page sent, and that the host has stored. */
  admitCopy(path: string): ChosenFile {
    return this.files.add(path, true);
  }

  /** Opens files in the page, whether or not it has loaded yet. */
  open(paths: string[]): void {
    this.startFiles = this.admit(paths);
    this.platform.emit({ type: 'opened', files: this.startFiles });
  }

  answer(message: unknown): Promise<Outcome> {
    return attempt(() => {
      const call = checked(message as CallOf<PageCalls>, { name: isText, request: isObject });
      if (!Object.hasOwn(REQUESTS, call.name)) refuse('The request is of an unknown kind.');
      checked<object>(call.request, REQUESTS[call.name]);
      return this.perform(call);
    });
  }

  /** Ends the engine, and waits until any export that this cut short has been cleared away. */
  async close(): Promise<void> {
    await this.engine.close();
    await Promise.allSettled(this.exports);
  }

  private async perform({ name, request }: CallOf<PageCalls>): Promise<unknown> {
    switch (name) {
      case 'start':
        return this.startFiles;
      case 'sample': {
        const extension = request.part === 'survey' || request.part === 'checkpoints' ? 'csv' : 'dxf';
        return this.files.add(join(dirname(this.platform.sample), `synthetic-${request.part}.${extension}`));
      }
      case 'recent':
        return (await this.recent.list()).map((paths) => ({
          files: this.admit(paths),
          folder: this.files.isCopy(paths[0]) ? null : dirname(paths[0]),
        }));
      case 'remember':
        await this.recent.add(request.files.map((id) => this.files.pathOf(id)));
        return null;
      case 'cancel':
        this.engine.cancel();
        return null;
      case 'openProject':
        return naming([this.files.pathOf(request.file)], this.projects.open(request.file));
      case 'saveProject':
        return this.projects.save(request);
      case 'command':
        return this.projects.command(request.recipe);
      case 'systems':
      case 'algorithms':
        return this.engine.call(name, request);
      case 'preview':
      case 'layers': {
        const file = this.files.dataOf(request.file);
        return naming([file], this.engine.call(name, { ...request, file }));
      }
      case 'export':
        return this.export(request);
      case 'exportProduct':
        return this.exportProduct(request);
      case 'volume':
        return this.consult(name, this.resolveEarthworks(request), filesOfEarthworks(request));
      default:
        return this.consult(name, request);
    }
  }

  /** Passes on a call about a recipe. `besides` holds the ids of any other files that it reads. */
  private consult<Name extends keyof EngineCalls>(
    name: Name,
    request: RequestOf<EngineCalls[Name]> & { recipe: Study },
    besides: string[] = [],
  ): Promise<ResultOf<EngineCalls[Name]>> {
    const recipe = this.files.resolve(request.recipe);
    const paths = [...pathsOf(recipe), ...besides.map((id) => this.files.dataOf(id))];
    return naming(paths, this.engine.call(name, { ...request, recipe }));
  }

  private resolveEarthworks<Request extends Earthworks>(request: Request): Request {
    return mapEarthworks(request, (id) => this.files.dataOf(id));
  }

  private export({
    target,
    earthworks,
    ...request
  }: RequestOf<PageCalls['export']>): Promise<Exported | null> {
    const kind: Target = TARGETS[target];
    const options = { ...kind.options, ...request.options };
    return this.deliver(
      { recipe: request.recipe, earthworks },
      request.recipe.method ?? 'surface',
      kind,
      (path) => this.consult('write', { ...request, path, options }),
    );
  }

  private exportProduct({
    earthworks,
    ...request
  }: RequestOf<PageCalls['exportProduct']>): Promise<Exported | null> {
    const product =
      request.product.kind === 'volume' ? this.resolveEarthworks(request.product) : request.product;
    return this.deliver({ recipe: request.recipe, earthworks }, product.kind, kindOf(product), (path) =>
      this.consult('writeProduct', { ...request, product, path }),
    );
  }

  private async deliver(
    { recipe, earthworks = {} }: { recipe: Study; earthworks?: Partial<Earthworks> },
    suffix: string,
    kind: FileKind,
    write: (path: string) => Promise<{ warnings: string[] }>,
  ): Promise<Exported | null> {
    const site = parse(this.files.resolve(recipe).inputs[0]).name;
    const output = await this.platform.chooseOutput(`${site}-${suffix}.${kind.extension}`, kind);
    if (!output) return null;

    const { path, download } = output;
    const spared = filesOfEarthworks(earthworks).map((id) => this.files.pathOf(id));
    await naming([path, ...spared], checkWritable(path, spared));
    const writing = write(path);
    // A killed engine cannot remove its own half-written file. The answer does not wait for that.
    const cleared = writing.catch(() => this.engine.settled().then(() => removeUnfinished(path)));
    this.exports.add(cleared);
    void attempt(() => cleared).then(() => this.exports.delete(cleared));
    const { warnings } = await naming([path], writing);
    return { name: parse(path).base, warnings, download };
  }
}

function kindOf(product: Product): FileKind {
  if (product.kind === 'report') return { format: 'HTML', extension: 'html' };
  if (!('format' in product)) return { format: 'CSV', extension: 'csv' };
  return product.format === 'dxf' ? TARGETS.autocad : TARGETS.qgis;
}

/** Takes the folders out of a call's failure, or out of its warnings. */
async function naming<Value>(paths: string[], work: Promise<Value>): Promise<Value> {
  const value = await work.catch((error: unknown) => {
    const { kind, message } = failureOf(error);
    throw new CallError({ kind, message: withoutFolders(message, paths) });
  });
  const answer = value as { warnings?: string[]; report?: { warnings: string[] } } | null;
  const holder = answer?.report ?? answer;
  if (Array.isArray(holder?.warnings))
    holder.warnings = holder.warnings.map((text) => withoutFolders(text, paths));
  return value;
}
