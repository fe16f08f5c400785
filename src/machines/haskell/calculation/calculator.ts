import { once, take } from '../../../base/collections.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import type { Calculating, Calculator, Expression } from '../../calculation.ts';
import type { Stepper } from '../../machine.ts';
import { cutAround } from '../../readings.ts';
import { stepOnce } from '../../run.ts';
import type { HaskellConfig } from '../config.ts';
import type { Setting } from '../registers.ts';
import { Ahead, wrapsEarly } from './ahead.ts';
import { cutTo } from './cutting.ts';
import type { Style } from './heap.ts';
import { Layout } from './layout.ts';
import { Owners } from './owners.ts';
import { Reductions } from './reductions.ts';
import { Spelling } from './spelling.ts';
import { StackReader } from './stack.ts';
import { ANNOTATED, at, ELLIPSIS } from './term.ts';
import { Typings } from './typing.ts';

/** The run as a calculation in the program's own words. `stepper` is asked for only once the machine is whole. */
export function haskellCalculating(
  program: HaskellProgram,
  setting: Setting,
  stepper: () => Stepper<HaskellConfig>,
): Calculating<HaskellConfig> {
  const { entry, entities } = program;
  const spelling = once(() => new Spelling(program));
  const typings = once(() => new Typings(setting.linker, spelling(), wrapsEarly(stepper())));
  const next = (config: HaskellConfig): HaskellConfig => stepOnce(stepper(), config);
  const printer = entry?.sort === 'shown' && entry.expr.kind === 'apply' ? entry.expr.fn : undefined;
  const shower = once(() =>
    printer?.kind === 'global' ? typings().dictsOf(printer.dictionaries, new Map())[0] : undefined,
  );

  function calculator({
    showsLibrary,
    width,
    isFull,
  }: Parameters<Calculating['calculator']>[0]): Calculator<HaskellConfig> {
    const owners = new Owners(entities, showsLibrary, entry !== undefined && entry.sort !== 'action');
    const ahead = new Ahead(stepper(), owners);
    const style: Style = {
      linker: setting.linker,
      spelling: spelling(),
      typings: typings(),
      owners,
      ahead,
      width,
      isFull,
    };
    const reductions = new Reductions(owners, ahead, style.spelling, next);
    const typing = style.typings.typing('free', style.typings.typeAt(shower()));
    const dict = shower();
    const isShownByProgram = dict !== undefined && owners.isWritten(dict);

    const { expr: first } = stepper().start.node;
    const subject = entry?.sort === 'action' ? first : (entry?.subject ?? first);

    function lineAt(config: HaskellConfig, isFinished: boolean) {
      config.version.visit();
      const reader = new StackReader(style, config);
      return { term: reader.line(config, subject, isFinished), hasRedex: reader.hasRedex, isWhole: reader.isWhole };
    }

    return {
      sites: Array.from({ length: stepper().siteCount - 1 }, (_, index) => index + 1),
      reductionAt(config) {
        if (config.step === 0 && subject.kind === 'let') return { reason: () => 'let', mayBeIdle: true };
        const reduction = reductions.at(config) ?? reductions.finishing(config);
        // The program's own `show` is no part of the calculation of what it shows.
        return reduction && (!isShownByProgram || lineAt(config, false).hasRedex) ? reduction : undefined;
      },
      expressionAt(config, isFinished): Expression {
        const { term, isWhole } = lineAt(config, isFinished);
        const { root, redex } = new Layout({ ...at(term, ANNOTATED), typing }, width, style.spelling, style.typings);
        // A long run lets go of its result as it prints it.
        const isLost = isFinished && entry?.sort === 'shown' && term.shape.pieces[0] === ELLIPSIS;
        const printed = isLost ? take(config.world.transcript.between(0, config.written), 2) : [];
        const before = printed
          .flatMap(({ stream, text }) => (stream === 'output' ? text : []))
          .join('')
          .trimEnd();
        return {
          cutTo: (limit) =>
            before ? cutAround({ before, redex: '', after: '' }, limit) : cutTo(root, redex, limit, isWhole),
        };
      },
    };
  }

  return {
    prepare() {
      setting.notesAsking = true;
    },
    calculator,
  };
}
