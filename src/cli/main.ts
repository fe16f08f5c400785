import { version } from '../../package.json';
import { failureIn } from '../source/diagnostic.ts';
import { reportAll } from '../source/report.ts';
import { Arguments } from './arguments.ts';
import { EXIT } from './exit-codes.ts';
import type { Subcommand } from './flags.ts';
import { err, glyphsFor, out } from './output.ts';
import { prepareFor } from './prepare.ts';
import { unusedIn } from './unused.ts';

/** One that returns a number chooses the exit code. */
type Handler = (args: Arguments) => unknown;

/** Each is loaded only when it is asked for. */
const HANDLERS: Readonly<Record<Subcommand, () => Promise<Handler>>> = {
  debug: async () => (await import('./subcommands/debug.ts')).debug,
  run: async () => (await import('./subcommands/run.ts')).run,
  trace: async () => (await import('./subcommands/trace.ts')).trace,
  calculate: async () => (await import('./subcommands/calculate.ts')).calculate,
  compile: async () => (await import('./subcommands/compile.ts')).compile,
  derive: async () => (await import('./subcommands/derive.ts')).derive,
  check: async () => (await import('./subcommands/check.ts')).check,
  practice: async () => (await import('./subcommands/debug.ts')).debug,
  compare: async () => (await import('./subcommands/compare.ts')).compare,
  exercise: async () => (await import('./subcommands/exercise.ts')).exercise,
  grade: async () => (await import('./subcommands/grade.ts')).grade,
  test: async () => (await import('./subcommands/test.ts')).test,
  completion: async () => (await import('./subcommands/completion.ts')).completion,
};

async function main(argv: readonly string[]): Promise<number> {
  err.glyphs = out.glyphs = argv.includes('--ascii') ? 'ascii' : glyphsFor(process.env);
  const args = new Arguments(argv);
  if (args.has('help') || args.has('version')) {
    out.lines(args.has('help') ? (await import('./help.ts')).helpLines(args.subcommand) : [version]);
    return EXIT.done;
  }
  err.lines(reportAll(unusedIn(args)));
  await prepareFor(args.files, args);
  const handler = await HANDLERS[args.subcommand]();
  const code = await handler(args);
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
