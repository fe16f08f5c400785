import { version } from '../../package.json';
import { failureIn } from '../source/diagnostic.ts';
import { reportAll } from '../source/report.ts';
import { Arguments } from './arguments.ts';
import { EXIT } from './exit-codes.ts';
import type { Subcommand } from './flags.ts';
import { helpLines } from './help.ts';
import { err, glyphsFor, out } from './output.ts';
import { prepareFor } from './prepare.ts';
import { calculate } from './subcommands/calculate.ts';
import { check } from './subcommands/check.ts';
import { compare } from './subcommands/compare.ts';
import { compile } from './subcommands/compile.ts';
import { completion } from './subcommands/completion.ts';
import { debug } from './subcommands/debug.ts';
import { derive } from './subcommands/derive.ts';
import { exercise } from './subcommands/exercise.ts';
import { grade } from './subcommands/grade.ts';
import { run } from './subcommands/run.ts';
import { test } from './subcommands/test.ts';
import { trace } from './subcommands/trace.ts';
import { unusedIn } from './unused.ts';

/** One that returns a number chooses the exit code. */
const HANDLERS: Readonly<Record<Subcommand, (args: Arguments) => unknown>> = {
  debug,
  run,
  trace,
  calculate,
  compile,
  derive,
  check,
  practice: debug,
  compare,
  exercise,
  grade,
  test,
  completion,
};

async function main(argv: readonly string[]): Promise<number> {
  err.glyphs = out.glyphs = argv.includes('--ascii') ? 'ascii' : glyphsFor(process.env);
  const args = new Arguments(argv);
  if (args.has('help') || args.has('version')) {
    out.lines(args.has('help') ? helpLines(args.subcommand) : [version]);
    return EXIT.done;
  }
  err.lines(reportAll(unusedIn(args)));
  await prepareFor(args.files, args);
  const code = await HANDLERS[args.subcommand](args);
  return typeof code === 'number' ? code : EXIT.done;
}

function explain(error: unknown): [lines: string[], code: number] {
  try {
    const { diagnostics, kind } = failureIn(error);
    return [reportAll(diagnostics), EXIT[kind]];
  } catch {
    const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
    const hint = '  hint: this is a fault in secd-debug, not in your program; please report it';
    return [process.env.SECD_DEBUG_STACK ? stack.split('\n') : [`internal error: ${message}`, hint], EXIT.internal];
  }
}

function fail(error: unknown): never {
  const [lines, code] = explain(error);
  // Registered last, so that it comes after the full screen has put the terminal back.
  process.on('exit', () => err.lines(lines));
  process.exit(code);
}

process.on('uncaughtException', fail);
main(process.argv.slice(2)).then((code) => process.exit(code), fail);
