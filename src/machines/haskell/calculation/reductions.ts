import { bareName, base } from '../../../haskell/core/globals.ts';
import { calleeOf } from '../../../haskell/core/parts.ts';
import type { Reduction } from '../../calculation.ts';
import { askedOf, isSealed } from '../asked.ts';
import { Form, type Node, type Routine, RUNNING, Test } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { Action, type Asked, type Call, type Closure, callAt, cellAt, type Data, Thunk } from '../values.ts';
import type { Ahead } from './ahead.ts';
import { isOfTransformer, isReturning, isSame, type Owners } from './owners.ts';
import { isAlways } from './progress.ts';
import { clauseText, constantText, generatorText, libraryName, qualifierText } from './reasons.ts';
import type { Spelling } from './spelling.ts';
import { startedConstant } from './stack.ts';

/** The forms whose step never changes what the line says, unless it ends a closed call. */
const SILENT = new Set([
  Form.Variable,
  Form.Overloaded,
  Form.Literal,
  Form.Text,
  Form.Function,
  Form.Construction,
  Form.List,
  Form.Call,
  Form.Apply,
  Form.Let,
  Form.If,
  Form.Seq,
  Form.Case,
  Form.Yield,
  Form.Update,
  Form.Arguments,
]);
/** Those whose step cannot do that either. */
const STAYING = new Set([
  Form.Let,
  Form.If,
  Form.Seq,
  Form.Case,
  Form.Branch,
  Form.AfterSeq,
  Form.Clause,
  Form.Rematch,
  Form.Draw,
  Form.Redraw,
]);

const isFailure = ({ progress, expr }: Node): boolean => !progress && calleeOf(expr) === base('patternFail');

/** Which steps of the machine the calculation counts, and why each is allowed. */
export class Reductions {
  constructor(
    private readonly owners: Owners,
    private readonly ahead: Ahead,
    private readonly spelling: Spelling,
    private readonly next: (config: HaskellConfig) => HaskellConfig,
  ) {}

  at(config: HaskellConfig): Reduction | undefined {
    config.version.visit();
    const constant = startedConstant(config);
    if (constant?.node.scope.isOwn) return { reason: () => constantText(callAt(config).routine) };
    const unfolded = appliedConstant(config);
    if (unfolded) return { reason: () => constantText(unfolded) };
    if (this.isCatching(config)) return { reason: () => 'catch', library: 'catch' };
    const closed = this.owners.running(config);
    if (closed)
      return this.owners.isDriver(closed) || STAYING.has(config.form) ? undefined : this.leaving(config, closed);
    const reason = this.reasonAt(config);
    if (!reason) return undefined;
    const { node, form } = config;
    // What follows `<-` takes its value without a line of its own.
    if (node.scope.isOwn)
      return {
        reason,
        mayBeIdle: node.patterns.some(({ test }) => test === Test.Newtype),
        joins: form === Form.Clause && node.progress?.of.kind === 'function' && node.progress.of.of === 'do',
      };
    const call = callAt(config);
    // `$` only stands for brackets.
    if (call.routine.name === '$' && !this.owners.showsLibrary) return undefined;
    const asked = askedOf(call);
    const isFirst =
      asked?.step === call.step && (form === Form.Clause || form === Form.Rematch) && node.scope.toCall === 0;
    const isHidden = isSealed(call.routine) && call.routine.expr?.kind !== 'primitive';
    const name = asked ? this.nameOf(asked) : call.routine.name;
    const isObscure = isOfTransformer(call.routine) && !this.owners.showsLibrary;
    return {
      reason: isHidden || isObscure ? () => name : reason,
      library: name,
      joins: isHidden || (!this.owners.showsLibrary && !isFirst),
    };
  }

  private isCatching(config: HaskellConfig): boolean {
    const isRaising = (config.form === Form.Native || config.form === Form.Retry) && config.node.text === 'raise';
    const isCaught = isRaising && this.next(config).form === Form.Arguments;
    config.version.visit();
    return isCaught;
  }

  private nameOf({ routine, from }: Asked): string {
    const name = libraryName(routine, from);
    if (name.startsWith('enumFrom')) return 'range';
    const known = this.spelling.bestOf(routine.meanings);
    const spelt =
      name === routine.name && known && this.spelling.isInScope(known.name)
        ? this.spelling.of(known.name)?.name.text
        : undefined;
    return (
      spelt ?? (name.replace(/(?<=^(return|bind|then|catch))IO$/, '') || bareName(routine.scope?.definition ?? ''))
    );
  }

