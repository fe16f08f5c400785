import { type Constant, showConstant } from '../base/constant.ts';
import { offer } from '../base/suggest.ts';
import { quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import { type Diagnostic, Failure, Findings, usageError } from '../source/diagnostic.ts';
import { Source, textOf } from '../source/source.ts';
import { requireCourseGrammar } from './course.ts';
import { parseModule, parsePhrase, parseSettings } from './parse.ts';
import {
  childrenOf,
  isCommand,
  type Location,
  type Module,
  type Phrase,
  type Setting,
  type Storable,
  type Type,
} from './syntax.ts';
import { Checker, typeOfConstant } from './typing.ts';

export interface ImpOptions {
  /** Stands in for the program. */
  readonly expression?: Source;
  readonly untyped?: boolean;
  /** Each as given to `--set`. */
  readonly settings?: readonly string[];
  /** Whether to refuse all that is not in the course's grammar. */
  readonly course?: boolean;
}

function* locationsIn(phrase: Phrase): Generator<Location> {
  for (const part of preorder(phrase, childrenOf)) {
    if (part.kind === 'location') yield part;
    if (part.kind === 'assign') yield part.target;
  }
}

function parseGiven(text: string): Setting[] {
  try {
    return parseSettings(new Source('--set', text));
  } catch (error) {
    throw error instanceof Failure && error.kind === 'program' ? new Failure('usage', error.diagnostics) : error;
  }
}

/** An IMP file that has been parsed and type-checked, with its starting state. */
export class ImpProgram {
  readonly language = 'imp';
  readonly module: Module;
  readonly body: Phrase;
  readonly warnings: readonly Diagnostic[];
  /** Every location that the program mentions, by name. */
  readonly locations: readonly string[];
  readonly start = new Map<string, Constant>();
  /** Absent when the type check was skipped. */
  readonly types: { readonly body: Type; readonly locations: ReadonlyMap<string, Storable> } | undefined;

  constructor(
    readonly source: Source,
    readonly options: ImpOptions = {},
  ) {
    const findings = new Findings();
    const given = (options.settings ?? []).flatMap(parseGiven);
    this.module = parseModule(
      source,
      findings,
      given.map(({ location }) => location.name),
      options.expression,
    );
    const { settings, signatures, body } = this.module;
    this.body = body;
    if (options.course) requireCourseGrammar(body);
    const mentioned = [...[...settings, ...signatures].map(({ location }) => location), ...locationsIn(body)];
    this.locations = [...new Set(mentioned.map(({ name }) => name))].sort();

    for (const { location, value } of settings) {
      if (this.start.has(location.name))
        findings.error({
          message: `${quoted(location.name)} is given two starting values`,
          span: location.span,
          hint: 'delete one',
        });
      this.start.set(location.name, value);
    }
    const checker = options.untyped ? undefined : new Checker(findings);
    for (const { location, type, span } of signatures) checker?.declare(location, type, span);
    for (const { location, value, span } of settings) checker?.declare(location, typeOfConstant(value), span);
    const type = checker?.infer(body);
    findings.throwIfAny();
    for (const setting of given) this.override(setting, checker);
    if (checker && type) {
      const locations = new Map(this.locations.map((name) => [name, checker.typeOf(name) ?? 'int']));
      this.types = { body: body.kind === 'location' ? (locations.get(body.name) ?? type) : type, locations };
    }
    if (
      body.kind === 'op' &&
      body.left.kind === 'location' &&
      !this.start.has(body.left.name) &&
      /^[^=!<>]*=[^=]/.test(textOf(body.span))
    ) {
      findings.warn({
        message: 'this program is a comparison, not an assignment',
        span: body.span,
        hint: `to assign, write \`${body.left.name} := …\``,
      });
    }
    this.warnings = findings.warnings;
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

  /** An expression typed into the debugger. */
  expression(source: Source, isCondition: boolean): { phrase: Phrase; type: string } {
    const findings = new Findings();
    const phrase = parsePhrase(source, this.locations, findings);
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
