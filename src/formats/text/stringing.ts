import type { Feedback } from '../../core/feedback.ts';
import type { Polyline } from '../../core/surface/tin.ts';
import { counted } from '../io/messages.ts';
import { chooses, featureOf, parseCodes, type Code } from './field-codes.ts';

export interface Shot {
  x: number;
  y: number;
  z: number;
  name: string;
  /** False if it was cropped away, which cuts its line. */
  isKept: boolean;
}

type CodedShot = Shot & Code;

/** Gathers the points that carry the chosen codes, and strings them into lines. */
export class Stringer {
  readonly #choices: string[];
  readonly #shots: CodedShot[] = [];

  constructor(choices: string[]) {
    this.#choices = choices;
  }

  add(shot: Shot, description: string): void {
    const isExactly = (word: string): boolean =>
      this.#choices.some((choice) => choice.toUpperCase() === word);
    for (const code of parseCodes(description, isExactly)) {
      if (this.#choices.some((choice) => chooses(choice, code.string)))
        this.#shots.push({ ...shot, ...code });
    }
  }

  finish(feedback: Feedback): Polyline[] {
    const unused = this.#choices.filter(
      (choice) => !this.#shots.some(({ string }) => chooses(choice, string)),
    );
    if (unused.length > 0) feedback.warn(`No point has the field code ${unused.join(' or ')}.`);
    const shots = withNumericMarks(inPointOrder(this.#shots, feedback));
    const runs = [...groupBy(shots, ({ string }) => string).values()].flatMap(runsOf);
    const lone = runs
      .filter((run) => run.length === 1)
      .map(([{ string, name }]) => `${string}${name && ` at point ${name}`}`);
    if (lone.length > 0) {
      feedback.warn(
        `No breakline was made of ${counted(lone.length, 'string')} with a single point (${lone.slice(0, 5).join(', ')}).`,
      );
    }
    return runs.filter((run) => run.length > 1).map(toPolyline);
  }
}

/** By point number where the points have numbers of their own, and otherwise as the file lists them. */
function inPointOrder(shots: CodedShot[], feedback: Feedback): CodedShot[] {
  const isNumbered = shots.every(({ name }) => /^\d+$/.test(name));
  if (!isNumbered || new Set(shots.map(({ name, string }) => `${+name} ${string}`)).size < shots.length)
    return shots;
  const sorted = shots.toSorted((p, q) => +p.name - +q.name);
  if (sorted.some((shot, i) => shot !== shots[i])) {
    feedback.warn(
      'The coded points are not listed in order of point number, and were strung by number. To follow the rows instead, put - for P in --columns.',
    );
  }
  return sorted;
}

/**
 * In all-numeric coding, 30-1 may begin a line that 30-2 continues and 30-9 ends; or they may be three strings.
 * They are marks if every run opens with 1, never repeats it at once, and some run ends with 9.
 */
function withNumericMarks(shots: CodedShot[]): CodedShot[] {
  const numeric = shots.filter(({ string }) => /^\d+-\d$/.test(string));
  const marked = new Set<CodedShot>();
  for (const group of groupBy(numeric, ({ string }) => featureOf(string)).values()) {
    const digits = group.map(({ string }) => string.at(-1)).join('');
    if (/^1.*9/.test(digits) && !/11|9[^1]/.test(digits)) for (const shot of group) marked.add(shot);
  }
  return shots.map((shot) => {
    if (!marked.has(shot)) return shot;
    const marks = shot.string.endsWith('1')
      ? ['begin' as const]
      : shot.string.endsWith('9')
        ? ['end' as const]
        : [];
    return { ...shot, string: featureOf(shot.string), marks };
  });
}

function runsOf(shots: CodedShot[]): CodedShot[][] {
  const runs: CodedShot[][] = [];
  let run: CodedShot[] = [];
  const cut = (): void => {
    if (run.length > 0) runs.push(run);
    run = [];
  };
  let opening: CodedShot | undefined;
  for (const shot of shots) {
    if (shot.marks.includes('begin') || !opening) {
      cut();
      opening = shot;
    }
    if (shot.isKept) run.push(shot);
    else cut();
    const closes = shot.marks.includes('close');
    if (closes && shot.isKept && opening.isKept && opening !== shot) run.push(opening);
    if (closes || shot.marks.includes('end')) opening = undefined;
  }
  cut();
  return runs;
}

function toPolyline(run: CodedShot[]): Polyline {
  return {
    label: run[0].string,
    xy: Float64Array.from(run.flatMap(({ x, y }) => [x, y])),
    z: Float64Array.from(run, ({ z }) => z),
  };
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
