import { DONE, stuck } from '../../base/limits.ts';
import { apply, force, Halted, textOf } from './derive.ts';
import { type Primitive, strict, type Table } from './primitives.ts';
import {
  Action,
  Constructed,
  type Derivation,
  fieldsOf,
  type Goal,
  type Lazy,
  listOf,
  Raised,
  Returned,
  stringOf,
  UNIT,
  type Value,
  Variable,
} from './values.ts';
import type { World } from './world.ts';

// The primitives for input and output, and exceptions.

const ENDINGS: Table = {
  raise: strict((exception) => {
    throw new Raised(exception);
  }),
  *abort([message]) {
    throw new Halted(stuck((yield* textOf(message)).trimEnd()));
  },
  exit: strict((code) => {
    throw new Halted({ ...DONE, exitCode: Number(code) });
  }),
};

/** The second judgement: performing an action changes the world, and gives a result that is not evaluated. */
export function* perform(action: Goal): Derivation {
  return ((yield action) as Action).perform();
}

const action =
  (rule: Primitive): Primitive =>
  (args) =>
    new Action(() => rule(args));

const SEQUENCING: Table = {
  returnIO: action(([result]) => new Returned(result)),
  bindIO: action(function* ([first, next]) {
    const { result } = (yield perform(force(first))) as Returned;
    return perform(apply(force(next), [result]));
  }),
  thenIO: action(function* ([first, second]) {
    yield perform(force(first));
    return perform(force(second));
  }),
  catchIO: action(function* ([body, handler]) {
    try {
      return yield perform(force(body));
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      return perform(apply(force(handler), [error.exception]));
    }
  }),
};

/** An action on the world, whose arguments are evaluated when it is. With no result it gives `()`. */
const effect = <Args extends Value[]>(act: (...args: Args) => Lazy | undefined): Primitive =>
  strict((...args: Args) => new Action(() => new Returned(act(...args) ?? UNIT)));

function effects(world: World): Table {
  const storing = (appends: boolean): Primitive =>
    function* ([name, contents]) {
      const [path, text] = [yield* textOf(name), yield* textOf(contents)];
      return effect(() => void world.store(path, text, appends))([]);
    };
  return {
    traceText: strict(() => UNIT),
    inputLineAt: strict((position) => stringOf(world.lineAt(Number(position)))),
    // The library evaluates the first character, and comes back with the rest.
    writeEvaluated: action(function* ([stream, text]) {
      const [first, rest] = fieldsOf(yield force(text));
      if ((yield force(stream)) === 1n) world.write(String.fromCodePoint(Number(yield force(first))));
      return new Returned(rest);
    }),
    getInputPosition: effect(() => world.position),
    setInputPosition: effect((position: bigint) => void Object.assign(world, { position })),
    *readFileText([name]) {
      const path = yield* textOf(name);
      return new Action(() => {
        const [isRead, text] = world.read(path);
        return new Returned(new Constructed(isRead ? 1 : 0, [stringOf(text)]));
      });
    },
    writeFileText: storing(false),
    appendFileText: storing(true),
    nextSerial: effect(() => world.serial++),
    programName: effect(() => stringOf(world.programName)),
    programArguments: effect(() => listOf((world.options.programArguments ?? []).map((word) => stringOf(word)))),
    adviseDebugging: effect(() => UNIT),
    newIORef: action(([contents]) => new Returned(new Variable(contents))),
    readIORef: effect((variable: Variable) => variable.contents),
    *writeIORef([reference, contents]) {
      const variable = (yield force(reference)) as Variable;
      return effect(() => void Object.assign(variable, { contents }))([]);
    },
  };
}

export const actions = (world: World): Table => ({ ...ENDINGS, ...SEQUENCING, ...effects(world) });
