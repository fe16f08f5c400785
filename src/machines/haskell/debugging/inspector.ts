import { remembered } from '../../../base/collections.ts';
import { recurse } from '../../../base/recursion.ts';
import { linesOf } from '../../../base/text.ts';
import { quote } from '../../../fun/core/escapes.ts';
import { bareName } from '../../../haskell/core/globals.ts';
import { plainClause } from '../../../haskell/core/parts.ts';
import type { Clause, Expr } from '../../../haskell/core/tree.ts';
import { Rigid, type Type } from '../../../haskell/core/type.ts';
import { globalNamed, infoAbout } from '../../../haskell/info.ts';
import { deepened, type HaskellProgram, withDeepResult } from '../../../haskell/program.ts';
import type { Purpose, Query, Surroundings } from '../../../haskell/query.ts';
import { leavesOf } from '../../../haskell/types/unify.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { type Source, wholeOf } from '../../../source/source.ts';
import { tokenize } from '../../../source/tokens.ts';
import { withinLet } from '../../debugging/within.ts';
import type { Inspector, Probe } from '../../machine.ts';
import { Form, type Node } from '../code.ts';
import { FIRST_SCHEDULE } from '../collect.ts';
import { Frame, type HaskellConfig } from '../config.ts';
import { node as newNode } from '../linking/matching.ts';
import type { Setting } from '../registers.ts';
import { Action, cellAt, Data, type Place, type Ref, type Value } from '../values.ts';
import { Transcript } from '../world.ts';
import { askingPlace, shownPlace } from './frames.ts';
import { subjectsOf, variablesAt } from './in-scope.ts';
import type { ProgramMarks } from './marks.ts';
import { ValuePrinter } from './show.ts';
import { ARGUMENT } from './source-text.ts';
import { bindersOf, scopesNaming, typeOfValue, typesFromDictionaries } from './surroundings.ts';
import { bindersOfClause, cellsNaming, clausesAhead, partNamed } from './unmatched.ts';

/** The value of an expression, with the run in which it was found. A Bool is just that, as conditions need it so. */
export type Answer =
  boolean | { readonly config: HaskellConfig; readonly value: Value; readonly type: Type | undefined };

// So that `print` ends on an endless list, with a `_` for the rest.
const PRINTED_PARTS = 4_000;
const COMPARED_TEXT = 100_000;

