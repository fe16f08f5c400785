import { toned } from '../../../base/styled.ts';
import { plural } from '../../../base/text.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { panel } from '../../debugging/panels.ts';
import type { Panel, Row, View } from '../../view.ts';
import { Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import type { Thunk } from '../values.ts';
import { focusOf, labelOf, levelsOf } from './frames.ts';
import type { Origins } from './origin.ts';
import { outputRows } from './output.ts';
import { ownWordsOf } from './own-words.ts';
import { handsValue, MachineText, reachable, stackOf } from './parts.ts';
import type { Recall } from './recall.ts';
import { thunkName } from './show.ts';
import { variableRows } from './variables.ts';

const SHOWN_CODE = 160;

export function haskellView(program: HaskellProgram, recall: Recall, origins: Origins): View<HaskellConfig> {
  const { entities } = program;

  const bindings = variableRows(entities, recall, origins);

  function controlRow(config: HaskellConfig): Row {
    const { value } = config;
    return {
      key: 'C',
      flag: 'next',
      startsOpen: true,
      trail: value && handsValue(config) ? () => origins.of(config, value) : undefined,
      text: (limit) => [toned(new MachineText(entities, config, Math.min(limit, SHOWN_CODE), true).control())],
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
        text(limit) {
          const text = new MachineText(entities, config, limit, true);
          const note = frame.waits === Form.Update ? `  ${text.contents(frame.held as Thunk)}` : '';
          return [toned(text.frame(frame)), toned(note, 'faint')];
        },
        trail: held && (() => origins.of(config, held)),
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
        trail: () => origins.of(config, thunk),
        subject: () => name,
        text(limit) {
          const contents = new MachineText(entities, config, limit, true).contents(thunk);
          if (thunk.value) return [toned(`${name} = `), toned(contents, 'constant')];
          return [toned(`${name} ${thunk.value === null ? '▸' : '·'} ${contents}`)];
        },
      };
    }
    if (isCut) yield { key: 'more', text: () => [toned('⋮ further ones are not shown', 'faint')] };
  }

  function panels(config: HaskellConfig, previous: HaskellConfig | undefined, selected: HaskellConfig): Panel[] {
    const variables = panel(
      'Variables',
      'each variable in scope; _ has not been evaluated, and after it is what it will work out',
      1,
      () => bindings(selected),
      { band: 'source', wraps: true, empty: 'no variables' },
    );
    const control = panel(
      'Control',
      'what is being evaluated or matched, or a value for the top of the stack',
      1,
      () => [controlRow(selected)],
    );
    const stack = panel(
      'Stack',
      'what waits for a value, which □ stands for, and the thunks that will keep it',
      1.3,
      () => stackRows(selected, selected === config ? previous : undefined),
    );
    const heap = panel(
      'Heap',
      'the thunks that can be reached from here: · is put off, ▸ is being evaluated, = has its value',
      1.5,
      () => heapRows(config, previous),
      { isTable: true, note: `${plural(config.made, 'thunk')} made` },
    );
    const output = panel('Output', 'what the program has written by this step', 1, () => outputRows(origins, config), {
      followsEnd: true,
      hasWords: true,
    });
    const inner = [control, stack, heap].map((one) => ({ ...one, isInner: true }));
    return [variables, ...inner, ...(config.written > 0 ? [output] : [])];
  }

  return {
    depthName: 'depth',
    ownWords: ownWordsOf(program),
    *frames(config) {
      for (const level of levelsOf(config))
        yield {
          label: (limit) => labelOf(level, entities, limit),
          span: focusOf(level.config),
          isPart: level.thunk !== undefined,
        };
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
