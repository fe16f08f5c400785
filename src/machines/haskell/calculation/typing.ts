import { remembered } from '../../../base/collections.ts';
import { bareName, globalIn, isOwn } from '../../../haskell/core/globals.ts';
import type { Dictionary } from '../../../haskell/core/tree.ts';
import {
  arrows,
  CHAR,
  DOUBLE,
  INT,
  INTEGER,
  IO,
  type Scheme,
  splitArrows,
  type Type,
} from '../../../haskell/core/type.ts';
import { TypePrinter } from '../../../haskell/types/print.ts';
import { leavesOf, mapType, match, substitute } from '../../../haskell/types/unify.ts';
import type { Dict, Meaning } from '../code.ts';
import { type DictEnv, keyOf } from '../linking/dictionaries.ts';
import type { Linker } from '../linking/link.ts';
import type { Spelling } from './spelling.ts';
import { isSlot, type Shape, type Term, type Typing } from './term.ts';

// A line has no dictionaries, so where the text would make GHCi choose another instance it has an annotation instead.

/** What a function says of the types of its arguments and its result. */
interface Plan {
  readonly args: readonly Typing[];
  readonly type: string | undefined;
  readonly isAmbiguous?: boolean;
  readonly isTyped: boolean;
}

const NUMERIC = /^(Num|Real|Integral|Fractional|Floating|RealFrac|RealFloat)$/;
const FRACTIONAL = /^(Fractional|Floating|RealFrac|RealFloat)$/;
/** The classes whose methods tell an Int from an Integer even when nothing wraps. */
const SIZED = /^(Bounded|FiniteBits|Typeable|Random)$/;

const variablesIn = (types: readonly Type[]): Type[] => leavesOf(types).filter((leaf) => typeof leaf === 'number');
const isGround = (type: Type): boolean => leavesOf([type]).every((leaf) => typeof leaf === 'string');

const hasText = (type: Type): boolean => leavesOf([type]).includes(CHAR);

function isKnown({ is }: Dictionary, env: DictEnv): boolean {
  if (is?.kind === 'parameter') return env.has(is.id);
  if (is?.kind === 'superclass') return isKnown(is.of, env);
  return is !== undefined && (is.kind === 'typeable' || is.args.every((arg) => isKnown(arg, env)));
}

export class Typings {
  private readonly plans = new Map<string, Plan>();

  constructor(
    private readonly linker: Linker,
    private readonly spelling: Spelling,
    /** Whether an Int wraps in this run, so that it matters which numbers are Ints. */
    private readonly wraps: boolean,
  ) {}

  /** None inside an overloaded definition that has yet to be used. */
  dictsOf(dictionaries: readonly Dictionary[] = [], env: DictEnv): Dict[] {
    return dictionaries.every((one) => isKnown(one, env)) ? this.linker.dictionaries.each(dictionaries, env) : [];
  }

  /** The type that an instance is for. */
  typeAt(dict: Dict | undefined): Type | undefined {
    return dict && this.linker.dictionaries.typesOf(dict).at(-1);
  }

  /** Nothing if a part of it is not known. */
  textOf(type: Type | undefined): string | undefined {
    if (type === undefined || !isGround(type)) return undefined;
    const spelt = (leaf: Type): Type => {
      const text = this.spelling.ofType(leaf as string);
      return text === bareName(leaf as string) ? leaf : globalIn('', text);
    };
    return new TypePrinter().type(mapType(type, spelt));
  }

  typing(is: Typing['is'], type: Type | undefined): Typing {
    return { is, type: this.textOf(type), textual: type !== undefined && hasText(type) ? type : undefined };
  }

  /** For the application of a name that has this type: those of its arguments' types that have a Char in them. */
  textualParts(name: string, count: number, type: Type): (Type | undefined)[] {
    const scheme = this.linker.entities.findValue(name)?.scheme;
    const [all, last] = splitArrows(scheme?.type ?? 0);
    const found: Type[] = [];
    match(arrows(all.slice(count), last), type, found);

    return all
      .slice(0, count)
      .map((param) => substitute(param, found))
      .map((part) => (hasText(part) ? part : undefined));
  }

  /** The application of a name to `args`, with what its type says of each. */
  typed(shape: Shape, { name, dicts }: Meaning, args: readonly Term[]): Shape {
    const plan = remembered(this.plans, `${name}(${keyOf(dicts)})${args.length}`, () => {
      const scheme = this.linker.entities.findValue(name)?.scheme;
      return scheme ? this.planFor(scheme, dicts, args.length) : { args: [], type: undefined, isTyped: false };
    });
    let place = 0;
    for (const piece of shape.pieces)
      if (isSlot(piece) && piece.term === args[place]) piece.typing = plan.args[place++];
    const { level, pieces, expr } = shape;
    return {
      level,
      pieces,
      expr,
      applies: { head: name, args },
      type: plan.type,
      isAmbiguous: plan.isAmbiguous,
      isTyped: plan.isTyped,
    };
  }

  private planFor({ variables, context, type }: Scheme, dicts: readonly Dict[], count: number): Plan {
    const found: Type[] = [];
    for (const [index, dict] of dicts.entries())
      for (const [place, actual] of this.linker.dictionaries.typesOf(dict).entries())
        if (context[index]) match(context[index].args[place], actual, found);
    const known = variables.map((_, index) => found[index] ?? index);
    const [all, last] = splitArrows(type);
    const [params, result] = [all.slice(0, count), arrows(all.slice(count), last)];
    const [inParams, inResult] = [variablesIn(params), variablesIn([result])];
    const wanted = new Set<Type>();
    const settled = new Set<Type>();
    let needsType = false;
    for (const [variable, actual] of known.entries()) {
      const classes = context.filter(({ args }) => args.includes(variable)).map(({ className }) => className);
      if (classes.length === 0) continue;
      const has = (names: RegExp): boolean => classes.some((one) => names.test(bareName(one)));
      const isOwnClass = classes.some(isOwn);
      const isInt = leavesOf([actual]).includes(INT);
      const isDefault =
        actual === IO || (actual === DOUBLE ? has(FRACTIONAL) : has(NUMERIC) && (actual === INTEGER || actual === INT));
      if (isDefault && actual === DOUBLE && !isOwnClass) settled.add(variable);
      if (inResult.includes(variable) && isInt && this.wraps && has(/^(Num|Integral|Bits)$/) && count >= all.length)
        needsType = true;
      else if (!inParams.includes(variable))
        needsType ||= isOwnClass || has(SIZED) || (!isDefault && !variablesIn(all).includes(variable));
      else if (isOwnClass && result === variable && isGround(actual)) needsType = true;
      else if (isOwnClass || (isInt && has(SIZED))) wanted.add(variable);
    }
    const args = params.map((param): Typing => {
      const [own, actual] = [variablesIn([param]), substitute(param, known)];
      if (isGround(actual) && own.filter((variable) => wanted.delete(variable)).length > 0) {
        for (const variable of own) settled.add(variable);
        return this.typing('wanted', actual);
      }
      if (own.every((variable) => settled.has(variable))) return this.typing('fixed', actual);
      return this.typing(own.every((variable) => inResult.includes(variable)) ? 'inherited' : 'free', actual);
    });
    const isTyped = inResult.every((variable) => settled.has(variable));
    return {
      args,
      isTyped,
      isAmbiguous: needsType,
      type: needsType ? this.textOf(substitute(result, known)) : undefined,
    };
  }
}
