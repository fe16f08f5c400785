import type { Dialect } from '../../../lisp/dialect.ts';
import { Parser } from '../../../lisp/parse.ts';
import { type Datum, onlyOne, readAll } from '../../../lisp/read.ts';
import { isFalse, isTrue, listOf, Pair, type Sexp } from '../../../lisp/sexp.ts';
import { type Expr, findName, namesIn, type Scope } from '../../../lisp/tree.ts';
import { lispVocabulary } from '../../../lisp/vocabulary.ts';
import { caught, Failure, Findings, programError } from '../../../source/diagnostic.ts';
import { type Source, wholeOf } from '../../../source/source.ts';
import { preparedByScope } from '../../debugging/scopes.ts';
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
  /** Besides LispKit, `S` is the stack as a list and `(i . j)` or `(LD (i . j))` is an item of E. It runs in a frame that holds S. */
  function starter(text: Source, outer: Scope | null): (config: HendersonConfig) => HendersonConfig {
    let usesStack = false;
    const own: Scope = { names: [], outer };
    function special({ value, span, items = [] }: Datum, scope: Scope | null): Expr | undefined {
      let frame = 0;
      for (let at = scope; at && at !== own; at = at.outer) frame++;
      const index = items.length === 2 && /^LD$/i.test(String(items[0].value)) ? items[1].value : value;
      if (index instanceof Pair && typeof index.car === 'number' && typeof index.cdr === 'number')
        return {
          kind: 'variable',
          span,
          name: '',
          frame: frame + 1 + index.car - dialect.firstIndex,
          item: index.cdr - dialect.firstIndex,
        };
      if (value !== 'S' || findName(value, scope)) return undefined;
      usesStack = true;
      return { kind: 'variable', span, name: value, frame, item: 0 };
    }
    const [findings, span] = [new Findings(), wholeOf(text)];
    const datum = onlyOne(readAll(text, findings), 'an operator comes first, in brackets: `(EQ N 3)`');
    if (!datum) throw programError({ message: 'there is no expression here' });
    const expr = new Parser(findings, special).parse(datum, own);
    findings.throwIfAny();
    const code = compile(expr, dialect, { routine: { name: 'expression', span, isPart: false }, scope: own }, []);
    return ({ stack, env, now }) => {
      const frame = usesStack ? listOf([listOf([...itemsOf(stack)])]) : 'NIL';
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
    answer({ stack, now }) {
      const value = stack?.top ?? 'NIL';
      return isTrue(value) || (!isFalse(value) && { value, now });
    },
    show,
    same: (left, right) => show(left, COMPARED_CHARACTERS) === show(right, COMPARED_CHARACTERS),
  };
}
