import { once } from '../../../base/collections.ts';
import type { Recursion } from '../../../base/recursion.ts';
import { plural, quoted } from '../../../base/text.ts';
import { preorder } from '../../../base/tree.ts';
import { type Failure, programError } from '../../../source/diagnostic.ts';
import { isArithmetic, isInfix } from '../../../source/operators.ts';
import type { Reader } from '../../../source/reader.ts';
import { type Span, textOf } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { locationOf } from '../expression.ts';
import { childrenOf, type Location, locationsIn, type Phrase, sequenceOf } from '../tree.ts';
import type { Notation, Way } from './notation.ts';

const assign = (target: Location, value: Phrase, span: Span): Phrase => ({ kind: 'assign', target, value, span });

const isStep = ({ kind, text }: Token): boolean => kind === 'symbol' && (text === '++' || text === '--');

// Each command may look this far ahead, so it is bounded.
const MOST_NAMES = 100;

/** How far ahead the token after `a, b, c` is. */
export function afterNames(reader: Reader): number {
  let ahead = 1;
  while (ahead < 2 * MOST_NAMES && reader.peek(ahead).text === ',' && reader.peek(ahead + 1).kind === 'name')
    ahead += 2;
  return ahead;
}

/** `x++` inside the value of an assignment. */
interface Effect {
  readonly location: Location;
  readonly sign: Token;
  readonly command: Phrase;
  readonly isBefore: boolean;
}

/** The forms of assignment that other notations have, as the plain ones that they stand for. */
export class Assignments {
  /** The locations that hold a new value during `x, y := y, x`, or count the turns of a `loop`. */
  readonly temporaries = new Set<string>();
  /** Whether the text compares with `==`, so that its `=` is for assigning alone. */
  readonly hasDoubleEquals = once(() => this.reader.tokens.some(({ text }) => text === '=='));
  private readonly names = once(() => new Set(this.reader.tokens.map(({ text }) => text)));
  private effects: Effect[] | undefined;

  constructor(
    private readonly reader: Reader,
    private readonly notation: Notation,
    private readonly expression: () => Recursion<Phrase>,
  ) {}

  /** The sign of a plain assignment that is so far ahead: how many tokens it has, and the way that it needs. */
  private signAt(ahead: number): { length: number; way?: Way } | undefined {
    const [sign, next] = [this.reader.peek(ahead), this.reader.peek(ahead + 1)];
    if (sign.kind !== 'symbol') return undefined;
    if (sign.text === ':=') return { length: 1 };
    if (sign.text === '=') return this.notation.has('equals') ? { length: 1, way: 'equals' } : undefined;
    const length = sign.text === '←' ? 1 : sign.text === '<' && next.text === '-' && next.start === sign.end ? 2 : 0;
    return length > 0 && this.notation.has('arrow') ? { length, way: 'arrow' } : undefined;
  }

  /** Reads the sign of a plain assignment, if one is next. */
  acceptSign(): boolean {
    const sign = this.signAt(0);
    if (sign?.way) this.notation.use(sign.way);
    this.reader.position += sign?.length ?? 0;
    return sign !== undefined;
  }

  /** The assignment that is next, if one is. */
  ahead(): Recursion<Phrase> | undefined {
    const { reader, notation } = this;
    const [first, second] = [reader.peek(), reader.peek(1)];
    if (isStep(first) && second.kind === 'name' && notation.use('updates')) return this.update();
    if (first.kind !== 'name') return undefined;
    if (this.signAt(1)) return this.plain();
    const isUpdate = isStep(second) || (second.kind === 'symbol' && /^[-+*/%]=$/.test(textOf(second)));
    if (isUpdate && notation.use('updates')) return this.update();
    const ahead = afterNames(reader);
    return ahead > 1 && this.signAt(ahead) && notation.use('several') ? this.simultaneous() : undefined;
  }

  /** `x := e`, and `x = y = e`, which sets y first. */
  private *plain(): Recursion<Phrase> {
    const { reader } = this;
    const [first, sign] = [reader.next(), reader.peek()];
    this.acceptSign();
    // Where `=` is all there is, a second one compares, unless a lone number follows it.
    const isLone = reader.peek(2).kind === 'number' && !isInfix(reader.peek(3).text);
    const mayChain = sign.text !== '=' || isLone || reader.peek(3).text === '=' || this.hasDoubleEquals();
    const next = reader.peek();
    // In `b <- x<-1`, the second is a comparison.
    const isArrow = sign.text !== '<' || (this.signAt(1) !== undefined && reader.peek(3).start > reader.peek(2).end);
    if (
      !mayChain ||
      next.kind !== 'name' ||
      reader.peek(1).text !== sign.text ||
      !isArrow ||
      !this.notation.use('several')
    )
      return yield* this.valued(first, (value) => value);
    const inner = yield this.plain();
    return sequenceOf([inner, assign(locationOf(first), locationOf(next), reader.since(first))]);
  }

