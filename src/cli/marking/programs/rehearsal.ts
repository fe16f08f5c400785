import { quoted, shorten } from '../../../base/text.ts';
import { parsePlainExpression } from '../../../fun/syntax/plain/module.ts';
import { parseExpression } from '../../../haskell/syntax/module.ts';
import { parseSettings } from '../../../imp/syntax/module.ts';
import type { Language } from '../../../machines/registry.ts';
import { caught, Failure, Findings, programError } from '../../../source/diagnostic.ts';
import { isTrue } from '../../../teaching/cases/datum.ts';
import { isPropertyName } from '../../../teaching/cases/owners.ts';
import { samplesFor, signatureOf } from '../../../teaching/cases/samples.ts';
import { type Case, wordsIn } from '../../../teaching/cases.ts';
import { described } from './failures.ts';
import { ImpSubject } from './imp.ts';
import { checkLispCase, LispSubject } from './lisp.ts';
import type { Opened } from './open.ts';
import { ANY_EFFORT, type Effort, SHOWN_VALUE, type Subject } from './subject.ts';
import { callOf, expressionOf, type Plan, propertyIn, type Tester } from './tester.ts';

// Each case is tried before any submission is, so that a slip of the lecturer's costs no student a mark.

/** What is wrong with a case. */
export interface Objection {
  readonly message: string;
  readonly hint?: string;
  /** Where in the cases file, if not the whole line. */
  readonly range?: readonly [start: number, end: number];
}

/** A sample on which the model takes longer is most likely one that it was never meant for. */
const SAMPLE_EFFORT: Effort = { ...ANY_EFFORT, steps: () => 200_000 };

const expectsFailure = ({ expected }: Case): boolean => /^error(\s+".*")?$/.test(expected);

function requireReadable(given: string, language: Exclude<Language, 'lisp'>): void {
  const source = expressionOf(given);
  if (language === 'imp' && given !== '') parseSettings(source);
  if (language === 'imp') return;
  const first = caught(() => parseExpression(source, { dialect: language }));
  if (first instanceof Failure && caught(() => parsePlainExpression(source, new Findings())) instanceof Failure)
    throw first;
}

/** A case need make sense in only one of the languages that were handed in. */
function withoutModel(tester: Tester, one: Case, languages: readonly Language[]): Plan {
  const { given, expected } = one;
  const outcomes = languages.map((language) =>
    caught(() => {
      if (language === 'lisp') return checkLispCase(given, expectsFailure(one) ? undefined : expected);
      requireReadable(given, language);
      if (expectsFailure(one)) return;
      if (language === 'imp') tester.impCases.check(given, expected);
      else tester.expectations.check(expected, language);
    }),
  );
  if (outcomes.length > 0 && outcomes.every((outcome) => outcome instanceof Failure)) throw outcomes[0];
  return { kind: expectsFailure(one) ? 'failure' : 'value', expected, steps: 0 };
}

function functionPlan(tester: Tester, model: Subject, given: string, type: string, isProperty: boolean): Plan {
  const all = samplesFor(signatureOf(type).parameters, model.spelling);
  if (!all)
    throw programError({
      message: `this is a function, of type ${quoted(type)}, whose arguments cannot be made up`,
      hint: 'apply it to some, or write a property',
    });
  const tried = all.map((args) => ({ args, found: caught(() => tester.answerTo(callOf(given, args), SAMPLE_EFFORT)) }));
  const answered = tried.flatMap(({ args, found }) => (found instanceof Failure ? [] : { args, found }));
  const refuted = tried.find(({ found }) => found instanceof Failure || !isTrue(found.datum));
  if (isProperty && refuted) throw programError({ message: `the model fails this property on ${refuted.args}` });
  if (answered.length === 0) throw tried[0].found;
  return {
    kind: 'function',
    expected: isProperty ? 'the property holds' : 'what the model gives',
    steps: Math.max(...answered.map(({ found }) => found.steps)),
    samples: answered.map(({ args }) => args),
  };
}

/** A case with no `=>`, whose type says what it is. */
function barePlan(tester: Tester, model: Subject, whole: string): Plan {
  const given = propertyIn(whole);
  const type = model.typeOf(expressionOf(given));
  const { parameters, result } = signatureOf(type);
  const isNamed = given !== whole || isPropertyName(wordsIn(given)[0] ?? '');
  const isTest = /^bool$/i.test(result) && (isNamed || (parameters.length > 0 && /^\(*\\/.test(given)));
  const isProperty = isTest || result === 'Property';
  if (isProperty && model.quickCheck) {
    const { steps } = model.quickCheck(expressionOf(given), ANY_EFFORT);
    return { kind: 'property', expected: 'the property holds', steps };
  }
  if (parameters.length > 0 || isProperty) return functionPlan(tester, model, given, type, isProperty);
  const { text, steps } = tester.answerTo(whole);
  return { kind: 'value', expected: text, steps };
}

function planFor(tester: Tester, solution: Opened, one: Case): Plan {
  const { given, expected } = one;
  if (expectsFailure(one)) return { kind: 'failure', expected, steps: 0 };
  if (solution instanceof LispSubject) {
    const { result, steps } = solution.run(given, ANY_EFFORT);
    return { kind: 'value', expected: expected || result, steps };
  }
  if (solution instanceof ImpSubject) {
    const final = solution.run(given, ANY_EFFORT);
    return { kind: 'value', expected: tester.impCases.completed(expected, final), steps: final.steps };
  }
  if (expected === '') return barePlan(tester, solution, given);
  tester.expectations.check(expected, solution.spelling);
  return { kind: 'value', expected, steps: tester.answerTo(given).steps };
}

function objectionTo({ starts, given }: Case, failure: Failure, hasModel: boolean): Objection {
  const [fault] = failure.diagnostics;
  const { message, hint, span } = fault;
  const side =
    span?.source.name === 'expected' ? starts.expected : span?.source.text === given ? starts.given : undefined;
  if (span && side !== undefined) return { message, hint, range: [side + span.start, side + span.end] };
  if (failure.kind === 'program' && !span) return { message, hint };
  if (!hasModel) return { message: `the expected value cannot be worked out: ${described(fault)}` };
  const advice = failure.kind === 'stuck' ? 'if it should fail, end the case with `=> error`' : undefined;
  return { message: `the model fails this case: ${described(fault)}`, hint: advice };
}

export function rehearse(tester: Tester, one: Case, languages: readonly Language[]): Plan | Objection {
  const { solution } = tester;
  const outcome = caught((): Plan | Objection => {
    if (!solution) return withoutModel(tester, one, languages);
    const plan = planFor(tester, solution, one);
    const { outcome, got, difference } = tester.attempt(solution, one, plan);
    if (outcome === 'passed') return plan;
    const why = `${outcome === 'wrong' ? 'it gives ' : ''}${shorten(got, SHOWN_VALUE / 2)}${difference ? `; ${difference}` : ''}`;
    return { message: `the model fails this case: ${why}` };
  });
  return outcome instanceof Failure ? objectionTo(one, outcome, solution !== undefined) : outcome;
}
