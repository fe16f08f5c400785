import { once, remembered } from '../../../../base/collections.ts';
import { isInteger } from '../../../../base/constant.ts';
import { isAction, outputOf, RETURN, THEN } from '../../../../fun/core/action.ts';
import { isTuple, tupleOf } from '../../../../fun/core/data.ts';
import { valueInOwnWords } from '../../../../fun/core/own-words.ts';
import { Closure, Data, type List, listOfText, type Value } from '../../../../fun/core/value.ts';
import type { Machine } from '../../../../machines/machine.ts';
import { caught, type Diagnostic, Failure } from '../../../../source/diagnostic.ts';
import { Source } from '../../../../source/source.ts';
import { constructed, MOST_SIZE, type Opened, unfolded } from '../../../../teaching/cases/datum.ts';
import type { ModelName } from '../../../../teaching/cases/owners.ts';
import { wordsIn } from '../../../../teaching/cases.ts';
import { ANY_EFFORT, type Effort, type Found, finished, type Model, SHOWN_VALUE, type Subject } from '../subject.ts';
import { itemsOf, reachedFrom, type TopItem, textWith } from './items.ts';

function* elementsOf(list: List): Generator<Value> {
  for (let cell = list; cell; cell = cell.tail) yield cell.head;
}

function resultOf(action: Data): Value {
  let last: Value = action;
  while (isAction(last) && last.con === THEN) last = last.fields[1];
  return isAction(last) && last.con === RETURN ? last.fields[0] : new Data(tupleOf(0), []);
}

function opened(value: Value, machine: Machine): Opened<Value> {
  if (isInteger(value)) return [{ kind: 'integer', value }];
  if (typeof value === 'boolean') return [constructed(value ? 'True' : 'False')];
  if (typeof value === 'string') return [{ kind: 'character', value }];
  if (value instanceof Closure) {
    const text = valueInOwnWords(value, SHOWN_VALUE);
    return [{ kind: 'function', text, isOwn: wordsIn(text).some((word) => machine.declares(word)) }];
  }
  if (!(value instanceof Data)) return [{ kind: 'list', parts: [] }, elementsOf(value)];
  const { con, fields } = value;
  if (isAction(value))
    return [{ kind: 'action', parts: [] }, [listOfText(outputOf(value, MOST_SIZE)), resultOf(value)]];
  return [isTuple(con) ? { kind: 'tuple', parts: [] } : constructed(con.name), fields];
}

function evaluateOn(machine: Machine, expression: Source, effort: Effort): Found {
  const { inspector, name, start } = machine;
  const end = finished(machine, inspector.prepare(expression, start).start, effort.steps(name));
  const value = inspector.answer(end) as Value;
  const sized = unfolded(value, (part) => opened(part, machine), effort.size);
  return { ...sized, text: inspector.show(value, SHOWN_VALUE), steps: end.step };
}

/** A FUN program, or a Haskell one in translation. */
export class FunSubject implements Subject {
  readonly spelling = 'fun';
  private readonly machines = new Map<string, Machine | Failure>();
  private readonly items = once(() => itemsOf(this.source, this.isHaskell));
  /** What the model has for testing with. */
  private readonly lent = once((): TopItem[] => {
    const { model } = this;
    const items = model?.own.size ? itemsOf(model.subject.source, model.subject.spelling === 'haskell') : [];
    return items.filter(({ sort, declares }) => sort === 'value' && model?.own.has(declares[0]));
  });

  /** `load` leaves out the file's own program expression, which may be missing or wrong. `whole` is what it gives for the file. */
  constructor(
    readonly source: Source,
    private readonly isHaskell: boolean,
    private readonly load: (source: Source) => Machine,
    private readonly whole: Machine | Failure = caught(() => load(source)),
    private readonly model?: Model,
  ) {}

  get faults(): readonly Diagnostic[] {
    return this.whole instanceof Failure ? this.whole.diagnostics : [];
  }

  get declared(): string[] {
    return [...new Set(this.items().flatMap(({ declares }) => declares))];
  }

  private machineOf(text: string): Machine {
    const machine = remembered(this.machines, text, () => caught(() => this.load(new Source(this.source.name, text))));
    if (machine instanceof Failure) throw machine;
    return machine;
  }

  /** The whole file if it can be, and otherwise as much of it as the expression reaches. */
  private machineFor({ text }: Source): Machine {
    const { source, model, whole } = this;
    const lent = reachedFrom(wordsIn(text), this.lent());
    if (lent.length === 0 && !(whole instanceof Failure)) return whole;
    if (whole instanceof Failure && whole.kind !== 'program') throw whole;
    const replaced = new Set(lent.flatMap(({ declares }) => declares));
    const own = this.items().filter(({ declares }) => !declares.some((name) => replaced.has(name)));
    const words = [...wordsIn(text), ...lent.flatMap(({ mentions }) => mentions)];
    const reached = new Set(reachedFrom(words, own));
    const kept = own.filter((item) => reached.has(item) || item.sort === 'header');
    const added = lent.map(({ start, end }) => model?.subject.source.text.slice(start, end));
    // A slip can hide the very declaration that is wanted, and then the slip is what to tell of.
    const isHidden = reached.size === 0 && source.text.includes(`\n${wordsIn(text)[0]} `);
    if (whole instanceof Failure && isHidden) throw whole;
    return this.machineOf([textWith(source, kept), ...added].join('\n'));
  }

  evaluate(expression: Source, effort: Effort): Found {
    return evaluateOn(this.machineFor(expression), expression, effort);
  }

  typeOf(expression: Source): string {
    const { inspector, start } = this.machineFor(expression);
    return inspector.prepare(expression, start).type;
  }

  withConstructors(expression: Source, hasFixities: boolean): Found | undefined {
    const items = this.items().filter(({ sort }) => sort === 'type' || (sort === 'fixity' && hasFixities));
    const reached = reachedFrom(wordsIn(expression.text), items);
    return reached.length > 0
      ? evaluateOn(this.machineOf(textWith(this.source, reached)), expression, ANY_EFFORT)
      : undefined;
  }

  names(): ModelName[] {
    const values = this.items().filter(({ sort }) => sort === 'value');
    return [...new Set(values.flatMap(({ declares }) => declares))].map((name) => {
      const type = caught(() => this.typeOf(new Source('expression', `(${name})`)));
      const mentions = values.flatMap((item) => (item.declares.includes(name) ? item.mentions : []));
      return { name, type: type instanceof Failure ? '' : type, mentions };
    });
  }
}