  /** The step by which a closed call, or some work that it put off, has its result. */
  private leaving(config: HaskellConfig, asked: Asked): Reduction | undefined {
    const { owners } = this;
    if (
      asked.routine.expr?.kind === 'constructor' ||
      (asked.step < 0 && !RUNNING.includes(config.form) && config.form !== Form.Native)
    )
      return undefined;
    const { stack } = config;
    if (!stack || (stack.below && isSame(owners.ofFrame(stack, stack.waits), asked))) return undefined;
    const after = this.next(config);
    if (after.halt || isSame(owners.running(after), asked)) return undefined;
    // An action does its work when it is run.
    if (after.value instanceof Action) return undefined;
    // It has only begun to wait for something.
    const top = after.stack;
    const waiting = top?.waits === Form.Update ? top.below : top;
    if (after.form < Form.Update && waiting && waiting.below === stack) return undefined;
    config.version.visit();
    const isLater = stack.waits === Form.Update && isSame(owners.ofThunk(stack.held as Thunk), asked);
    if (isLater && this.ahead.isOneLine(asked, config)) return undefined;
    const name = this.nameOf(asked);
    return { reason: () => name, library: name, joins: isLater };
  }

  /** The step after which an action that the program asked for has its result. */
  finishing(config: HaskellConfig): Reduction | undefined {
    const { form, value } = config;
    const mayFinish =
      form === Form.Native
        ? config.node.text === 'returnIO'
        : form === Form.Variable || form === Form.Constant || value instanceof Action;
    const isAwaited = RUNNING.includes(form) || RUNNING.includes(config.stack?.waits ?? form);
    const after = mayFinish && isAwaited ? this.next(config) : undefined;
    if (!after || after.halt || !isReturning(after)) return undefined;
    const { call } = after.value as Action;
    const closed = this.owners.closedAround(call);
    const asked = closed ?? askedOf(call);
    if (!asked || this.owners.isDriver(closed) || this.owners.running(after)) return undefined;
    const name = closed ? this.nameOf(closed) : 'return';
    return { reason: () => name, library: name, joins: !closed && asked.step !== call.step };
  }

  private reasonAt(config: HaskellConfig): (() => string) | undefined {
    const { form, node } = config;
    if (SILENT.has(form) || form >= Form.Bind) return undefined;
    if (form === Form.Constant) return this.unfolding(config);
    if (form === Form.AfterSeq) return () => 'seq';
    if (form === Form.Branch) {
      const holds = (config.value as Data).con.index === 1;
      return node.progress && isAlways(node.parts[0].expr) ? undefined : () => qualifierText(node, holds);
    }
    const { halt, lastRule: rule } = this.next(config);
    if (halt || rule === 'demand') return undefined;
    if (form === Form.Draw || form === Form.Redraw) return () => generatorText(node, rule);
    if (form === Form.Clause || form === Form.Rematch) return matching(node, rule === 'match', form === Form.Rematch);
    if (rule !== 'op' && rule !== 'prim') return undefined;
    const callee = calleeOf(node.expr);
    return () => (callee ? bareName(callee) : (config.env as Call).routine.name);
  }

  /** A constant that has been evaluated before, or is the library's, gives its value in one step. */
  private unfolding({ node: { routine, scope }, version, stack }: HaskellConfig): (() => string) | undefined {
    const value = version.constants.get(routine)?.value;
    if (!scope.isOwn || routine.isMeantBy(base('otherwise')) || value instanceof Action) return undefined;
    if (routine.isOwn) return value ? () => constantText(routine) : undefined;
    return stack && (stack.waits >= Form.Bind || stack.waits === Form.Arguments) ? undefined : () => routine.name;
  }
}

/** One of the program's functions that has no parameters, if a variable that has it is about to be applied. */
function appliedConstant({ form, node, env }: HaskellConfig): Routine | undefined {
  const fn = form === Form.Apply && node.next.form === Form.Variable ? cellAt(env, node.next.index).value : undefined;
  const constant =
    fn instanceof Thunk && fn.id === -1 ? (fn.value as Closure | null)?.routine.alias?.constant : undefined;
  return constant?.isOwn ? constant : undefined;
}

function matching(node: Node, holds: boolean, hasWaited: boolean): (() => string) | undefined {
  const { progress, scope, next } = node;
  if (!progress || 'rest' in progress || progress.of.of === 'section') return undefined;
  const { of, clause, guard } = progress;
  if (guard !== undefined) return () => qualifierText(node, holds);
  if (!holds)
    return isFailure(node.otherwise) ? () => `no ${of.of === 'equations' ? 'equation' : 'pattern'} matches` : undefined;
  // A variable of a pattern binding is shown as its value as soon as that can be seen.
  if (of.of === 'binding' && !(hasWaited && scope.isOwn)) return undefined;
  const isDefault = next.form === Form.If && next.progress !== undefined && isAlways(next.parts[0].expr);
  return () => clauseText(of, clause, scope.isOwn, isDefault ? 0 : undefined);
}
