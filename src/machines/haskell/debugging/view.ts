import { type Line, toned } from '../../../base/styled.ts';
import { plural } from '../../../base/text.ts';
import { bareName, prefixForm } from '../../../haskell/core/globals.ts';
import type { Type } from '../../../haskell/core/type.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { NO_FLOOR } from '../../machine.ts';
import type { Trail } from '../../readings.ts';
import type { Panel, Row, View } from '../../view.ts';
import { Form } from '../code.ts';
import { isLost } from '../collect.ts';
import type { HaskellConfig } from '../config.ts';
import { Data, elementsOf, type Ref, ready, type Thunk } from '../values.ts';
import { focusOf, labelOf, levelsOf, shownPlace } from './frames.ts';
import { ownWordsOf } from './own-words.ts';
import { handsValue, MachineText, reachable, stackOf, stateOf, subjectsOf, variablesAt } from './parts.ts';
import { thunkName, ValuePrinter } from './show.ts';

const SHOWN_CODE = 160;
const SHOWN_OUTPUT = 20_000;

export function haskellView(program: HaskellProgram): View<HaskellConfig> {
  const { entities } = program;

  /** A value comes from the step that made it, and what is not evaluated from the step that put it off. */
  function trailOf(config: HaskellConfig, ref: Ref): Trail {
    config.version.visit();
    return { step: (ready(ref) ?? ref).born, sites: [], floor: NO_FLOOR, back: () => undefined };
  }

  function* partRows(config: HaskellConfig, value: Data): Generator<Row> {
    config.version.visit();
    const isList = value.con.type === '[]';
    let place = 0;
    for (const part of isList ? elementsOf(value) : value.fields) {
      const label = value.con.labels?.[place];
      yield valueRow(config, String(place), label ? `${bareName(label)} = ` : '', part);
      config.version.visit();
      place++;
    }
  }

  function valueRow(config: HaskellConfig, key: string, lead: string, ref: Ref, type?: Type): Row {
    config.version.visit();
    const value = ready(ref);
    function text(limit: number): Line {
      config.version.visit();
      if (value) return [toned(lead + new ValuePrinter(entities, limit).show(value, 0, type))];
      const thunk = ref as Thunk;
      const note = isLost(thunk)
        ? 'no longer needed'
        : `${thunkName(thunk)} = ${new MachineText(entities, config, limit).contents(thunk)}`;
      return [toned(`${lead}_`), toned(`   ${note}`, 'faint')];
    }
    const parts = value instanceof Data && value.fields.length > 0 ? () => partRows(config, value) : undefined;
    return {
      key,
      text,
      parts,
      trail: isLost(ref) ? undefined : () => trailOf(config, ref),
      subject: () => (lead ? key : 'this part'),
    };
  }

  function* bindings(config: HaskellConfig): Generator<Row> {
    const place = shownPlace(config);
    const { form, scope, expr } = place.node;
    // Until an equation is chosen, the arguments have no names.
    if (scope.toCall === 0 && (form === Form.Clause || expr.kind === 'apply'))
      for (const [index, ref] of subjectsOf(place).entries())
        yield valueRow(config, `argument ${index + 1}`, `argument ${index + 1} = `, ref);
    for (const { binder, ref, isOverloaded } of variablesAt(place)) {
      const name = prefixForm(binder.name);
      if (isOverloaded) yield { key: binder.name, text: () => [toned(name), toned('   for any type', 'faint')] };
      else yield valueRow(config, binder.name, `${name} = `, ref, binder.scheme?.type);
    }
  }

  function controlRow(config: HaskellConfig): Row {
    const { value } = config;
    return {
      key: 'C',
      flag: 'next',
      startsOpen: true,
      trail: value && handsValue(config) ? () => trailOf(config, value) : undefined,
      text: (limit) => [toned(new MachineText(entities, config, Math.min(limit, SHOWN_CODE)).control())],
    };
  }

  function* stackRows(config: HaskellConfig, previous?: HaskellConfig): Generator<Row> {
    let count = 0;
    for (const frame of stackOf(config)) {
      const [held] = [frame.held ?? []].flat();
      const isNew = count === 0 && previous !== undefined && !handsValue(config) && frame.node === previous.node;
      yield {
        key: String(count++),
        flag: isNew ? 'changed' : undefined,
        text: (limit) => [toned(new MachineText(entities, config, limit).frame(frame))],
        trail: held && (() => trailOf(config, held)),
      };
    }
  }

  function* heapRows(config: HaskellConfig, previous?: HaskellConfig): Generator<Row> {
    config.version.visit();
    const { thunks, isCut } = reachable(config);
    for (const thunk of thunks) {
      const name = thunkName(thunk);
      const isChanged =
        previous &&
        (thunk.born === previous.step ||
          previous.held === thunk ||
          (config.stack?.held === thunk && previous.stack !== config.stack));
      yield {
        key: name,
        flag: isChanged ? 'changed' : undefined,
        trail: () => trailOf(config, thunk),
        subject: () => name,
        text(limit) {
          const contents = new MachineText(entities, config, Math.max(8, limit - name.length - 20)).contents(thunk);
          return [toned(`${name} = ${contents}`), toned(`  ${stateOf(thunk)}`, 'faint')];
        },
      };
    }
    if (isCut) yield { key: 'more', text: () => [toned('⋮ further ones are not shown', 'faint')] };
  }

  function outputRows({ world, written }: HaskellConfig): Row[] {
    const text = Array.from(
      world.transcript.between(Math.max(0, written - SHOWN_OUTPUT), written),
      (piece) => piece.text,
    ).join('');
    return text
      .replace(/\n$/, '')
      .split('\n')
      .map((line, index) => ({ key: String(index), text: () => [toned(line)] }));
  }

  function panels(config: HaskellConfig, previous: HaskellConfig | undefined, selected: HaskellConfig): Panel[] {
    const panel = (title: string, about: string, weight: number, rows: Panel['rows']): Panel => ({
      title,
      about,
      weight,
      rows,
      band: 'machine',
      isInner: true,
      empty: 'empty',
    });
    const heap = panel(
      'Heap',
      'H: the thunks that can be reached from here, each unevaluated, being evaluated or done',
      1.5,
      () => heapRows(config, previous),
    );
    const output = panel('Output', 'what the program has written by this step', 1, () => outputRows(config));
    return [
      {
        ...panel('Variables', 'E: each variable in scope; _ is a part that has not been evaluated', 1, () =>
          bindings(selected),
        ),
        band: 'source',
        isInner: false,
        empty: 'no variables',
      },
      panel('Control', 'C: what is being evaluated or matched, or a value for the top of the stack', 1, () => [
        controlRow(selected),
      ]),
      panel('Stack', 'S: what waits for a value, which □ stands for; #t1 is a thunk to update', 1.3, () =>
        stackRows(selected, selected === config ? previous : undefined),
      ),
      { ...heap, isTable: true, note: `${plural(config.made, 'thunk')} made` },
      ...(config.written > 0 ? [{ ...output, followsEnd: true, isInner: false }] : []),
    ];
  }

  return {
    depthName: 'depth',
    ownWords: ownWordsOf(program),
    *frames(config) {
      for (const level of levelsOf(config))
        yield { label: (limit) => labelOf(level, entities, limit), span: focusOf(level.config) };
    },
    frame(config, number) {
      for (const level of levelsOf(config)) if (level.depth <= config.depth - number) return level.config;
      return config;
    },
    bindings,
    *stack(config) {
      if (handsValue(config)) yield controlRow(config);
      yield* stackRows(config);
    },
    panels,
  };
}
