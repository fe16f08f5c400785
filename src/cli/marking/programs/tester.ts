import { remembered } from '../../../base/collections.ts';
import { quoted, shorten } from '../../../base/text.ts';
import { caught, Failure, programError } from '../../../source/diagnostic.ts';
import { Source } from '../../../source/source.ts';
import { MOST_SIZE } from '../../../teaching/cases/datum.ts';
import { firstDifference } from '../../../teaching/cases/difference.ts';
import { lecturersAmong } from '../../../teaching/cases/owners.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { type Case, withoutLiterals, wordsIn } from '../../../teaching/cases.ts';
import { Expectations } from './expected.ts';
import { verdictOf } from './failures.ts';
import { ImpSubject } from './imp.ts';
import { ImpCases } from './imp-cases.ts';
import { LispSubject } from './lisp.ts';
import type { Opened, Opener } from './open.ts';
import type { Work } from './shelves.ts';
import { ANY_EFFORT, type Effort, type Found, type Model, notDefined, SHOWN_VALUE, type Subject } from './subject.ts';

/** How a case is to be tried, as was settled before any submission was. */
export interface Plan {
  /** A `function` is called on each of the `samples`, and must agree with the model. */
  readonly kind: 'value' | 'failure' | 'property' | 'function';
  /** What is expected, for people. For IMP it is also what is compared. */
  readonly expected: string;
  /** How many the model took, or else most of the class. */
  readonly steps: number;
  readonly samples?: readonly string[];
}

// A few hundredths of a second, so that a class of endless loops is still marked in seconds.
export const CASE_STEPS = 1_000_000;
/** A student may take this many times the steps of the model. */
export const SLOWER = 10;
/** What it costs the haskell machine to go through one part of a value. */
const STEPS_PER_PART = 60;
/** How much of a wrong value is looked at beyond the size of the right one. */
const SPARE_SIZE = 1_000;

export const expressionOf = (text: string): Source => new Source('expression', text);

/** `f 1`, or `(\x -> …) 1`. */
export const callOf = (given: string, args: string): string =>
  `${/^[\p{L}\p{N}_' ]+$/u.test(given) ? given : `(${given})`} ${args}`.trimEnd();

/** `quickCheck p` is just `p`. */
export const propertyIn = (given: string): string => given.replace(/^quickCheck\b\s*\$?\s*/, '');

/** Whether a case runs all of the program, so that nothing can be worked out beforehand. */
const runsWhole = (subject: Opened): subject is ImpSubject | LispSubject =>
  subject instanceof ImpSubject || subject instanceof LispSubject;

/** Runs cases on submissions, each on its own. */
export class Tester {
  readonly solution: Opened | undefined;
  readonly model: Model | undefined;
  readonly expectations: Expectations;
  readonly impCases: ImpCases;
  private readonly answers = new Map<string, Found>();
  private readonly prepared = new Set<string>();

  constructor(
    private readonly opener: Opener,
    private readonly cases: readonly Case[],
    private readonly maxSteps: number | undefined,
    solution?: Work,
  ) {
    const subject = solution && opener.open(solution, 'lecturer');
    this.solution = subject;
    if (subject && !runsWhole(subject)) {
      const names = subject.names();
      const own = lecturersAmong(names, cases);
      this.model = { subject, own, set: new Set(names.map(({ name }) => name).filter((name) => !own.has(name))) };
    }
    this.expectations = new Expectations(opener, this.model?.subject);
    this.impCases = new ImpCases(opener, this.expectations);
  }

  open(work: Work): Opened {
    return this.opener.open(work, this.model, this.solution?.declared);
  }

  private effortFor({ steps }: Plan, size: number): Effort {
    const looking = (machine: string): number => (machine === 'haskell' ? STEPS_PER_PART * size : 0);
    const usual = (machine: string): number => Math.max(CASE_STEPS + looking(machine), SLOWER * steps);
    return {
      steps: (machine) => this.maxSteps ?? Math.round(usual(machine) / CASE_STEPS) * CASE_STEPS,
      size: Math.min(MOST_SIZE, 2 * size + SPARE_SIZE),
    };
  }