  /** `x += e`, `x++` and `++x`. */
  private *update(): Recursion<Phrase> {
    const { reader } = this;
    if (isStep(reader.peek()) || isStep(reader.peek(1))) return this.step().command;
    const [first, sign] = [reader.next(), reader.next()];
    const [operator] = textOf(sign);
    return yield* this.valued(first, (right) =>
      isArithmetic(operator)
        ? { kind: 'op', operator, left: locationOf(first), right, span: reader.since(first) }
        : right,
    );
  }

  private step(): Effect {
    const { reader } = this;
    const [first, second] = [reader.next(), reader.next()];
    const isBefore = isStep(first);
    const [name, sign, span] = [isBefore ? second : first, isBefore ? first : second, reader.since(first)];
    const one: Phrase = { kind: 'constant', value: 1, span: sign };
    const value: Phrase = {
      kind: 'op',
      operator: sign.text === '++' ? '+' : '-',
      left: locationOf(name),
      right: one,
      span,
    };
    return { location: locationOf(name), sign, command: assign(locationOf(name), value, span), isBefore };
  }

  /** `x++` or `++x` as an operand, if that is next. Its effect is a command of its own, beside the assignment. */
  operand(): Phrase | undefined {
    const { reader, effects } = this;
    const [first, second] = [reader.peek(), reader.peek(1)];
    const isAhead = isStep(first)
      ? second.kind === 'name'
      : first.kind === 'name' && isStep(second) && second.indent < 0;
    if (!isAhead || !this.notation.use('updates')) return undefined;
    const effect = this.step();
    if (!effects) throw sideEffect(effect, 'outside an assignment');
    effects.push(effect);
    return effect.location;
  }

  /** Reads the value for `name`, from which `whole` makes what is assigned. */
  *valued(name: Token, whole: (value: Phrase) => Phrase): Recursion<Phrase> {
    const [outer, effects]: [Effect[] | undefined, Effect[]] = [this.effects, []];
    this.effects = effects;
    const command = assign(locationOf(name), whole(yield this.expression()), this.reader.since(name));
    this.effects = outer;
    if (effects.length === 0) return command;
    const uses = new Map<string, number>();
    for (const { name } of locationsIn(command)) uses.set(name, (uses.get(name) ?? 0) + 1);
    const twice = effects.find(({ location }) => uses.get(location.name) !== 1);
    if (twice) throw sideEffect(twice, `in a command that has ${quoted(twice.location.name)} twice`);
    if ([...preorder(command, childrenOf)].some(({ kind }) => kind === 'if'))
      throw sideEffect(effects[0], 'beside `&&` or `||`');
    const those = (isBefore: boolean): Phrase[] =>
      effects.flatMap((effect) => (effect.isBefore === isBefore ? effect.command : []));
    return sequenceOf([...those(true), command, ...those(false)]);
  }

  /** `x, y := a, b` works out both values first, so one that a later value reads is kept aside. */
  private *simultaneous(): Recursion<Phrase> {
    const { reader } = this;
    const names = [reader.next()];
    while (reader.accept(',')) names.push(reader.next());
    this.acceptSign();
    const values = [yield this.expression()];
    while (reader.accept(',')) values.push(yield this.expression());
    const span = reader.since(names[0]);
    if (values.length !== names.length)
      throw programError({
        message: `this assigns ${plural(values.length, 'value')} to ${names.length} locations`,
        span: reader.since(values[0].span),
      });
    const repeated = names.find((name, index) => names.findIndex(({ text }) => text === name.text) < index);
    if (repeated) throw programError({ message: `${quoted(repeated.text)} is assigned twice at once`, span: repeated });
    const lastReader = new Map(
      values.flatMap((value, index) => Array.from(locationsIn(value), ({ name }) => [name, index])),
    );
    const [now, later]: Phrase[][] = [[], []];
    for (const [index, name] of names.entries()) {
      const isStillRead = (lastReader.get(name.text) ?? 0) > index;
      const holder = isStillRead ? this.temporary(`${name.text.replace('#', '_')}_new`, name) : locationOf(name);
      now.push(assign(holder, values[index], span));
      if (isStillRead) later.push(assign(locationOf(name), { ...holder }, span));
    }
    return sequenceOf([...now, ...later]);
  }

  /** A location that the program does not have. */
  temporary(wanted: string, span: Span): Location {
    let name = wanted;
    while (this.names().has(name)) name += "'";
    this.temporaries.add(name);
    return { kind: 'location', name, span };
  }
}

const sideEffect = ({ command, sign }: Effect, where: string): Failure =>
  programError({
    message: `an IMP expression changes nothing, so ${quoted(textOf(command.span))} cannot stand ${where}`,
    span: sign,
    hint: 'make it a command of its own',
  });
