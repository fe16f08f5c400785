import { take } from '../../../base/collections.ts';
import { shorten } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { bareName, base, infixForm } from '../../../haskell/core/globals.ts';
import { Form, type Node } from '../code.ts';
import { isLost } from '../collect.ts';
import { Frame, framesOf, type HaskellConfig } from '../config.ts';
import { liveAt } from '../liveness.ts';
import { Action, type Call, Closure, Data, type Env, type Place, type Ref, ready, Thunk } from '../values.ts';
import { cellsAt, subjectsOf, variablesAt } from './in-scope.ts';
import { thunkName, ValuePrinter } from './show.ts';
import { ARGUMENT, sourceText } from './source-text.ts';

// The four parts of a configuration, C, E, S and H, as the rule table writes them.

/** A match that has what it demanded goes on by itself, so the value is not for it. */
export const handsValue = ({ form }: HaskellConfig): boolean =>
  form >= Form.Update && form !== Form.Rematch && form !== Form.Redraw && form !== Form.Retry;

/** The stack, with the frame that a value has just come back to still on it. */
export function stackOf(config: HaskellConfig): Frame[] | Generator<Frame> {
  const { form, node, env, held, depth, stack } = config;
  return framesOf(handsValue(config) ? new Frame(form, node, env, held, depth, stack) : stack);
}

export const operatorOf = ({ expr }: Node): string =>
  expr.kind === 'apply' && expr.fn.kind === 'global' ? infixForm(bareName(expr.fn.name)) : '`op`';

// The heap is searched this far from C, E and the top of S.
const NEAREST = { frames: 50, refs: 2_000, thunks: 100 };

function usedBy(place: Place, form?: Form): Ref[] {
  const live = liveAt(place.node, form);
  return [...cellsAt(place)].flatMap(([scope, cell]) =>
    !live.includes(scope.size) ? [] : scope.toCall === 0 ? (cell as Call).args : [cell.value],
  );
}

function partsOf(ref: Ref): readonly Ref[] {
  if (ref instanceof Thunk)
    return ref.value ? [ref.value] : ref.value === undefined && ref.env ? usedBy({ node: ref.node, env: ref.env }) : [];
  if (ref instanceof Data) return ref.fields;
  return ref instanceof Closure ? ref.args : ref instanceof Action ? ref.call.args : [];
}

/** The thunks that can be reached from here, nearest ones only, in the order in which they were made. */
export function reachable(config: HaskellConfig): { thunks: Thunk[]; isCut: boolean } {
  const frames = take(stackOf(config), NEAREST.frames);
  const refs = new Set<Ref>([
    ...(config.value ? [config.value] : []),
    ...usedBy(config, config.form),
    ...Array.from(variablesAt(config), ({ ref, isOverloaded }) => (isOverloaded ? [] : ref)).flat(),
    ...frames.flatMap((frame) => [frame.held ?? [], usedBy(frame, frame.waits)].flat()),
  ]);
  const thunks: Thunk[] = [];
  let isCut = frames.at(-1)?.below !== undefined;
  for (const ref of refs) {
    if (ref instanceof Thunk && !isLost(ref)) thunks.push(ref);
    if (thunks.length >= NEAREST.thunks || refs.size > NEAREST.refs) {
      isCut = true;
      break;
    }
    for (const part of partsOf(ref).slice(0, NEAREST.refs)) refs.add(part);
  }
  return { thunks: thunks.sort((a, b) => a.id - b.id), isCut };
}

/** Writes the parts of one configuration. A thunk that is not done goes by its name. */
export class MachineText {
  readonly values: ValuePrinter;

  constructor(
    entities: Entities,
    private readonly config: HaskellConfig,
    private readonly limit: number,
    /** For a panel, which has no E beside each piece of code. */
    private readonly isFilledIn = false,
  ) {
    config.version.visit();
    this.values = new ValuePrinter(entities, limit, thunkName);
  }

  code({ span }: Node): string {
    return shorten(sourceText(span, this.limit), this.limit);
  }

  args(refs: readonly Ref[]): string {
    return refs.map((ref) => this.values.show(ref, ARGUMENT)).join(' ');
  }

  /** The same, with the values of its variables if the text is for reading alone. */
  private filled(node: Node, env: Env): string {
    return this.isFilledIn ? this.values.code({ node, env }) : this.code(node);
  }

  private operand(node: Node, env: Env): string {
    const text = this.filled(node, env);
    return node.form === Form.Variable || node.form === Form.Literal ? text : `(${text})`;
  }

  private evaluating(place: Place): string {
    const { node, env } = place;
    if (node.form === Form.Clause) return `match ${this.args(subjectsOf(place))} with ${this.code(node)}`;
    if (node.form === Form.Draw)
      return `draw ${this.code(node).replace(/\s*<-.*/, '')} <- ${this.values.show(env.value)}`;
    if (node.form === Form.Yield) return `yield ${this.code(node)}`;
    if (node.form === Form.List && node.parts.length === 0) return '[]';
    if (node.form === Form.Call && node.routine.isMeantBy(base('patternFail'))) return 'no match';
    return node.form === Form.Native
      ? this.values.call((env as Call).routine, (env as Call).args)
      : this.filled(node, env);
  }

  control(): string {
    const { config } = this;
    return config.value && handsValue(config) ? `value ${this.values.show(config.value)}` : this.evaluating(config);
  }

  frame(frame: Frame): string {
    const { waits, node, env, held } = frame;
    const holds = (): string => this.args([held ?? []].flat());
    switch (waits) {
      case Form.Update:
        return `${this.isFilledIn ? 'update ' : '#'}${thunkName(held as Thunk)}`;
      case Form.Arguments:
        return `□ ${holds()}`;
      case Form.Branch:
        return node.progress
          ? `| □ = ${this.code(node.next)}`
          : `if □ then ${this.filled(node.next, env)} else ${this.filled(node.otherwise, env)}`;
      case Form.AfterSeq:
        return `□ \`seq\` ${this.filled(node.next, env)}`;
      case Form.Left:
        return `□ ${operatorOf(node)} ${this.operand(node.parts[1], env)}`;
      case Form.Right:
        return `${holds()} ${operatorOf(node)} □`;
      case Form.Bind:
      case Form.Then:
        return `□ ${waits === Form.Bind ? '>>=' : '>>'} ${holds()}`;
      case Form.Catch:
        return `catch □ ${holds()}`;
      case Form.Run:
        return 'run □';
      case Form.Finish:
        return 'result □';
      default:
        return this.evaluating(frame);
    }
  }

  *bindings(): Generator<[name: string, value: string]> {
    for (const { binder, ref, isOverloaded } of variablesAt(this.config))
      yield [binder.name, isOverloaded ? binder.name : ref instanceof Thunk ? thunkName(ref) : this.values.show(ref)];
  }

  contents(thunk: Thunk): string {
    const value = ready(thunk);
    if (value) return this.values.show(value);
    return thunk.env ? this.filled(thunk.node, thunk.env) : this.code(thunk.node);
  }
}
