import { PRINTED_STEPS } from '../../base/limits.ts';
import { eagerSemantics, goalOf as funGoal } from '../../fun/semantics/eager.ts';
import { goalOf as lazyGoal, lazySemantics } from '../../fun/semantics/lazy.ts';
import { funTypingDerivation } from '../../haskell/to-fun/types/derivation.ts';
import { goalOf as impGoal, impSemantics } from '../../imp/semantics/big-step.ts';
import { impTypingDerivation } from '../../imp/types/derivation.ts';
import type { Program } from '../../machines/registry.ts';
import type { Derivation } from '../../proof/derivation.ts';
import { derivationJson } from '../../proof/json.ts';
import { derivationLatex } from '../../proof/latex.ts';
import { derive as prove } from '../../proof/search.ts';
import { derivationText } from '../../proof/text.ts';
import { programError, usageError } from '../../source/diagnostic.ts';
import type { Arguments } from '../arguments.ts';
import { formatIn } from '../format.ts';
import { limitsIn, machineFor, readProgram } from '../load.ts';
import { out } from '../output.ts';
import { Stretch } from '../stretch.ts';
import { derivesOneStep } from '../unused.ts';

const PIPE_WIDTH = 100;

/** The derivation of the one step that leads on from step `--from`. */
function transitionOf(program: Program, args: Arguments): Derivation {
  const limits = limitsIn(args);
  const machine = machineFor(program, args, limits);
  const from = args.count('from') ?? 0;
  const stretch = new Stretch(machine, [from, Infinity], limits.maxSteps);
  const [{ config, halt }] = stretch.steps;
  const derivation = halt ? undefined : machine.transitions?.derivationAt(config);
  if (derivation) return derivation;
  throw (
    stretch.failure ?? usageError(`there is no step from ${from}: the run finishes there`, 'steps are counted from 0')
  );
}

function derivationOf(program: Program, args: Arguments): Derivation {
  if (derivesOneStep(args)) return transitionOf(program, args);
  if (args.has('from')) throw usageError('--from picks one small step', 'add --machine small-step');
  const { maxSteps, maxDepth } = limitsIn(args, PRINTED_STEPS);
  if (program.language === 'imp') {
    const misplaced = ['lazy', 'function'].find((flag) => args.has(flag));
    if (misplaced) throw usageError(`--${misplaced} is for FUN: IMP has no functions`);
    return args.has('typing')
      ? impTypingDerivation(program)
      : prove(impSemantics(program.locations), impGoal(program.body, program.start, true, program.channels), maxSteps);
  }
  if (program.language === 'lisp') throw usageError('there are no derivations for LispKit', '`trace` prints its steps');
  if (program.language === 'haskell')
    throw usageError('there is no derivation for a program that needs the haskell machine', '`trace` prints its steps');
  const { main } = program;
  if (program.idle && !args.has('function')) throw programError(program.idle);
  if (args.has('typing')) return funTypingDerivation(program, args.text('function'));
  return args.has('lazy')
    ? prove(lazySemantics, lazyGoal(program.lazily().main.body), maxSteps)
    : prove(eagerSemantics(maxDepth), funGoal(main.body, main), maxSteps);
}

export function derive(args: Arguments): void {
  const format = formatIn(args, 'derive');
  const clash = ['lazy', 'untyped'].find((flag) => args.has('typing') && args.has(flag));
  if (clash) throw usageError(`--typing and --${clash} cannot go together`);
  if (args.has('function') && !args.has('typing'))
    throw usageError('--function goes with --typing', 'to derive a call, use --eval');
  const width = args.count('width') ?? (process.stdout.columns || PIPE_WIDTH);
  const derivation = derivationOf(readProgram(args), args);
  if (format === 'json') {
    for (const piece of derivationJson(derivation)) out.raw(piece);
    out.lines(['']);
  } else if (format === 'latex') out.lines(derivationLatex(derivation, args.has('standalone')));
  else out.lines(derivationText(derivation, { width, respell: (text) => out.respell(text) }));
}
