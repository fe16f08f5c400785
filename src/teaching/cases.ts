import { basename } from 'node:path';
import { remembered } from '../base/collections.ts';
import { complete } from '../base/task.ts';
import { commas, quoted } from '../base/text.ts';
import type { Choices } from '../debugger/host.ts';
import type { Config } from '../machines/config.ts';
import type { Machine } from '../machines/machine.ts';
import { runToEnd } from '../machines/run.ts';
import { caught, Failure, haltError, programError } from '../source/diagnostic.ts';
import { lineOf, Source, type Span } from '../source/source.ts';
import { splitOutside, tokensOf } from './spelling.ts';

/** `isort [2, 1] => [1, 2]`, or for IMP `a = 35, b = 14 => a = 7`. */
export interface Case {
  readonly line: number;
  readonly given: string;
  readonly expected: string;
}

export interface Verdict extends Case {
  readonly outcome: 'passed' | 'wrong' | 'stuck' | 'limit' | 'error';
  /** The value, or why there is none. */
  readonly got: string;
}

const LITERAL_OR_MARK = /"(?:\\.|[^"\\])*"|(?<![\p{L}\p{N}_'])'(?:\\.|[^'\\])'|=>|⇒|⇓|--(?=\s|$)/gu;

/** One case a line. Blank lines, and comments after `--` or a leading `#`, are skipped. */
export function readCases(source: Source): Case[] {
  const errors: { message: string; span: Span; hint: string }[] = [];
  const cases: Case[] = [];
  for (let line = 1; line <= source.lineCount; line++) {
    const span = source.lineSpan(line);
    const whole = source.text.slice(span.start, span.end).replace(/^\s*(#|--).*/, '');
    const marks = [...whole.matchAll(LITERAL_OR_MARK)].filter(([mark]) => !/^["']/.test(mark));
    const end = marks.find(([mark]) => mark === '--')?.index ?? whole.length;
    if (whole.slice(0, end).trim() === '') continue;
    const arrow = marks.findLast(({ index }) => index < end);
    const expected = arrow ? whole.slice(arrow.index + arrow[0].length, end).trim() : '';
    if (arrow && expected) cases.push({ line, given: whole.slice(0, arrow.index).trim(), expected });
    else {
      const message = arrow ? 'this case has nothing after its `=>`' : 'this case has no `=>`';
      errors.push({ message, span, hint: 'a case is `isort [2, 1] => [1, 2]`, or for IMP `a = 35, b = 14 => a = 7`' });
    }
  }
  if (errors.length > 0) throw new Failure('usage', errors);
  if (cases.length === 0) throw new Failure('usage', [{ message: `${source.name} has no cases` }]);
  return cases;
}

/** A student's file. */
export interface Submission {
  /** Whether a case gives it a starting state, and not an expression. */
  readonly hasState: boolean;
  load(choices: Choices): Machine;
}

const VALUE_LIMIT = 1_000_000;

/** Two texts that were cut short may differ further on. */
function agrees(got: string | undefined, expected: string): boolean {
  if (got !== expected) return false;
  if (got.length < VALUE_LIMIT - 1) return true;
  throw haltError({ kind: 'limit', message: `values of over ${commas(VALUE_LIMIT)} characters cannot be compared` });
}

/** Runs cases, each on its own. */
export class Tester {
  private readonly standard = new Map<string, string | Failure>();

  /** `plain` has no declarations, so that an expected value means the same whatever a student has declared. */
  constructor(
    private readonly plain: () => Machine,
    private readonly maxSteps: number,
  ) {}

  private finish(machine: Machine, start: Config): Config {
    const { config, halt } = complete(runToEnd(machine, start, this.maxSteps));
    if (halt && halt.kind !== 'done') throw haltError(halt);
    return config;
  }

  /** Every spelling of a value is shown in the same way. */
  private valueIn(machine: Machine, text: string, at = machine.start): string {
    const { inspector } = machine;
    const end = this.finish(machine, inspector.prepare(new Source('expression', text), at).start);
    return inspector.show(inspector.answer(end), VALUE_LIMIT);
  }

  /** Only a value with the student's own constructors is read in their program. */
  private expectedIn(machine: Machine, text: string): string {
    const value = remembered(this.standard, text, () => caught(() => this.valueIn(this.plain(), text)));
    const own = value instanceof Failure ? caught(() => this.valueIn(machine, text)) : value;
    if (own instanceof Failure)
      throw programError({ message: `the expected ${quoted(text)} has no value here: ${own.message}` });
    return own;
  }

  private inState(machine: Machine, expected: string): { got: string; isRight: boolean } {
    const end = this.finish(machine, machine.start);
    const settings = splitOutside(tokensOf(expected.replace(/\|->|↦|:=/g, '=').replace(/^[<⟨{](.*)[>⟩}]$/, '$1')), ',');
    if (settings.some((setting) => setting[1] !== '=')) {
      const got = machine.result(end, VALUE_LIMIT).join(', ');
      return { got, isRight: agrees(got, this.expectedIn(machine, expected)) };
    }
    const state = machine.fields(end, VALUE_LIMIT).state as Readonly<Record<string, string>>;
    const pairs = settings.map(([name, , ...value]) => ({
      name,
      has: Object.hasOwn(state, name) ? state[name] : undefined,
      wanted: value.join(''),
    }));
    return {
      got: pairs.map(({ name, has }) => (has === undefined ? `no value for ${name}` : `${name} = ${has}`)).join(', '),
      isRight: pairs.every(({ has, wanted }) => agrees(has, this.expectedIn(machine, wanted))),
    };
  }

  test({ hasState, load }: Submission, cases: readonly Case[]): Verdict[] {
    // The file's own program expression is not needed, and may be missing or wrong.
    const loaded = hasState ? undefined : caught(() => load({ settings: [], expression: '0' }));
    return cases.map((one): Verdict => {
      const outcome = caught(() => {
        if (loaded instanceof Failure) throw loaded;
        if (!loaded) return this.inState(load({ settings: one.given ? [one.given] : [] }), one.expected);
        const got = this.valueIn(loaded, one.given);
        return { got, isRight: agrees(got, this.expectedIn(loaded, one.expected)) };
      });
      if (!(outcome instanceof Failure))
        return { ...one, outcome: outcome.isRight ? 'passed' : 'wrong', got: outcome.got };
      const { span, message, hint } = outcome.diagnostics[0];
      const isInFile = span && !/^(expression|--\w+)$/.test(span.source.name);
      const place = isInFile ? `${basename(span.source.name)}:${lineOf(span)}: ` : '';
      return {
        ...one,
        outcome: outcome.kind === 'stuck' || outcome.kind === 'limit' ? outcome.kind : 'error',
        got: `${place}${message}${hint ? `; ${hint}` : ''}`,
      };
    });
  }
}
