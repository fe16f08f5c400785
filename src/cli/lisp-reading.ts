import { henderson, type Program } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';

// What only FUN, IMP or Haskell has. Released programs that start with a bracket must stay what they were.
const NOT_LISP = /\b(then|in|where|do)\b|:=|->|^\(\*.*\*\)|`/s;
const FORM = /^\([\s(]*(lambda|letrec|let|if|quote|car|cdr|cons|atom|eq|leq|add|sub|mul|defun|define)[\s(']/i;
const BOOK_FORM = /^\(\s*(DIV|REM)\s*[(\d']|^\(\s*null\s*'/;
const OPERATOR = /^\(\s*([-+*/<>=]|<=|>=)\s+(\d+\s+[\d(]|\(\s*([-+*/]|[a-z]+)\s)/;
const MNEMONICS = /^\(?\s*(NIL\s+|LDF\s*|DUM\s+)*(LDC\s|LD\s*\(|LDF\s*\(|STOP\s*\))|^\(\s*\w+\s[^=]*\b(LDC|STOP)\b/i;
const NUMBERS = /^\([\s(]*\d+(\s+(\d|NIL\b|[A-Z]+\s+\d)|\s*\()|^\(\s+21\s+\)/;

/** For a file whose name says nothing. */
export function looksLisp({ text }: Source): boolean {
  const start = text.slice(0, 20_000);
  const code = start.replace(/;.*/g, '').trim();
  const hasComment = /^\s*;/.test(start) && code.startsWith('(');
  const hasOpcodes = /^\(\s*(DUM|NIL|LD[CF]?)[\s(]/.test(code) && /\b(LD[CF]|RTN|STOP)[\s()]/.test(code);
  if (hasComment || hasOpcodes || /^\([\s(]*(letrec|lambda)[\s(]/i.test(code)) return true;
  if (NOT_LISP.test(code) || (/^[^(]/.test(code) && code.includes('='))) return false;
  return [FORM, BOOK_FORM, OPERATOR, MNEMONICS, NUMBERS].some((pattern) => pattern.test(code));
}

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
