import { once } from '../base/collections.ts';
import type { Choices } from '../debugger/host.ts';
import type { HaskellOptions, Supply } from '../haskell/program.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import type { FunOptions } from '../haskell/to-fun/read.ts';
import { ImpProgram } from '../imp/program.ts';
import { hasHaskell } from '../machines/on-demand.ts';
import { machinesFor, type Program, requireDialect } from '../machines/registry.ts';
import { caught, Failure } from '../source/diagnostic.ts';
import { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { refuseForeignFlags, refuseInputToFun } from './foreign-flags.ts';
import { looksHaskell } from './guess-language.ts';
import { readHaskell, requireTranslation, translationOf } from './haskell-reading.ts';
import { givenInput, standardInput } from './input.ts';
import { languageOf, namedLanguage } from './language.ts';
import { readLisp } from './lisp-reading.ts';
import { needsFunItself, type Opening, prefersHaskell, requiredReading } from './machine-choice.ts';

/** What a subcommand may add to the command line's say in how a file is read. */
interface Circumstances extends Pick<HaskellOptions, 'filesRead' | 'input' | 'isUnshown' | 'files'> {
  readonly opening?: Opening;
  /** In place of `--args`. */
  readonly lispArguments?: Source;
}

/** A FUN or Haskell file can be read in two ways: as FUN, which has a part of Haskell, or as Haskell itself. */
function readFunOrHaskell(
  source: Source,
  language: 'fun' | 'haskell',
  options: FunOptions,
  args: Arguments,
  choices: Choices,
  { opening, ...surroundings }: Omit<Circumstances, 'lispArguments'>,
): Program {
  const [{ expression }, { input = [], machine }] = [options, choices];
  const translation = once(() => translationOf(source, expression));
  function asHaskell(mayTranslate: boolean): Program {
    const supply = (): Supply => (input.length > 0 ? givenInput(input, true) : standardInput());
    const given = { expression, input: supply, programArguments: args.all('arg'), ...surroundings };
    return readHaskell(source, given, translation, mayTranslate);
  }
  function asFun(): FunProgram {
    if (language === 'haskell' && needsFunItself(args))
      return requireTranslation(source, options, args.has('core') ? '--core is' : 'there are derivations');
    if (language === 'fun') refuseInputToFun(args, choices);
    return new FunProgram(source, { ...options, haskell: language === 'haskell' });
  }

  const required = requiredReading(args, machine);
  if (required) return required === 'haskell' ? asHaskell(false) : asFun();
  if (language === 'haskell')
    return prefersHaskell(source, args, opening, translation) ? asHaskell(true) : (translation() ?? asHaskell(true));
  if (namedLanguage(source.name, args) || !hasHaskell() || !looksHaskell(source)) return asFun();
  // A file whose name says nothing is FUN if it can be.
  const fun = caught(asFun);
  return fun instanceof Failure ? asHaskell(true) : fun;
}

/** `choices.machine` decides how a Haskell file is read, so give `loadMachine` the same. Call `prepareFor` first. */
export function programOf(source: Source, args: Arguments, choices: Choices, more: Circumstances = {}): Program {
  const { machine, settings, input, program } = choices;
  const { lispArguments, ...circumstances } = more;
  const expression = choices.expression === undefined ? undefined : new Source('--eval', choices.expression);
  const language = languageOf(source.name === '--eval' && expression ? expression : source, args);
  const dialect = args.text('dialect');
  // It is for the machines that the command line names, whichever the debugger has moved on to.
  if (dialect) requireDialect([...args.all('machine'), machine ?? machinesFor(language)[0]], dialect);
  refuseForeignFlags(language, args, choices);

  const options = { expression, untyped: args.has('untyped'), course: args.has('course') };
  if (language === 'lisp') return readLisp(source, expression, args, lispArguments);
  if (language !== 'imp') return readFunOrHaskell(source, language, options, args, choices, circumstances);
  const [zero, notation] = [args.has('zero'), args.text('notation')];
  return new ImpProgram(source, { ...options, settings, input, program, dialect, zero, notation });
}