/** Evaluates what the user types on a branch of the run, so that it forces nothing in the run itself. */
export function haskellInspector(
  program: HaskellProgram,
  { linker, make }: Setting,
  marks: ProgramMarks,
  start: HaskellConfig,
): Inspector<HaskellConfig, Answer> {
  const { entities } = program;
  const types = new WeakMap<Node, Type>();
  const wordsIn = (source: Source): Set<string> =>
    new Set(tokenize(source, program.vocabulary).map(({ text }) => text));
  const unitAt = ({ scope }: Node) => program.unitOf(scope.definition) ?? program.main;

  /** What the values of the named variables add to the types that the text gives them. */
  function typesFromValues(place: Place, words: ReadonlySet<string>): Surroundings['actual'] {
    return [...variablesAt(place)].flatMap(({ binder, ref, isOverloaded }) => {
      if (!words.has(binder.name) || isOverloaded) return [];
      binder.scheme ??= { variables: [], context: [], type: new Rigid('a', 0) };
      const { type } = binder.scheme;
      return leavesOf([type]).some((leaf) => typeof leaf === 'object')
        ? [[type, typeOfValue(ref, entities)] as const]
        : [];
    });
  }

  /**
   * While an equation is being chosen its variables have no values yet, so an expression that names them is matched against
   * the first of the equations that has them and fits. `read` is given the surroundings of each.
   */
  function readAt<Result>(
    node: Node,
    source: Source,
    fromValues: Surroundings['actual'],
    read: (around: Surroundings) => Result,
  ): [Clause | undefined, Result][] {
    const words = wordsIn(source);
    const outer = {
      binders: bindersOf(node.scope),
      actual: [...typesFromDictionaries(node.scope, entities, linker.dictionaries), ...fromValues],
    };
    const clauses = clausesAhead(node).filter((clause) => bindersOfClause(clause).some(({ name }) => words.has(name)));
    if (clauses.length === 0) return [[undefined, read(outer)]];
    const outcomes = clauses.map(
      (clause) =>
        [clause, caught(() => read({ ...outer, binders: [...outer.binders, ...bindersOfClause(clause)] }))] as const,
    );
    const valid = outcomes.filter((outcome): outcome is [Clause, Result] => !(outcome[1] instanceof Failure));
    if (valid.length === 0) throw outcomes[0][1];
    return valid;
  }

  function compile(
    node: Node,
    source: Source,
    purpose: Purpose,
    fromValues: Surroundings['actual'],
  ): { entry: Node; isAction: boolean } {
    const { scope, progress } = node;
    const queries = readAt(node, source, fromValues, (around) => program.query(source, purpose, around, unitAt(node)));
    const [[first, { isAction, type }]] = queries;
    const span = wholeOf(source);
    const bodyOf = ({ expr }: Query): Expr =>
      isAction ? withDeepResult(expr, PRINTED_PARTS) : purpose === 'test' ? expr : deepened(expr, PRINTED_PARTS);
    let entry: Node;
    if (!first || !progress) entry = linker.expression(bodyOf(queries[0][1]), scope);
    else {
      const clauses = queries.map(([clause, query]) => ({
        ...plainClause(clause?.patterns ?? [], bodyOf(query), span),
        where: clause?.where ?? [],
      }));
      const owner = { kind: 'case', of: 'case', clauses, span } as const;
      const noMatch =
        purpose === 'test' ? { con: make.false } : { text: 'the equation that matches has no such variable' };
      entry = recurse(
        linker.clauses(
          owner,
          scope,
          newNode(purpose === 'test' ? Form.Construction : Form.Stuck, owner, scope, noMatch),
        ),
      );
    }
    types.set(entry, type);
    return { entry, isAction };
  }

  function startAt(
    config: HaskellConfig,
    { env }: Place,
    { entry, isAction }: ReturnType<typeof compile>,
  ): HaskellConfig {
    return {
      ...config,
      step: 0,
      depth: 0,
      site: 0,
      halt: undefined,
      costly: false,
      form: entry.form,
      node: entry,
      env,
      value: undefined,
      held: undefined,
      stack: new Frame(isAction ? Form.Run : Form.Finish, entry, env, undefined, 0, undefined),
      world: { ...config.world, transcript: new Transcript() },
      written: 0,
      schedule: FIRST_SCHEDULE,
      asideFrom: config.made,
    };
  }

  /** Throws unless it makes sense at the top of the program, or where some variable that it names is in scope. */
  function requireSomewhere(source: Source, purpose: Purpose, sites: readonly number[] | undefined): void {
    const atTop = caught(() => program.query(source, purpose));
    if (!(atTop instanceof Failure)) return;
    const owners = sites && marks.definitionsAt(sites);
    // A library's variables have no types to check it against.
    if (owners?.length === 0) return;
    let failure: Failure | undefined;
    for (const definition of owners ?? marks.definitions)
      for (const binders of scopesNaming(definition.body, wordsIn(source))) {
        const outcome = caught(() =>
          program.query(source, purpose, { binders, actual: [] }, program.unitOf(definition.name)),
        );
        if (!(outcome instanceof Failure)) return;
        failure ??= outcome;
      }
    throw failure ?? atTop;
  }

  function probe(source: Source, isCondition: boolean, sites?: readonly number[]): Probe<HaskellConfig> {
    const purpose = isCondition ? 'test' : 'value';
    requireSomewhere(source, purpose, sites);
    const words = wordsIn(source);
    const compiled = new WeakMap<Node, Map<string, ReturnType<typeof compile> | Failure>>();
    const reads = new Map<Node, readonly number[] | undefined>();

    function startIn(config: HaskellConfig, place: Place): HaskellConfig | undefined {
      const fromValues = typesFromValues(place, words);
      const byTypes = compiled.get(place.node) ?? new Map();
      compiled.set(place.node, byTypes);
      const code = remembered(byTypes, String(fromValues.map(([, type]) => type)), () =>
        caught(() => compile(place.node, source, purpose, fromValues)),
      );
      return code instanceof Failure ? undefined : startAt(config, place, code);
    }

    /** What its variables hold, unless some of them are still to be matched. */
    function inputsAt(config: HaskellConfig): (Ref | undefined)[] | undefined {
      const { node, env } = askingPlace(config);
      if (!reads.has(node)) reads.set(node, cellsNaming(node, words));
      return reads.get(node)?.map((index) => (index < 0 ? undefined : cellAt(env, index).value));
    }

    // A name means one of the program's variables, unless the breakpoint is on a library function that has it.
    const isForLibrary = sites !== undefined && marks.definitionsAt(sites).length === 0;
    return {
      startAt(config) {
        config.version.visit();
        return (isForLibrary && startIn(config, shownPlace(config))) || startIn(config, askingPlace(config));
      },
      isSameAt(before, after) {
        const [old, now] = [inputsAt(before), inputsAt(after)];
        return old !== undefined && old.length === now?.length && old.every((ref, place) => ref === now[place]);
      },
    };
  }

  /** What an action wrote, and its result. */
  function effectsOf({ config, value }: Exclude<Answer, boolean>, limit: number, precedence: number): [string, string] {
    config.version.visit();
    const written = config.world.transcript.textBetween(0, Math.min(limit, config.written));
    const printer = new ValuePrinter(entities, limit);
    return [written, value instanceof Action ? printer.show(value.call.args[0], precedence) : '()'];
  }

  function show(answer: Answer, limit: number): string {
    if (typeof answer === 'boolean') return answer ? 'True' : 'False';
    const { config, value, type } = answer;
    config.version.visit();
    if (config.form !== Form.Run) return new ValuePrinter(entities, limit).show(value, 0, type);
    const [written, result] = effectsOf(answer, limit, ARGUMENT);
    const output = written === '' ? [] : [`putStr ${quote(written, '"', true)}`];
    return [...output, ...(result === '()' && output.length > 0 ? [] : [`return ${result}`])].join(' >> ');
  }

  return {
    names: (config) => [
      ...Array.from(variablesAt(shownPlace(config)), ({ binder }) => binder.name),
      ...clausesAhead(config.node)
        .flatMap(bindersOfClause)
        .map(({ name }) => name),
      ...[...program.main.values.keys()].map(bareName),
    ],
    prepare(source, config) {
      config.version.visit();
      const place = shownPlace(config.halt?.kind === 'done' ? { ...config, node: start.node, env: start.env } : config);
      const fromValues = typesFromValues(place, wordsIn(source));
      return {
        get type() {
          return readAt(place.node, source, fromValues, (around) =>
            program.typeOf(source, around, unitAt(place.node)),
          )[0][1];
        },
        get start() {
          return startAt(config, place, compile(place.node, source, 'run', fromValues));
        },
      };
    },
    probe,
    within: withinLet,
    info: (name) => infoAbout(program, name),
    peek(name, config, limit) {
      config.version.visit();
      const clause = clausesAhead(config.node).find((one) =>
        bindersOfClause(one).some((binder) => binder.name === name),
      );
      const ref = clause && partNamed(name, clause.patterns, subjectsOf(config));
      if (clause) return ref ? new ValuePrinter(entities, limit).show(ref) : '_';
      const global = globalNamed(program, name, 'values');
      if (global === undefined) return undefined;
      const [, thunk] =
        [...config.version.constants].find(([routine, { value }]) => value && routine.isMeantBy(global)) ?? [];
      return thunk
        ? new ValuePrinter(entities, limit).show(thunk, 0, entities.findValue(global)?.scheme?.type, name)
        : '_';
    },
    answer(config) {
      const value = config.value as Value;
      if (value instanceof Data && value.con.type === make.true.type) return value.con === make.true;
      return { config, value, type: types.get(config.node) };
    },
    show,
    performed(answer, limit) {
      if (typeof answer === 'boolean' || answer.config.form !== Form.Run) return undefined;
      const [written, result] = effectsOf(answer, limit, 0);
      return written === '' ? undefined : [...linesOf(written), ...(result === '()' ? [] : [result])];
    },
    same: (left, right) => show(left, COMPARED_TEXT) === show(right, COMPARED_TEXT),
  };
}