  answerTo(given: string, effort = ANY_EFFORT): Found {
    return remembered(this.answers, given, () => (this.model as Model).subject.evaluate(expressionOf(given), effort));
  }

  /** The model's own names that the cases use. */
  lentNames(): string[] {
    const mentions = new Map(this.model?.subject.names().map(({ name, mentions }) => [name, mentions]));
    const isLent = (name: string): boolean => this.model?.own.has(name) === true;
    const reached = new Set(this.cases.flatMap(({ given }) => wordsIn(given)).filter(isLent));
    for (const name of reached) for (const next of mentions.get(name)?.filter(isLent) ?? []) reached.add(next);
    return [...reached];
  }

  isPrepared(subject: Opened, { line }: Case): boolean {
    return runsWhole(subject) || this.prepared.has(`${subject.spelling} ${line}`);
  }

  /** Works out what does not depend on the submission, so that it is not done in the submission's time. */
  prepare(subject: Opened, { line, given, expected }: Case, { kind, samples = [] }: Plan): void {
    if (runsWhole(subject)) return;
    if (kind === 'value' && expected !== '') this.expectations.standard(expected, subject.spelling);
    else if (kind === 'value' && this.model) this.answerTo(given);
    for (const args of samples) this.answerTo(callOf(propertyIn(given), args));
    this.prepared.add(`${subject.spelling} ${line}`);
  }

  private compare(subject: Subject, given: string, expected: string, plan: Plan): Verdict {
    const { spelling } = subject;
    const readings = caught(() =>
      expected === '' ? { right: [this.answerTo(given)] } : this.expectations.in(subject, expected),
    );
    const size = readings instanceof Failure ? 0 : readings.right[0].size;
    const { datum, text: got, steps } = subject.evaluate(expressionOf(given), this.effortFor(plan, size));
    if (readings instanceof Failure) throw readings;
    const differences = readings.right.map((right) => firstDifference(datum, right.datum, spelling));
    if (differences.includes(undefined)) return { outcome: 'passed', got, steps };
    if (
      'regrouped' in readings &&
      readings.regrouped &&
      firstDifference(datum, readings.regrouped.datum, spelling) === undefined
    )
      return {
        outcome: 'unmarked',
        got: "it is right only by its own fixities; put brackets in the case's expected value",
      };
    return { outcome: 'wrong', got, difference: differences[0] || undefined };
  }

