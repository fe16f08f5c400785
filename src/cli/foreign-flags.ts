import type { Choices } from '../debugger/host.ts';
import type { Language } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';

export const LISP_FLAGS = ['args', 'args-file', 'numeric'];
const NOT_FOR_LISP = ['set', 'zero', 'input', 'arg', 'notation', 'course', 'core', 'lazy'];

function refuseImpFlags(args: Arguments, { settings, program }: Choices, language: string): void {
  const flag = settings.length > 0 ? 'set' : args.has('zero') && 'zero';
  if (flag)
    throw usageError(`--${flag} is for IMP: a ${language} program has no state`, '--eval runs another expression');
  if (args.has('notation'))
    throw usageError('--notation is for IMP', "for Haskell's reading of a FUN file, use --lang hs");
  if (program !== undefined && program !== 1)
    throw usageError(`there is no program ${program}`, `a ${language} file is one program`);
}

/** Throws if a flag belongs to another language. */
export function refuseForeignFlags(language: Language, args: Arguments, choices: Choices): void {
  if (language === 'lisp') {
    const isForImp = choices.settings.length > 0 || args.has('zero') || (choices.program ?? 1) !== 1;
    if (isForImp) refuseImpFlags(args, choices, 'LispKit');
    const flag = NOT_FOR_LISP.find((name) => args.has(name));
    if (flag) throw usageError(`--${flag} is not for the henderson machine`, '--args gives a program its arguments');
    return;
  }
  const flag = LISP_FLAGS.find((name) => args.has(name));
  const hint = language === 'haskell' ? 'for getArgs, use --arg' : undefined;
  if (flag) throw usageError(`--${flag} is for the henderson machine`, hint);
  if (language !== 'imp') refuseImpFlags(args, choices, language === 'haskell' ? 'Haskell' : 'FUN');
  else if (args.has('arg')) throw usageError('--arg is for Haskell', 'for IMP, use --set or --input');
}

/** Apart from the rest, since a file that seems to be FUN may yet be read as Haskell. */
export function refuseInputToFun(args: Arguments, { input }: Choices): void {
  if (args.has('arg')) throw usageError('--arg is for Haskell: a FUN program has no arguments');
  if (input?.length)
    throw usageError('--input is for IMP and Haskell: a FUN program reads nothing', '--eval runs another expression');
}
