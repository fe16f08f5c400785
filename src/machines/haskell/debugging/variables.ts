import { remembered } from '../../../base/collections.ts';
import { type Line, toned } from '../../../base/styled.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { bareName, prefixForm } from '../../../haskell/core/globals.ts';
import { isEquations, patternOfPart } from '../../../haskell/core/parts.ts';
import type { Binder, Binding, Expr } from '../../../haskell/core/tree.ts';
import { splitArrows, type Type } from '../../../haskell/core/type.ts';
import type { Row } from '../../view.ts';
import { Form } from '../code.ts';
import { isLost } from '../collect.ts';
import type { HaskellConfig } from '../config.ts';
import { Closure, Data, elementsOf, type Place, type Ref, ready, type Thunk } from '../values.ts';
import { shownPlace } from './frames.ts';
import { subjectsOf, type Variable, variablesAt } from './in-scope.ts';
import { libraryValue } from './library-values.ts';
import type { Origins } from './origin.ts';
import type { Recall } from './recall.ts';
import { ValuePrinter } from './show.ts';
import { sourceText } from './source-text.ts';
import { actionsIn } from './statements.ts';
import { trial } from './trial.ts';
import { clauseAt } from './unmatched.ts';

/** A Map unfolds into its text, and not into the tree behind it. */
const hasOwnParts = (value: Data): boolean => value.fields.length > 0 && !libraryValue(value, 0, 0);

const LONGEST_ACTION = 200;

/** What a thunk will work out. A monad's own workings say less than the `action` whose result it is. */
function futureOf(thunk: Thunk, printer: ValuePrinter, action?: Expr): string {
  const { node, env } = thunk;
  if (isLost(thunk) || !env) return 'no longer needed';
  if (action && !node.scope.isOwn) return `from ${sourceText(action.span, LONGEST_ACTION)}`;
  if (!patternOfPart(node.expr)) return printer.expression(thunk).replace(/^_$/, '');
  if (!node.scope.isOwn) return '';
  const whole = node.form === Form.Case ? printer.code({ node: node.parts[0], env }) : printer.expression(env.value);
  return whole === '_' ? '' : `part of ${whole}`;
}

/** The innermost function's variables first, and each function's in the order in which it binds them. */
function asWritten(place: Place): Variable[] {
  const groups = new Map<number, Variable[]>();
  for (const variable of variablesAt(place)) remembered(groups, variable.call, () => []).push(variable);
  return [...groups.values()].flatMap((group) => group.reverse());
}

/** What a row knows of its value. */
interface Heading {
  readonly key: string;
  /** The text before it. */
  readonly lead: string;
  readonly type?: Type;
  /** For a variable that a `<-` binds. */
  readonly action?: Expr;
}

/** The rows of the Variables panel. */
export function variableRows(
  entities: Entities,
  recall: Recall,
  origins: Origins,
): (config: HaskellConfig) => Generator<Row> {
  function* partRows(config: HaskellConfig, value: Data): Generator<Row> {
    config.version.visit();
    const isList = value.con.type === '[]';
    let place = 0;
    for (const part of isList ? elementsOf(value) : value.fields) {
      const label = value.con.labels?.[place];
      yield valueRow(config, part, { key: String(place), lead: label ? `${bareName(label)} = ` : '' });
      config.version.visit();
      place++;
    }
  }

  function valueRow(config: HaskellConfig, held: Ref, { key, lead, type, action }: Heading): Row {
    const ref = recall.held(config, held);
    const value = ready(ref);
    function text(limit: number): Line {
      config.version.visit();
      const printer = new ValuePrinter(entities, limit);
      if (value)
        return [
          toned(lead + printer.show(value, 0, type, lead === `${key} = ` && !key.includes(' ') ? key : undefined)),
        ];
      return [toned(`${lead}_`), toned(`  ${futureOf(ref as Thunk, printer, action)}`, 'faint')];
    }
    const parts = value instanceof Data && hasOwnParts(value) ? () => partRows(config, value) : undefined;
    return {
      key,
      text,
      parts,
      trail: isLost(ref) ? undefined : () => origins.of(config, ref),
      subject: () => (lead ? key : 'this part'),
    };
  }

  function variableRow(config: HaskellConfig, binder: Binder, ref: Ref): Row {
    const { name, scheme } = binder;
    const { scope } = shownPlace(config).node;
    const body = scope.isOwn && !ready(ref) ? entities.definition(scope.definition)?.body : undefined;
    const action = body && actionsIn(body).get(binder);
    return valueRow(config, ref, { key: name, lead: `${prefixForm(name)} = `, type: scheme?.type, action });
  }

  /** A variable with no value to show, and the text that defines it. */
  const textRow = ({ name }: Binder, shown: string, body?: Expr): Row => ({
    key: name,
    text: (limit) => [
      toned(`${prefixForm(name)}${shown}`),
      toned(body ? `  ${sourceText(body.span, limit)}` : '', 'faint'),
    ],
  });

  const definedRow = ({ binder, body }: Binding): Row =>
    isEquations(body) ? functionRow(binder) : textRow(binder, ' = _', patternOfPart(body) ? undefined : body);

  const functionRow = ({ name }: Binder): Row => ({
    key: name,
    text: () => [toned(prefixForm(name)), toned('  a function', 'faint')],
  });

  /** What an equation that is about to be chosen will bring into scope, or else the arguments, which have no names yet. */
  function* comingRows(config: HaskellConfig, place: Place): Generator<Row> {
    const { form, scope, expr, progress } = place.node;
    const clause = clauseAt(place.node);
    const tried = clause && trial(clause.patterns, subjectsOf(place), entities);
    if (clause && tried?.kind === 'fits') {
      for (const [binder, ref] of tried.bound)
        if (!binder.isHidden) yield ref ? variableRow(config, binder, ref) : textRow(binder, ' = _');
      yield* clause.where.filter(({ binder }) => !binder.isHidden).map(definedRow);
    } else if (scope.toCall === 0 && (form === Form.Clause || (expr.kind === 'apply' && !progress)))
      for (const [index, ref] of subjectsOf(place).entries())
        yield valueRow(config, ref, { key: `argument ${index + 1}`, lead: `argument ${index + 1} = ` });
  }

  function* bindings(config: HaskellConfig): Generator<Row> {
    config.version.visit();
    const place = shownPlace(config);
    const coming = [...comingRows(config, place)];
    yield* coming;
    for (const { binder, ref, isOverloaded } of asWritten(place)) {
      if (coming.some(({ key }) => key === binder.name)) continue;
      config.version.visit();
      const value = ready(ref);
      const isFunction =
        value instanceof Closure && value.args.length === 0 && value.routine.expr?.span.start === binder.span.start;
      const isOverloadedFunction = isOverloaded && splitArrows(binder.scheme?.type ?? 0)[0].length > 0;
      if (isFunction || isOverloadedFunction) yield functionRow(binder);
      else yield isOverloaded ? textRow(binder, ' = _', (ref as Thunk).node?.expr) : variableRow(config, binder, ref);
    }
  }

  return bindings;
}
