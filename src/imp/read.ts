import { quoted } from '../base/text.ts';
import { Failure, Findings } from '../source/diagnostic.ts';
import { type Source, type Span, wholeOf } from '../source/source.ts';
import type { Token } from '../source/tokens.ts';
import { endlessLoopsIn } from './doubts.ts';
import { refusalIn } from './syntax/lacking.ts';
import { Text } from './syntax/module.ts';
import { candidatesFor } from './syntax/notations/candidates.ts';
import { Notation, STANDARD, type Way } from './syntax/notations/notation.ts';
import { withImpNumbers } from './syntax/notations/numbers.ts';
import { hasOtherMeaning } from './syntax/notations/signs.ts';
import { type Header, isCommand, type Module, type Type } from './syntax/tree.ts';
import { Checker, typeOfConstant } from './types/infer.ts';

/** What is to be read, and what is known of it beforehand. */
export interface Request {
  /** Where the program is: in a file, in a configuration, or in --eval. */
  readonly part: Span;
  /** The state and the types from outside that. */
  readonly around: Header;
  /** Whether it may start with `state` and type lines. */
  readonly hasHeader: boolean;
  /** The locations that --set names. */
  readonly given: readonly string[];
  /** A configuration's `C` or `E`. */
  readonly tag?: Token;
  readonly forced?: readonly Way[] | typeof STANDARD;
  readonly untyped?: boolean;
}

/** A program that has been parsed in some notation, and type-checked. */
export interface Reading {
  readonly module: Module;
  readonly notation: Notation;
  readonly tokens: readonly Token[];
  readonly findings: Findings;
  /** Absent when the type check was skipped. */
  readonly typed?: { readonly checker: Checker; readonly type: Type };
  /** How much the layout speaks against it. */
  readonly doubts: number;
}

const namesIn = ({ settings, signatures }: Request['around']): string[] =>
  [...settings, ...signatures].map(({ location }) => location.name);

/** Only the `state` and type lines of a file, for when --eval stands in for the rest. */
export const headerOf = (source: Source): Request['around'] =>
  new Text(wholeOf(source), new Notation(new Set(), true), [], new Findings()).header();

function parse(text: Text, { around, hasHeader }: Request): { module: Module; doubts: number } {
  const { settings, signatures } = hasHeader ? text.header() : around;
  const { declared, doubts, ...rest } = text.program();
  const set = new Set(settings.map(({ location }) => location.name));
  const starts = [...settings, ...declared.filter(({ location }) => !set.has(location.name))];
  return { module: withImpNumbers({ settings: starts, signatures, ...rest }, text.notation), doubts };
}

function check(
  { settings, signatures, body }: Module,
  { untyped, tag }: Request,
  findings: Findings,
): Reading['typed'] {
  const names = new Set<string>();
  for (const { location } of settings) {
    if (names.has(location.name))
      findings.error({
        message: `${quoted(location.name)} is given two starting values`,
        span: location.span,
        hint: 'delete one',
      });
    names.add(location.name);
  }
  if (tag && tag.text.startsWith('C') !== isCommand(body)) {
    const [promised, found, other] = isCommand(body)
      ? ['an expression', 'a command', 'C']
      : ['a command', 'an expression', 'E'];
    findings.error({
      message: `${quoted(tag.text)} is for ${promised}, but this is ${found}`,
      span: body.span,
      hint: `for ${found}, write \`${other}\``,
    });
  }
  const checker = untyped ? undefined : new Checker(findings);
  for (const { location, type, span } of signatures) checker?.declare(location, type, span);
  for (const { location, value, span } of settings) checker?.declare(location, typeOfConstant(value), span);
  const typed = checker && { checker, type: checker.infer(body) };
  findings.throwIfAny();
  return typed;
}

/** A reading that failed. One that was parsed has got further than any that was not. */
interface Attempt {
  readonly failure: Failure;
  readonly text: Text;
  readonly isParsed: boolean;
}

const reach = ({
  failure: {
    diagnostics: [{ span, related }],
  },
  isParsed,
}: Attempt): number => (isParsed ? 2 ** 32 + (span?.start ?? 0) : Math.max(span?.start ?? 0, related?.span.start ?? 0));

/** Where two stop at the same place, the other notations know more of the words there, but the standard one finds more errors. */
function furthest(attempts: readonly Attempt[]): Attempt {
  const most = Math.max(...attempts.map(reach));
  const [first, second = first] = attempts.filter((attempt) => reach(attempt) === most);
  return first.text.notation.isStandard && first.failure.message !== second.failure.message ? second : first;
}

/** The standard reading if there is one, and else the likeliest other. Those that fail go into `attempts`. */
function bestReading(request: Request, forced: Request['forced'], attempts: Attempt[]): Reading | undefined {
  const { part, around, given, tag } = request;
  const isQuestion = tag?.text.startsWith('E');
  let best: Reading | undefined;
  for (const candidate of candidatesFor(part, forced)) {
    if (candidate.isStandard && forced !== STANDARD && !isQuestion && hasOtherMeaning(part)) continue;
    const notation = isQuestion ? candidate.forQuestions() : candidate;
    const findings = new Findings();
    const text = new Text(part, notation, [...given, ...namesIn(around)], findings);
    let isParsed = false;
    try {
      const { module, doubts } = parse(text, request);
      isParsed = true;
      const typed = check(module, request, findings);
      const { tokens } = text.reader;
      const reading = { module, notation, tokens, findings, typed, doubts: doubts + findings.warnings.length };
      if (notation.isStandard || reading.doubts === 0) return reading;
      if (!best || reading.doubts < best.doubts) best = reading;
    } catch (failure) {
      if (!(failure instanceof Failure) || failure.kind !== 'program') throw failure;
      attempts.push({ failure, text, isParsed });
    }
  }
  return best;
}

const canEnd = ({ module }: Reading): boolean => endlessLoopsIn(module.body).length === 0;

/** Indentation counts only if it is asked to, or if the program would otherwise be unreadable or have a loop that cannot end. */
function perhapsLaidOut(request: Request, forced: Request['forced'], attempts: Attempt[]): Reading | undefined {
  const reading = bestReading(request, forced, attempts);
  if (forced === STANDARD || forced?.includes('layout') || (reading && canEnd(reading))) return reading;
  const laidOut = bestReading(request, [...(forced ?? []), 'layout'], attempts);
  return laidOut?.notation.used.has('layout') && (!reading || canEnd(laidOut)) ? laidOut : reading;
}

/** An integer as a test is a type error in the course, so it is taken unasked only beside some other notation. */
export function readProgram(request: Request): Reading {
  const { forced } = request;
  const attempts: Attempt[] = [];
  const reading = perhapsLaidOut(request, forced, attempts);
  if (reading) return reading;
  const { failure, isParsed } = furthest(attempts);
  const untyped =
    isParsed && forced !== STANDARD ? perhapsLaidOut(request, [...(forced ?? []), 'truth'], []) : undefined;
  if (untyped && [...untyped.notation.used].some((way) => way !== 'truth' && way !== 'layout')) return untyped;
  if (untyped) {
    const [first, ...others] = failure.diagnostics;
    const hint = `${first.hint ? `${first.hint}; ` : ''}if any integer but 0 is true, pass --notation truth`;
    throw new Failure('program', [{ ...first, hint }, ...others]);
  }
  const { reader, locations } = attempts[attempts.length - 1].text;
  throw refusalIn(reader.tokens, locations, isParsed) ?? failure;
}
