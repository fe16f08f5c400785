import { once } from '../../../base/collections.ts';
import type { Limits } from '../../../base/limits.ts';
import { keepArraysYoung } from '../../../base/memory.ts';
import type { Choices } from '../../../debugger/host.ts';
import type { HaskellOptions } from '../../../haskell/program.ts';
import type { Machine } from '../../../machines/machine.ts';
import { haskell, loadHaskell } from '../../../machines/on-demand.ts';
import { loadMachine, type Program } from '../../../machines/registry.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { Source } from '../../../source/source.ts';
import type { Arguments } from '../../arguments.ts';
import { givenInput } from '../../input.ts';
import { languageOf } from '../../language.ts';
import { choicesIn, limitsIn } from '../../load.ts';
import { programOf } from '../../program-of.ts';
import { FunSubject } from './fun/subject.ts';
import { ImpSubject } from './imp.ts';
import { LispSubject } from './lisp.ts';
import { filesFor, type Lecturers, type Work } from './shelves.ts';
import { ANY_EFFORT, type Effort, type Model, type Subject } from './subject.ts';

export type Opened = Subject | ImpSubject | LispSubject;

type HaskellMarking = typeof import('./haskell/subject.ts');

/**
 * Asks a Haskell program first as it is. What GHC would refuse and the translation to FUN accepts still has its answer:
 * with `Int` taken for `Integer`, or failing that from the translation.
 */
function withLeniency(
  strict: Subject,
  lenient: () => Subject | Failure,
  translation: () => Subject,
  mayTranslate: boolean,
): Subject {
  function asking<Result>(expression: Source, ask: (subject: Subject) => Result): Result {
    const first = caught(() => ask(strict));
    if (!(first instanceof Failure)) return first;
    const isRefused = (outcome: unknown): boolean => outcome instanceof Failure && outcome.kind === 'program';
    if (!isRefused(first) || translation().faults.length > 0) throw first;
    const second = lenient();
    const answer = second instanceof Failure ? undefined : caught(() => ask(second));
    if (answer instanceof Failure && !isRefused(answer)) throw answer;
    if (answer !== undefined && !(answer instanceof Failure)) return answer;
    if (caught(() => translation().typeOf(expression)) instanceof Failure) throw first;
    return ask(translation());
  }
  return {
    source: strict.source,
    spelling: strict.spelling,
    faults: strict.faults,
    declared: strict.declared,
    evaluate(expression, effort) {
      const found = caught(() => asking(expression, (subject) => subject.evaluate(expression, effort)));
      if (!(found instanceof Failure)) return found;
      // The machines count steps differently, and the limit was first set for the translation.
      const mayFit = mayTranslate && found.message.startsWith('the step limit') && translation().faults.length === 0;
      const eager = mayFit ? caught(() => translation().evaluate(expression, effort)) : found;
      if (eager instanceof Failure) throw found;
      return eager;
    },
    typeOf: (expression) => asking(expression, (subject) => subject.typeOf(expression)),
    quickCheck: (property: Source, effort: Effort) =>
      asking(
        property,
        (subject) => (subject.quickCheck ? subject : strict).quickCheck?.(property, effort) ?? { steps: 0 },
      ),
    withConstructors: (expression, hasFixities) => strict.withConstructors(expression, hasFixities),
    names: () => strict.names(),
  };
}

/** Loads submissions, and the programs that the lecturer's own expressions are read in. */
export class Opener {
  private marking: HaskellMarking | undefined;
  private modelProgram: Program | Failure | undefined;
  private readonly limits: Limits;

  constructor(
    private readonly args: Arguments,
    private readonly lecturers: Lecturers,
  ) {
    this.limits = limitsIn(args);
  }

  /** So that nobody's time is spent on reading the Prelude. */
  async loadHaskell(): Promise<void> {
    await loadHaskell();
    keepArraysYoung();
    this.marking = await import('./haskell/subject.ts');
    this.marking.standardHaskell().evaluate(new Source('expression', '[1 + 1]'), ANY_EFFORT);
  }

  private readonly standardFun = once(() => {
    const load = (source: Source): Machine =>
      loadMachine(programOf(source, this.args.only(), { settings: [] }), this.limits);
    return new FunSubject(new Source('expected.fun', 'in 0'), false, load);
  });

  /** Programs with no declarations. An expected value may be in FUN's notation, whatever the submission's language. */
  standards(spelling: Subject['spelling']): Subject[] {
    const inHaskell = this.marking ? [this.marking.standardHaskell()] : [];
    return spelling === 'haskell' ? [...inHaskell, this.standardFun()] : [this.standardFun(), ...inHaskell];
  }

  /** An IMP phrase by itself. */
  phrase(text: string): ImpSubject {
    const source = new Source('expected.imp', text);
    const flags = this.args.only('notation', 'zero');
    return new ImpSubject((settings) => loadMachine(programOf(source, flags, { settings }), this.limits));
  }

  open(work: Work, model?: Model | 'lecturer', set?: readonly string[]): Opened {
    const { args, limits, marking } = this;
    const source = new Source(work.name, work.text);
    const [language, chosen] = [languageOf(source, args), choicesIn(args)];
    const options: HaskellOptions = {
      files: filesFor(work, this.lecturers),
      isUnshown: true,
      input: () => givenInput(args.all('input'), true),
    };
    const load = (text: Source, choices: Partial<Choices>): Machine =>
      loadMachine(programOf(text, args, { ...chosen, ...choices }), limits, choices.machine ?? chosen.machine);
    if (language === 'imp') return new ImpSubject((settings) => load(source, { settings }));
    if (language === 'lisp')
      return new LispSubject(
        ({ expression, args: lispArguments }) => programOf(source, args, { ...chosen, expression }, { lispArguments }),
        limits,
        set,
      );

    // The file's own program expression is not needed, and may be missing or wrong.
    const program = caught(() => programOf(source, args, { ...chosen, expression: '0' }, options));
    if (model === 'lecturer') this.modelProgram = program;
    const lender = model === 'lecturer' ? undefined : model;
    const machine = chosen.machine === undefined || chosen.machine === 'haskell' ? 'secd' : chosen.machine;
    const loadFun = (text: Source): Machine => load(text, { expression: '0', machine });
    const asFun = (whole?: Machine | Failure): Subject =>
      new FunSubject(source, language === 'haskell', loadFun, whole, lender);
    const isTranslated = args.has('course') || args.has('untyped') || machine === chosen.machine;
    if (program instanceof Failure && !isTranslated && (language === 'haskell' || chosen.machine)) throw program;
    if (program instanceof Failure) return asFun(program);
    if (program.language !== 'haskell' || !marking)
      return asFun(caught(() => loadMachine(program, limits, chosen.machine)));

    const { modelProgram } = this;
    const isHaskell = !(modelProgram instanceof Failure) && modelProgram?.language === 'haskell';
    const reader =
      model === 'lecturer' ? model : model && isHaskell ? { program: modelProgram, own: model.own } : undefined;
    const lenient = once(() =>
      caught(() => {
        const leniency = { names: true, integers: true };
        return new marking.HaskellSubject(
          new (haskell().HaskellProgram)(source, { ...program.options, leniency }),
          limits,
          reader,
        );
      }),
    );
    return withLeniency(
      new marking.HaskellSubject(program, limits, reader),
      lenient,
      once(asFun),
      !args.has('machine') && model === undefined,
    );
  }
}
