import { extname } from 'node:path';
import {
  ALBERTA,
  type Choice,
  DIALECTS,
  type Dialect,
  type DialectName,
  foreignTo,
  LISPKIT,
  noteOf,
  type Sign,
  signedFor,
} from '../../lisp/dialect.ts';
import { Parser } from '../../lisp/parse.ts';
import { type Datum, listDatum, onlyOne, readAll } from '../../lisp/read.ts';
import type { Sexp } from '../../lisp/sexp.ts';
import { type Expr, isFunction, namesIn, type Scope } from '../../lisp/tree.ts';
import { type Diagnostic, Findings, programError, usageError } from '../../source/diagnostic.ts';
import { type Source, spanning, textOf, wholeOf } from '../../source/source.ts';
import { type Instruction, Op, type Place, showObjectCode } from './code.ts';
import { compile } from './compile.ts';
import { isObjectCode, readObjectCode } from './object-code.ts';

export interface LispOptions {
  /** As given to --lang: object code or source. */
  readonly kind?: 'secd' | 'lisp';
  readonly dialect?: string;
  /** The arguments, one S-expression each. */
  readonly args?: Source;
  /** Run in place of the program; for source, within its outermost blocks. */
  readonly expression?: Source;
  readonly untyped?: boolean;
}

const LISPKIT_NAMES = ['.lso', '.lks', '.lob', '.lkc'];

/** Object code for Henderson's machine, or source compiled to it. */
export class LispProgram {
  readonly language = 'lisp';
  readonly sources: readonly Source[];
  readonly dialect: Dialect;
  readonly code: Instruction;
  /** What the run starts with on S, if anything. */
  readonly args: readonly Sexp[] | undefined;
  /** For source: what it means, which is this expression, applied to `args` if `isApplied`. */
  readonly meaning?: { readonly body: Expr; readonly isApplied: boolean };
  readonly warnings: readonly Diagnostic[];
  private readonly findings = new Findings();
  private readonly notes: Diagnostic[] = [];

  constructor(
    readonly source: Source,
    private readonly options: LispOptions = {},
  ) {
    const { findings } = this;
    const { expression, kind, untyped = false } = options;
    const file = readAll(source, findings);
    const typed = expression && readAll(expression, findings);
    const data = typed ?? file;
    if (data.length === 0)
      throw programError({ message: 'there is no program here', span: wholeOf(expression ?? source) });
    this.sources = expression ? [source, expression] : [source];
    const args = options.args && readAll(options.args, findings);
    const span = spanning(data[0].span, data[data.length - 1].span);
    const place: Place = { routine: { name: 'program', span, isPart: false }, scope: null };
    const isNamedCode = /\.(lob|lkc)$/i.test(source.name);

    if (kind ? kind === 'secd' : isObjectCode(data, isNamedCode)) {
      const signs: Sign[] = args
        ? [{ dialect: LISPKIT, what: 'arguments on S at the start', hint: 'leave out --args' }]
        : [];
      // The brackets around the whole code may be left out.
      const datum = /^[([]/.test(textOf(data[0].span)) ? data : [listDatum(data, span)];
      const choose = (found: readonly Sign[], guess: () => Choice): Dialect => this.choose([...found, ...signs], guess);
      ({ code: this.code, dialect: this.dialect } = readObjectCode(datum, place, { findings, untyped, choose }));
    } else {
      if (typed && isObjectCode(file, isNamedCode))
        throw usageError('--eval cannot use object code, which has no names', '--args gives it arguments');
      const parser = new Parser(findings);
      const parse = (all: readonly Datum[], within?: Expr): Expr => {
        const datum = onlyOne(
          all,
          'is there a `)` too many? A program is one expression: definitions go in a `letrec`, and arguments in --args',
        );
        return within ? inBlocks(within, (scope) => parser.parse(datum, scope)) : parser.parse(datum);
      };
      const written = parse(data, typed && file.length > 0 ? parse(file) : undefined);
      const isQuery = typed !== undefined && file.length > 0 && !args;
      this.dialect = this.choose(parser.signs, () => guessFor(written, parser.isBookText, args !== undefined));
      const isApplied = this.dialect === LISPKIT && !isQuery;
      const operands = args?.map(({ value }): Expr => ({ kind: 'constant', value, span })) ?? [];
      const body: Expr = args && !isApplied ? { kind: 'call', fn: written, operands, span } : written;
      const last = this.dialect === ALBERTA ? [] : isApplied ? [Op.AP, Op.STOP] : [Op.STOP];
      this.meaning = { body, isApplied };
      this.code = compile(body, this.dialect, place, last);
    }
    findings.throwIfAny();
    this.args = this.dialect === LISPKIT ? (args ?? []).map(({ value }) => value) : undefined;
    this.warnings = [...this.notes, ...findings.warnings];
  }

  /** By --dialect, by what only one of them allows, by the file's name, or else by `guess`. */
  private choose(signs: readonly Sign[], guess: () => Choice): Dialect {
    const given = this.options.dialect && DIALECTS[this.options.dialect as DialectName];
    if (given) {
      for (const fault of foreignTo(given, signs)) this.findings.error(fault);
      return given;
    }
    const extension = extname(this.source.name);
    const isNamed = LISPKIT_NAMES.includes(extension.toLowerCase());
    const choice =
      signedFor(signs) ?? (isNamed ? { dialect: LISPKIT, because: `its name ends in ${extension}` } : guess());
    this.notes.push(noteOf(choice));
    return choice.dialect;
  }

  /** Those that `--eval` can use. */
  get outermostNames(): string[] {
    return [...namesIn(blocksOf(this.meaning?.body).at(-1)?.scope ?? null)];
  }

  get isFunction(): boolean {
    return this.meaning !== undefined && isFunction(this.meaning.body);
  }

  /** It has no types. */
  signatures(): string[] {
    return [];
  }
}

/** Source means the same in both dialects, but only one applies the program to arguments. */
function guessFor(program: Expr, isBookText: boolean, hasArguments: boolean): Choice {
  if (hasArguments) return { dialect: LISPKIT, because: 'the program has arguments' };
  if (isFunction(program)) return { dialect: LISPKIT, because: 'the program is a function' };
  if (isBookText) return { dialect: LISPKIT, because: "it is written as in Henderson's book" };
  return { dialect: ALBERTA, because: 'the program is an expression, with no arguments' };
}

type Block = Extract<Expr, { values: unknown }>;

/** The blocks around its body, outermost first. */
function blocksOf(program: Expr | undefined): Block[] {
  const blocks: Block[] = [];
  for (let inner = program; inner?.kind === 'let' || inner?.kind === 'letrec'; inner = inner.body) blocks.push(inner);
  return blocks;
}

/** The program with another body inside those. */
function inBlocks(program: Expr, bodyIn: (scope: Scope | null) => Expr): Expr {
  const blocks = blocksOf(program);
  return blocks.reduceRight<Expr>((body, block) => ({ ...block, body }), bodyIn(blocks.at(-1)?.scope ?? null));
}

/** The code with the book's numbers for its opcodes. */
export function numericListing({ code, dialect }: LispProgram): string {
  if (dialect === LISPKIT) return showObjectCode(code, Infinity, true);
  throw usageError(
    'only the lispkit dialect has numbers for its opcodes',
    'leave out --numeric, or use --dialect lispkit',
  );
}
