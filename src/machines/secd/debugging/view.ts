import { toned } from '../../../base/styled.ts';
import { commas } from '../../../base/text.ts';
import type { Constructor } from '../../../fun/core/data.ts';
import { isPart } from '../../../fun/core/expr.ts';
import { valueInOwnWords } from '../../../fun/core/own-words.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import type { Closure } from '../../../fun/core/value.ts';
import { CONS } from '../../../fun/lower/paths.ts';
import { noted, panel, type Register, savedRow } from '../../debugging/panels.ts';
import { codeRows, showCode } from '../../linked-code.ts';
import { Cell, colonList, itemsOf, showStack } from '../../stack.ts';
import type { FrameSummary, Panel, Row, View } from '../../view.ts';
import { callOf } from '../calls.ts';
import { type Instruction, Op } from '../code.ts';
import { type Frame, framesOf, inheritsAny, type SecdConfig, Suspended, stackStatus, statusOf } from '../config.ts';
import { holdsEntryAbove } from '../context.ts';
import { showBindings, showInherited } from './environment.ts';
import { type Entry, treeRows } from './stack-tree.ts';
import { type Path, parameterTrail, stackTrail } from './trail.ts';
import { valueRow } from './value-rows.ts';
import type { Variables } from './variables.ts';

function* entries(config: SecdConfig, topChanged: boolean): Generator<Entry> {
  const waiting = holdsEntryAbove(config.code);
  // The code of a suspended frame expects the call's result above what was saved.
  let index = config instanceof Suspended ? 1 : 0;
  if (index > 0) waiting.next();
  for (const value of itemsOf(config.stack)) {
    const place = index++;
    yield {
      key: String(place),
      value,
      trailOf: (path) => stackTrail(config.depth, place, path),
      isNew: topChanged && place === 0,
      holdsAbove: waiting.next().value === true,
    };
  }
}

function* stackRows(config: SecdConfig, topChanged: boolean): Generator<Row> {
  for (const { key, value, trailOf, isNew } of entries(config, topChanged))
    yield { ...valueRow(key, [], value, trailOf, showValue), flag: isNew ? 'changed' : undefined };
}

function* bindingRows(env: Closure, depth: number): Generator<[Row, notes: string[]]> {
  for (let link = env; link.earlier; link = link.earlier) {
    const index = link.count - 1;
    const { name, captured } = env.fn.params[index];
    const row = valueRow(name, [toned(`${name} = `)], link.last, (path) => parameterTrail(depth, index, path));
    const status = `status ${statusOf([link.last])}`;
    yield [row, captured ? [`captured, ${status}`, 'captured'] : [status]];
  }
}

function placeOf({ con, index }: { con: Constructor; index: number }): 'head' | 'tail' | number {
  if (con !== CONS) return index;
  return index === 0 ? 'head' : 'tail';
}

/** A pattern variable is not in E: it names a part of something that is. */
function* patternRows(config: SecdConfig, variables: Variables): Generator<[Row, notes: string[]]> {
  for (const { name, value, access, address } of variables.patternVariables(config)) {
    const within = (path: Path): Path =>
      access.path.reduceRight<Path>((rest, step) => ('minus' in step ? rest : new Cell(placeOf(step), rest)), path);
    const row = valueRow(name, [toned(`${name} = `)], value, (path) =>
      parameterTrail(address.depth, address.index, within(path)),
    );
    yield [row, [`${access.path.length > 0 ? 'in' : 'is'} ${access.slot.binder.name}`]];
  }
}

function* environmentRows(config: SecdConfig, changed: boolean, variables: Variables): Generator<Row> {
  const { env, dump, depth } = config;
  for (const [row, notes] of patternRows(config, variables)) yield noted({ ...row, key: `pattern ${row.key}` }, notes);
  for (const [row, notes] of bindingRows(env, depth))
    yield noted({ ...row, flag: changed ? 'changed' : undefined }, notes);
  if (!inheritsAny(dump)) return;
  yield {
    key: 'inherited',
    text: (limit) => [toned(`▸ inherited: ${showInherited(dump, limit).join(', ')}`, 'faint')],
    openText: [toned('▾ inherited:', 'faint')],
    parts: () => inheritedRows(config),
  };
}

