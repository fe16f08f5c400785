import { type Constant, type Integer, showConstant } from '../base/constant.ts';
import { offer } from '../base/suggest.ts';
import { plural, quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import { type Diagnostic, Failure, Findings, usageError } from '../source/diagnostic.ts';
import { Source, textOf, wholeOf } from '../source/source.ts';
import type { Vocabulary } from '../source/tokens.ts';
import { warnOfArithmetic } from './arithmetic.ts';
import { Channels, parseInput } from './core/channels.ts';
import { withStrictConnectives } from './core/strict.ts';
import { requireCourseGrammar } from './course.ts';
import {
  warnOfBangs,
  warnOfBlocks,
  warnOfBooleans,
  warnOfChains,
  warnOfComments,
  warnOfComparison,
  warnOfEndlessLoops,
} from './doubts.ts';
import { headerOf, type Reading, type Request, readProgram } from './read.ts';
import { parseSettings, Text } from './syntax/module.ts';
import { courseworkIn, partsOf } from './syntax/notations/coursework.ts';
import { type Notation, STANDARD, waysNamed } from './syntax/notations/notation.ts';
import { vocabularyFor } from './syntax/notations/scan.ts';
import {
  childrenOf,
  isCommand,
  locationsIn,
  type Module,
  type Phrase,
  type Setting,
  type Storable,
  type Type,
} from './syntax/tree.ts';
import { Checker, typeOfConstant } from './types/infer.ts';

export interface ImpOptions {
  /** Stands in for the program. */
  readonly expression?: Source;
  readonly untyped?: boolean;
  /** Each as given to `--set`. */
  readonly settings?: readonly string[];
  /** Each as given to `--input`. */
  readonly input?: readonly string[];
  /** Whether a location that nothing else gives a value starts at 0, or F. */
  readonly zero?: boolean;
  /** As given to `--notation`. */
  readonly notation?: string;
  /** Which of the file's configurations, from 1. */
  readonly program?: number;
  /** Whose small-step rules. */
  readonly dialect?: string;
  /** Whether to refuse all that is not in the course's grammar. */
  readonly course?: boolean;
}

function parseGiven(text: string): Setting[] {
  try {
    return parseSettings(new Source('--set', text));
  } catch (error) {
    throw error instanceof Failure && error.kind === 'program' ? new Failure('usage', error.diagnostics) : error;
  }
}

function requestFor(source: Source, options: ImpOptions, given: readonly string[]): Request {
  const { expression, untyped, program = 1 } = options;
  const forced = options.notation === undefined ? undefined : waysNamed(options.notation);
  const holder = source.text === '' && expression ? expression : source;
  const configurations = forced === STANDARD ? undefined : courseworkIn(holder)?.configurations;
  const count = configurations?.length ?? 1;
  if (program < 1 || program > count)
    throw usageError(`there is no program ${program}`, `${holder.name} has ${plural(count, 'program')}`);
  const common = { given, forced, untyped, hasHeader: false };
  if (!configurations) {
    if (expression) return { ...common, part: wholeOf(expression), around: headerOf(source) };
    return { ...common, part: wholeOf(source), around: { settings: [], signatures: [] }, hasHeader: true };
  }
  const { tag, program: part, settings } = partsOf(configurations[program - 1]);
  const around = { settings, signatures: [] };
  return expression && holder !== expression
    ? { ...common, part: wholeOf(expression), around }
    : { ...common, part, around, tag };
}

/** An IMP program that has been parsed and type-checked, with its starting state. */
export class ImpProgram {
  readonly language = 'imp';
  readonly module: Module;
  readonly body: Phrase;
  /** Also the note that says which notation was recognised. */
  readonly warnings: readonly Diagnostic[];
  readonly vocabulary: Vocabulary;
  /** Every location that the program mentions, by name. A result shows only these. */
  readonly ownLocations: readonly string[];
  /** Those, and then any that reading it has added. */
  readonly locations: readonly string[];
  readonly start = new Map<string, Constant>();
  readonly channels: Channels;
  readonly reads: boolean;
  readonly prints: boolean;
  /** Absent when the type check was skipped. */
  readonly types: { readonly body: Type; readonly locations: ReadonlyMap<string, Storable> } | undefined;
  private readonly notation: Notation;

  constructor(
    readonly source: Source,
    readonly options: ImpOptions = {},
  ) {
    const given = (options.settings ?? []).flatMap(parseGiven);
    const input: readonly Integer[] = (options.input ?? []).flatMap(parseInput);
    const request = requestFor(
      source,
      options,
      given.map(({ location }) => location.name),
    );
    const reading = readProgram(request);
    const { module, notation, typed, tokens } = reading;
    const { settings, signatures, body } = module;
    if (options.course) requireCourseGrammar(reading);
    [this.module, this.body, this.notation] = [module, body, notation];
    const mentioned = [...[...settings, ...signatures].map(({ location }) => location), ...locationsIn(body)];
    const { bare = [], temporaries = [] } = module;
    const names = new Set([...mentioned.map(({ name }) => name), ...bare]);
    for (const name of temporaries) names.delete(name);
    this.ownLocations = [...names].sort();
    this.locations = [...this.ownLocations, ...temporaries];

    const kinds = new Set(notation.isStandard ? [] : Array.from(preorder(body, childrenOf), ({ kind }) => kind));
    [this.reads, this.prints] = [kinds.has('input'), kinds.has('print') || kinds.has('print-text')];
    this.channels = Channels.reading(input);
    const vocabulary = vocabularyFor(notation, request.part);
    const keywords = notation.isStandard
      ? vocabulary.keywords
      : new Set(tokens.filter(({ kind }) => kind === 'keyword').map(textOf));
    this.vocabulary = { ...vocabulary, keywords };

    for (const { location, value } of settings) this.start.set(location.name, value);
    for (const setting of given) this.override(setting, typed?.checker);
    for (const name of options.zero ? this.ownLocations : bare)
      if (!this.start.has(name)) this.start.set(name, typed?.checker.typeOf(name) === 'bool' ? false : 0);
    if (typed) {
      const locations = new Map(this.locations.map((name) => [name, typed.checker.typeOf(name) ?? 'int']));
      this.types = {
        body: body.kind === 'location' ? (locations.get(body.name) ?? typed.type) : typed.type,
        locations,
      };
    }
    this.warnings = this.doubts(reading, request, input.length > 0);
  }

  private doubts({ findings, notation, tokens }: Reading, { part, tag }: Request, hasInput: boolean): Diagnostic[] {
    const { body, options, start } = this;
    if (options.notation === undefined) {
      warnOfBangs(body, findings);
      warnOfBooleans(body, (name) => start.has(name) && !options.zero, findings);
      warnOfComments(part, this.vocabulary, new Set(this.locations), findings);
      warnOfChains(body, findings);
      if (notation.used.has('comments')) warnOfBlocks(tokens, findings);
      if (!tag) warnOfComparison(body, (name) => options.expression !== undefined && start.has(name), findings);
    }
    warnOfEndlessLoops(body, findings);
    warnOfArithmetic(this, notation, findings);
    if (hasInput && !this.reads) findings.warn({ message: 'this program reads nothing, so the input is not used' });
    const isUnasked =
      options.notation === undefined || (notation.used.has('layout') && !/layout/i.test(options.notation));
    const note = isUnasked ? notation.note() : undefined;
    return [...(note ? [{ severity: 'note', message: note } as const] : []), ...findings.warnings];
  }

  private override({ location, value, span }: Setting, checker: Checker | undefined): void {
    const { name } = location;
    if (!this.locations.includes(name))
      throw usageError(
        `--set ${textOf(span)}: the program has no location ${quoted(name)}`,
        offer(name, this.locations),
      );
    const wanted = checker?.typeOf(name);
    if (wanted && wanted !== typeOfConstant(value)) {
      throw usageError(
        `--set ${textOf(span)}: ${quoted(name)} has type \`${wanted}\`, but ${showConstant(value, 60)} has type \`${typeOfConstant(value)}\``,
      );
    }
    checker?.declare(location, typeOfConstant(value), span);
    this.start.set(name, value);
  }

  /** `name :: type` for each location and the program. */
  signatures(): string[] {
    if (!this.types) return [];
    return [...this.types.locations, ['program', this.types.body]].map(([name, type]) => `${name} :: ${type}`);
  }

  /** The same program, where `&&` and `||` evaluate both of their operands. */
  strictly(): ImpProgram {
    return Object.assign(Object.create(this), { body: withStrictConnectives(this.body) });
  }

  /** An expression typed into the debugger, in the program's notation. */
  expression(source: Source, isCondition: boolean): { phrase: Phrase; type: string } {
    const findings = new Findings();
    const phrase = new Text(wholeOf(source), this.notation.forQuestions(), this.locations, findings).program().body;
    const command = [...preorder(phrase, childrenOf)].find(isCommand);
    if (command)
      findings.error({
        message: 'this is a command, and only an expression has a value',
        span: command.span,
        hint: 'to compare, write `=`',
      });
    const checker = new Checker(findings);
    for (const location of locationsIn(phrase)) {
      const { name, span } = location;
      const declared = this.types?.locations.get(name);
      if (declared) checker.declare(location, declared, span);
      else if (!this.locations.includes(name))
        findings.error({
          message: `the program has no location ${quoted(name)}`,
          span,
          hint: offer(name, this.locations),
        });
    }
    findings.throwIfAny();
    if (!this.types) return { phrase, type: 'unknown (--untyped)' };
    if (isCondition) checker.check(phrase, 'bool', 'the condition');
    const type = isCondition ? 'bool' : checker.infer(phrase);
    findings.throwIfAny();
    return { phrase, type };
  }
}