  /** `error`, or `error "part of the message"`. */
  private fails(run: () => string, expected: string): Verdict {
    const outcome = caught(run);
    if (!(outcome instanceof Failure)) return { outcome: 'wrong', got: outcome, difference: 'it should fail' };
    if (outcome.kind !== 'stuck' || outcome.message.startsWith('<<loop>>')) throw outcome;
    const [got, wanted] = [`error: ${outcome.message}`, /"(.*)"/.exec(expected)?.[1].replace(/\\(["\\])/g, '$1') ?? ''];
    if (outcome.message.includes(wanted)) return { outcome: 'passed', got };
    return { outcome: 'wrong', got, difference: `its message should have ${JSON.stringify(wanted)}` };
  }

  private holds(subject: Subject, property: string, plan: Plan): Verdict {
    if (!subject.quickCheck)
      throw programError({
        message: 'this property needs QuickCheck, which only the haskell machine has',
        isGap: true,
      });
    const { failure } = subject.quickCheck(expressionOf(property), this.effortFor(plan, 0));
    if (!failure) return { outcome: 'passed', got: 'the property holds' };
    const { reason, args } = failure;
    const on = args.length > 0 ? ` on ${args.join(' and ')}` : '';
    const isAtom = (arg: string): boolean => /^([\w.']+|".*"|\[.*\]|\(.*\))$/.test(arg);
    const isPlain = args.length > 0 && !args.some((arg) => / \/= |<fun>|->/.test(arg));
    const call = isPlain ? callOf(property, args.map((arg) => (isAtom(arg) ? arg : `(${arg})`)).join(' ')) : undefined;
    if (reason.startsWith('Exception'))
      return { outcome: 'stuck', got: `${reason.replace(/^Exception: '(.*)'$/, '$1')},${on}`.replace(/,$/, ''), call };
    return { outcome: 'wrong', got: `${reason === 'Falsified' ? 'False' : reason}${on}`, call };
  }

  private agrees(subject: Subject, given: string, plan: Plan): Verdict {
    for (const args of plan.samples ?? []) {
      const call = callOf(given, args);
      const outcome = caught(() => this.compare(subject, call, '', plan));
      if (outcome instanceof Failure && outcome.kind === 'program') throw outcome;
      const verdict = outcome instanceof Failure ? verdictOf(outcome) : outcome;
      if (verdict.outcome === 'passed') continue;
      const right = verdict.outcome === 'wrong' ? `it should be ${shorten(this.answerTo(call).text, 60)}` : undefined;
      return { ...verdict, got: `${verdict.got} on ${args}`, difference: verdict.difference ?? right, call };
    }
    return { outcome: 'passed', got: plan.expected };
  }

  /** The library's `insert` does not stand in for one that was to be written. */
  private requireWritten({ declared, faults }: Subject, given: string): void {
    const mayBind = /\\|<-|\blet\b/.test(withoutLiterals(given));
    const missing = wordsIn(given).find((word) => this.model?.set.has(word) && !declared.includes(word));
    if (missing && !mayBind && faults.length === 0) throw notDefined(missing, declared);
  }

  /** Throws if the case cannot be run to its end. */
  attempt(subject: Opened, { given, expected }: Case, plan: Plan): Verdict {
    const effort = this.effortFor(plan, SPARE_SIZE);
    if (this.solution && subject instanceof LispSubject !== this.solution instanceof LispSubject)
      throw programError({ message: 'it is not in the language of the model' });
    if (subject instanceof LispSubject)
      return plan.kind === 'failure'
        ? this.fails(() => subject.run(given, effort).result, expected)
        : subject.judge(given, plan.expected, effort);
    if (subject instanceof ImpSubject) {
      if (plan.kind === 'failure') return this.fails(() => subject.run(given, effort).result, expected);
      if (this.model) throw programError({ message: `it is IMP, and ${quoted(given)} is not a state` });
      return this.impCases.judge(given, plan.expected, subject.run(given, effort));
    }
    if (this.solution instanceof ImpSubject) throw programError({ message: 'it is not IMP, as the model is' });
    this.requireWritten(subject, given);
    switch (plan.kind) {
      case 'failure':
        return this.fails(() => subject.evaluate(expressionOf(given), effort).text, expected);
      case 'property':
        return this.holds(subject, propertyIn(given), plan);
      case 'function':
        return this.agrees(subject, propertyIn(given), plan);
      case 'value':
        return this.compare(subject, given, expected, plan);
    }
  }

  judge(subject: Opened, one: Case, plan: Plan): Verdict {
    let verdict: Verdict;
    try {
      verdict = this.attempt(subject, one, plan);
    } catch (error) {
      verdict = verdictOf(error);
    }
    // A student's file alone cannot run what comes from the model.
    const isLent = wordsIn(one.given).some((word) => this.model?.own.has(word));
    const givesArguments = subject instanceof LispSubject && subject.givesArguments(one.given);
    return {
      ...verdict,
      got: shorten(verdict.got, SHOWN_VALUE),
      ...(givesArguments && { givesArguments }),
      ...(isLent && { call: '' }),
    };
  }
}