function* inheritedRows({ dump, depth }: SecdConfig): Generator<Row> {
  let outer = depth;
  for (const frame of framesOf(dump)) {
    outer--;
    for (const [row] of bindingRows(frame.env, outer))
      yield {
        ...row,
        key: `${outer} ${row.key}`,
        text: (limit) => row.text(limit).map(({ text }) => toned(text, 'faint')),
      };
  }
}

const savedRegisters = ({ stack, env, call }: Frame): Register[] => [
  ['S', (limit) => showStack(stack, showValue, limit)],
  ['E', (limit) => colonList(showBindings(env, limit))],
  ['C', (limit) => showCode(call.next, limit)],
];

function* dumpRows({ env, dump }: SecdConfig, topChanged: boolean): Generator<Row> {
  yield noted({ key: '0', frame: 0, text: (limit) => [toned(`#0 ${showValue(env, limit)}`)] }, ['(current)']);
  let count = 0;
  for (const frame of framesOf(dump)) {
    const number = ++count;
    const heading = (limit: number): string => `#${number} ${showValue(frame.env, limit)}`;
    const row = savedRow(String(number), number, heading, savedRegisters(frame));
    yield { ...row, flag: topChanged && number === 1 ? 'changed' : undefined };
  }
}

function panels(
  config: SecdConfig,
  previous: SecdConfig | undefined,
  selected: SecdConfig,
  variables: Variables,
): Panel[] {
  const before = selected === config ? previous : undefined;
  const called = previous !== undefined && previous.depth < config.depth;
  const pushed = before !== undefined && !called && before.code.op !== Op.Br;
  return [
    {
      title: 'Environment',
      about:
        "E: the running call's parameters, below the parts of them that its patterns name; then those that it inherited from its callers and cannot reach. A status of 0 is data, 1 a function, and Av 1 a function with some arguments",
      band: 'source',
      weight: 1,
      empty: 'no variables',
      rows: () => environmentRows(selected, before !== undefined && before.depth !== config.depth, variables),
    },
    panel('Code', 'C: the instructions still to run in this call, next first', 9, ({ width }) =>
      codeRows(selected.code, width),
    ),
    {
      title: 'Stack',
      note: `status ${stackStatus(selected.stack)}`,
      about:
        'S: values in waiting, as trees with their roots at the foot and a dotted line between them. Arguments stand above their function (clo_f), the latest first; • is the function to be applied next. The status counts the functions, and Av says that the top one has some arguments already',
      band: 'machine',
      weight: 12,
      empty: 'empty',
      rows: ({ width }) => treeRows(entries(selected, pushed), width),
      alternative: () => stackRows(selected, pushed),
    },
    panel(
      'Dump',
      'D: the (S, E, C) that each unfinished call saved, to go back to',
      19,
      () => dumpRows(config, called),
      { note: config.depth === 0 ? 'empty' : `${commas(config.depth)} saved`, listsFrames: true },
    ),
  ];
}

function summaryOf(env: Closure, dump: Frame | null, { expr }: Instruction): FrameSummary {
  return { label: (limit) => valueInOwnWords(callOf(env, dump).call, limit), span: expr.span, isPart: isPart(env.fn) };
}

export const secdView = (variables: Variables): View<SecdConfig> => ({
  depthName: 'depth',
  *frames({ env, code, dump }): Generator<FrameSummary> {
    yield summaryOf(env, dump, code);
    for (const frame of framesOf(dump)) yield summaryOf(frame.env, frame.dump, frame.call);
  },
  frame(config, number) {
    let frame = config.dump;
    for (let count = 1; count < number && frame; count++) frame = frame.dump;
    return number > 0 && frame ? new Suspended(config.step, frame, config.depth - number) : config;
  },
  *bindings(config): Generator<Row> {
    for (const [row] of [...patternRows(config, variables), ...bindingRows(config.env, config.depth)]) yield row;
  },
  stack: (config) => stackRows(config, false),
  panels: (config, previous, selected) => panels(config, previous, selected, variables),
});
