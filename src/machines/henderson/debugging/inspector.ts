import type { Dialect } from '../../../lisp/dialect.ts';
import { queryIn } from '../../../lisp/query.ts';
import { isFalse, isTrue, listOf, NIL, type Sexp } from '../../../lisp/sexp.ts';
import { namesIn, type Scope } from '../../../lisp/tree.ts';
import { lispVocabulary } from '../../../lisp/vocabulary.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import type { Source } from '../../../source/source.ts';
import { preparedByScope } from '../../debugging/scopes.ts';
import { bySubstitution } from '../../debugging/within.ts';
import type { Inspector } from '../../machine.ts';
import { itemsOf } from '../../stack.ts';
import type { Instruction } from '../code.ts';
import { compile } from '../compile.ts';
import { HendersonConfig, Link } from '../config.ts';
import { showValue } from '../show.ts';

/** A condition's `T` and `F` are booleans. Any other value is shown as of the step that it was asked at. */
type Answer = boolean | { readonly value: Sexp; readonly now: number };

const COMPARED_CHARACTERS = 1_000_000;

export function hendersonInspector(
  sites: readonly Instruction[],
  dialect: Dialect,
): Inspector<HendersonConfig, Answer> {
  function starter(text: Source, outer: Scope | null): (config: HendersonConfig) => HendersonConfig {
    const { expr, scope, usesStack } = queryIn(text, outer, dialect);
    const code = compile(expr, dialect, { routine: { name: 'expression', span: expr.span, isPart: false }, scope }, []);
    return ({ stack, env, now }) => {
      const frame = usesStack ? listOf([listOf([...itemsOf(stack)])]) : NIL;
      return HendersonConfig.starting(code, null, new Link(frame, env, 0, false), now);
    };
  }

  const show = (answer: Answer, limit: number): string =>
    typeof answer === 'boolean' ? 'FT'[Number(answer)] : showValue(answer.value, limit, answer.now);
  return {
    names: ({ code }) => [...namesIn(code.place.scope), 'S'],
    prepare: (text, config) => ({ type: 'S-expression', start: starter(text, config.code.place.scope)(config) }),
    probe(text, _, at) {
      const scopes = (at?.length ? at.map((site) => sites[site - 1]) : sites).map(({ place }) => place.scope);
      const starterIn = preparedByScope(text, lispVocabulary(), scopes, namesIn, (scope) =>
        caught(() => starter(text, scope)),
      );
      return {
        startAt(config) {
          const start = starterIn(config.code.place.scope);
          return start instanceof Failure ? undefined : start(config);
        },
      };
    },
    within: bySubstitution((text) => text),
    answer({ stack, now }) {
      const value = stack?.top ?? NIL;
      return isTrue(value) || (!isFalse(value) && { value, now });
    },
    show,
    same: (left, right) =>
      (typeof left === 'object' && typeof right === 'object' && left.value === right.value) ||
      show(left, COMPARED_CHARACTERS) === show(right, COMPARED_CHARACTERS),
  };
}
