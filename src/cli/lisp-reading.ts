import { henderson } from '../machines/on-demand.ts';
import type { Program } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';

// A pipe can be read only once, however many programs are given these arguments.
const piped = new Map<string, Source>();

function argumentsIn(args: Arguments): Source | undefined {
  const [text, path] = [args.text('args'), args.text('args-file')];
  if (text !== undefined && path !== undefined) throw usageError('--args and --args-file cannot go together');
  if (path === undefined) return text === undefined ? undefined : new Source('--args', text);
  const source = piped.get(path) ?? readSource(path);
  if (path === '-' || path.startsWith('/dev/')) piped.set(path, source);
  return source;
}

/** Object code or source for Henderson's machine. `given` stands in for the command line's arguments. */
export function readLisp(source: Source, expression: Source | undefined, args: Arguments, given?: Source): Program {
  const lang = args.text('lang');
  return new (henderson().LispProgram)(source, {
    kind: lang === 'secd' || lang === 'lisp' ? lang : undefined,
    dialect: args.text('dialect'),
    args: given ?? argumentsIn(args),
    expression,
    untyped: args.has('untyped'),
  });
}
