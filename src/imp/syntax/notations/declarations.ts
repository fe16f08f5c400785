import type { Constant } from '../../../base/constant.ts';
import type { Within } from '../../../base/recursion.ts';
import type { Reader } from '../../../source/reader.ts';
import type { Token } from '../../../source/tokens.ts';
import { locationOf } from '../expression.ts';
import type { Phrase, Setting } from '../tree.ts';
import { type Assignments, afterNames } from './assignments.ts';
import { DECLARING, type Notation } from './notation.ts';
import type { Scopes } from './scopes.ts';

const ZEROS: Readonly<Record<string, Constant>> = {
  int: 0,
  integer: 0,
  nat: 0,
  natural: 0,
  long: 0,
  longint: 0,
  bool: false,
  boolean: false,
};

const zeroOf = ({ text }: Token): Constant | undefined =>
  Object.hasOwn(ZEROS, text.toLowerCase()) ? ZEROS[text.toLowerCase()] : undefined;

/** `int n, s = 1`, `var x : integer` and `let var x = 1`. IMP has one state, so they only give starting values. */
export class Declarations {
  /** Those that are declared with a type. */
  readonly typed = new Map<string, Setting>();
  /** Those that are declared with neither a type nor a value, and start at the zero of whichever type they have. */
  readonly bare = new Set<string>();
  private hasBegun = false;

  constructor(
    private readonly reader: Reader,
    private readonly notation: Notation,
    private readonly assignments: Assignments,
    private readonly scopes: Scopes,
  ) {}

  get isAhead(): boolean {
    const { reader } = this;
    if (reader.peek().kind === 'keyword') return DECLARING.includes(reader.peek().text);
    // Pascal's `var` goes on over further lines.
    if (!this.hasBegun || reader.peek().kind !== 'name') return false;
    const ahead = afterNames(reader);
    return reader.peek(ahead).text === ':' && zeroOf(reader.peek(ahead + 1)) !== undefined;
  }

  /** Adds to `commands` the assignments that its initialisers are. */
  *read(commands: Phrase[]): Within<Phrase, void> {
    const { reader, assignments } = this;
    let zero: Constant | undefined;
    while (reader.peek().kind === 'keyword' && DECLARING.includes(reader.peek().text)) {
      const word = reader.next();
      this.notation.use(/^(int|bool)$/.test(word.text) ? 'c' : 'declarations');
      zero ??= zeroOf(word);
    }
    this.hasBegun = true;
    let untyped: Token[] = [];
    do {
      const name = reader.name('a location to declare');
      untyped.push(name);
      const own = reader.accept(':') ? this.type() : zero;
      if (own !== undefined) {
        for (const span of untyped) this.typed.set(span.text, { location: locationOf(span), value: own, span });
        untyped = [];
      }
      const hasValue = reader.accept('=') !== undefined || assignments.acceptSign();
      this.scopes.declare(name, hasValue);
      if (hasValue) {
        commands.push(yield assignments.valued(name, (value) => value));
        untyped = [];
      } else if (own === undefined) this.bare.add(name.text);
    } while (reader.accept(','));
  }

  private type(): Constant {
    const zero = zeroOf(this.reader.peek());
    if (zero === undefined) throw this.reader.unexpected('`int` or `bool`', { hint: 'IMP has no other types' });
    this.reader.next();
    return zero;
  }
}
