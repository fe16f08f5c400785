import type { Entities } from '../core/entities.ts';
import { noMatchMessage } from '../core/failures.ts';
import { bindersIn } from '../core/parts.ts';
import type { Abstraction, Binder, Binding, Case, Comprehension, Expr, Pattern, Qualifier } from '../core/tree.ts';
import { apply, force } from './derive.ts';
import {
  type Constructed,
  codeOf,
  cons,
  type Derivation,
  type Env,
  extended,
  fieldsOf,
  type Goal,
  isTrue,
  type Lazy,
  lookUp,
  type Premises,
  Thunk,
} from './values.ts';

const FAILS = Symbol('fails');

/** The environment with a pattern's variables, if it matches. */
type Matched = Env | typeof FAILS;

/** The rules for patterns, guards and comprehensions, after sections 3.17 and 3.11 of the Haskell 2010 Report. */
export abstract class MatchingRules {
  constructor(protected readonly entities: Entities) {}

  protected abstract evaluate(expr: Expr, env: Env): Goal;
  protected abstract delay(expr: Expr, env: Env): Lazy;
  protected abstract bind(bindings: readonly Binding[], env: Env): Premises<Env>;
  /** The `==` that a numeric pattern is compared by. */
  protected abstract equality(pattern: Extract<Pattern, { kind: 'number' }>, env: Env): Goal;
  /** A call of one of the library's ways to fail. */
  protected abstract failure(how: string, message: string): Goal;

  /** From left to right and outside in. A pattern's parts go on a list, as they may be nested very deeply. */
  private *match(patterns: readonly Pattern[], subjects: readonly Lazy[], outer: Env): Premises<Matched> {
    let env = outer;
    const left: [Pattern, Lazy][] = [];
    const next = (parts: readonly Pattern[], fields: readonly Lazy[]): void => {
      for (let place = parts.length - 1; place >= 0; place--) left.push([parts[place], fields[place]]);
    };
    next(patterns, subjects);
    for (let first = left.pop(); first; first = left.pop()) {
      const [pattern, subject] = first;
      switch (pattern.kind) {
        case 'wildcard':
          break;
        case 'variable':
          env = extended(env, pattern.binder, subject);
          if (pattern.pattern) left.push([pattern.pattern, subject]);
          break;
        case 'annotated':
          left.push([pattern.pattern, subject]);
          break;
        case 'strict':
          left.push([pattern.pattern, yield force(subject)]);
          break;
        case 'lazy':
          env = this.matchLater(pattern.pattern, subject, env);
          break;
        case 'character':
          if ((yield force(subject)) !== codeOf(pattern.text)) return FAILS;
          break;
        case 'number':
          if (!isTrue(yield apply(this.equality(pattern, env), [subject, this.delay(pattern, env)]))) return FAILS;
          break;
        case 'constructor': {
          const { index, isNewtype } = this.entities.con(pattern.name);
          const value = isNewtype ? undefined : ((yield force(subject)) as Constructed);
          if (value && value.index !== index) return FAILS;
          next(pattern.fields, value?.fields ?? [subject]);
          break;
        }
        default: {
          const [[head, tail], cell] = [unconsed(pattern), fieldsOf(yield force(subject))];
          if ((head === undefined) !== (cell.length === 0)) return FAILS;
          if (head) next([head, tail], cell);
        }
      }
    }
    return env;
  }

  /** `~p` always matches. Each of its variables does the real match when it is needed. */
  private matchLater(pattern: Pattern, subject: Lazy, outer: Env): Env {
    const rules = this;
    function* select(binder: Binder): Derivation {
      const env = yield* rules.match([pattern], [subject], outer);
      if (env !== FAILS) return force(lookUp(env, binder) as Lazy);
      return rules.failure(
        'patternFail',
        noMatchMessage({ kind: 'case', of: 'binding', clauses: [], span: pattern.span }),
      );
    }
    return bindersIn([pattern]).reduce((env, binder) => extended(env, binder, new Thunk(() => select(binder))), outer);
  }

  /** A test must be True, `p <- e` must match, and a `let` always holds. */
  private *qualify(qualifier: Qualifier, env: Env): Premises<Matched> {
    if (qualifier.kind === 'test') return isTrue(yield this.evaluate(qualifier.test, env)) ? env : FAILS;
    if (qualifier.kind === 'let') return yield* this.bind(qualifier.bindings, env);
    return yield* this.match([qualifier.pattern], [this.delay(qualifier.source, env)], env);
  }

  /** The body of the first guard that holds, in the first clause that matches and has one. */
  protected *choose(owner: Abstraction | Case, subjects: readonly Lazy[], outer: Env): Derivation {
    for (const { patterns, where, guards } of owner.clauses) {
      const matched = yield* this.match(patterns, subjects, outer);
      if (matched === FAILS) continue;
      const inner = where.length > 0 ? yield* this.bind(where, matched) : matched;
      for (const { qualifiers, body } of guards) {
        let env: Matched = inner;
        for (const qualifier of qualifiers) if (env !== FAILS) env = yield* this.qualify(qualifier, env);
        if (env !== FAILS) return this.evaluate(body, env);
      }
    }
    return this.failure('patternFail', noMatchMessage(owner));
  }

  /** `[e | the qualifiers from this place on] ++ rest` */
  protected *comprehend(owner: Comprehension, place: number, env: Env, rest: () => Goal): Derivation {
    const qualifier = owner.qualifiers.at(place);
    if (!qualifier) return cons(this.delay(owner.element, env), new Thunk(rest));
    const rules = this;
    const onwards = (matched: Matched, after: () => Goal): Goal =>
      matched === FAILS ? after() : this.comprehend(owner, place + 1, matched, after);
    function* draw(pattern: Pattern, list: Lazy): Derivation {
      const cell = fieldsOf(yield force(list));
      if (cell.length === 0) return rest();
      return onwards(yield* rules.match([pattern], cell, env), () => draw(pattern, cell[1]));
    }
    if (qualifier.kind === 'from') return draw(qualifier.pattern, this.delay(qualifier.source, env));
    return onwards(yield* this.qualify(qualifier, env), rest);
  }
}

/** `[p, q]` is `p : [q]`, and `"ab"` is `'a' : "b"`. An empty one has no head. */
function unconsed(
  pattern: Extract<Pattern, { kind: 'list' | 'character' | 'string' }>,
): [Pattern | undefined, Pattern] {
  if (pattern.kind === 'list') return [pattern.elements[0], { ...pattern, elements: pattern.elements.slice(1) }];
  const [text = ''] = pattern.text;
  const rest = { ...pattern, text: pattern.text.slice(text.length) };
  return [text === '' ? undefined : { kind: 'character', text, span: pattern.span }, rest];
}
