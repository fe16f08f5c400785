import { shellWord } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { bareName } from '../../haskell/core/globals.ts';
import { subexpressions } from '../../haskell/core/parts.ts';
import type { Expr } from '../../haskell/core/tree.ts';
import type { HaskellProgram } from '../../haskell/program.ts';
import { caught, Failure } from '../../source/diagnostic.ts';
import { asFileArgument } from '../../source/files.ts';
import { Source, textOf } from '../../source/source.ts';
import type { Call } from './values.ts';
import type { World } from './world.ts';

/** Where QuickCheck has found its smallest counterexample, and is about to test it once more. */
export interface Counterexample {
  /** The call of the library that says so. */
  readonly call: Call;
  /** As `show` writes them; absent if the property generated more than its arguments. */
  readonly args: readonly string[] | undefined;
  readonly step: number;
  readonly world: World;
}

const isNamed = (expr: Expr | undefined, name: RegExp): boolean =>
  expr?.kind === 'global' && name.test(bareName(expr.name));

/** The last argument in a call of such a function, as in `f a last` or `f a $ last`. */
function lastArgument(expr: Expr | undefined, name: RegExp): Expr | undefined {
  if (expr?.kind !== 'apply') return undefined;
  const called = isNamed(expr.fn, /^\$$/) ? expr.args[0] : expr.fn;
  return isNamed(called.kind === 'apply' ? called.fn : called, name) ? expr.args.at(-1) : undefined;
}

/** The body of the lambda in `forAll gen (\x -> …)` or `quickCheck (\x -> …)`. */
export function testIn(expr: Expr): Expr | undefined {
  const test = lastArgument(expr, /^(forAll|property$|(quick|verbose)Check)/);
  return test?.kind === 'function' ? test.clauses[0]?.guards[0]?.body : undefined;
}

/** Whether it means the same away from its place. */
const isClosed = ({ span }: Expr, parts: Iterable<Expr>): boolean =>
  [...parts].every(
    (part) => part.kind !== 'local' || (part.binder.span.start >= span.start && part.binder.span.end <= span.end),
  );

/** The property applied to the values, if that can be read back: a hand-written `show` may write anything. */
function testOf(program: HaskellProgram, { call, args }: Counterexample): string | undefined {
  const property = lastArgument(call.site?.node.expr, /^(quick|verbose)Check/);
  if (!args || !property || !isClosed(property, preorder(property, subexpressions))) return undefined;
  const written = textOf(property.span);
  const isOwnText = [program.source, program.options.expression].includes(property.span.source);
  if (!isOwnText || written.includes('\n')) return undefined;
  const test = [/^[\p{L}\d_'.]+$/u.test(written) ? written : `(${written})`, ...args].join(' ');
  return caught(() => program.query(new Source('--eval', test), 'shown')) instanceof Failure ? undefined : test;
}

/** The flags that repeat this run, as far as the property's last test. */
function replayOf({ options }: HaskellProgram, { step, world }: Counterexample): string[] {
  return [
    ...(options.expression ? ['--eval', options.expression.text] : []),
    ...(options.programArguments ?? []).flatMap((word) => ['--arg', word]),
    ...world.input.linesBefore(world.taken).flatMap((line) => ['--input', line]),
    ...['-x', `goto ${step}`, '-x', 'line'],
  ];
}

/** The command that opens the debugger on it. */
export function debugCommand(program: HaskellProgram, found: Counterexample): string {
  const { name } = program.source;
  const file = name === '--eval' ? [] : [name === '<stdin>' ? '-' : asFileArgument(name)];
  const test = testOf(program, found);
  const flags = test === undefined ? replayOf(program, found) : ['--eval', test];
  return ['secd-debug', ...file, '--machine', 'haskell', ...flags].map(shellWord).join(' ');
}
