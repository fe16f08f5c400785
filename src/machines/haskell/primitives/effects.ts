import { resolve } from 'node:path';
import { MAX_PRINTED_CHARACTERS } from '../../../base/limits.ts';
import { visible } from '../../../base/text.ts';
import type { Contents } from '../../../haskell/disk.ts';
import { Data, elementsOf, type Ref, ready, Scalar, type Thunk, textOf } from '../values.ts';
import { CONTENTS, REFERENCE } from './maker.ts';
import { numberOf, type Primitive, type Services } from './pure.ts';

const unit = ({ make, step }: Services): Ref => make.data('()', [], step);
const cellOf = (reference: Ref): Thunk => (reference as Data).fields[0] as Thunk;

// So that a string which leads back to itself is still written a step at a time.
const LONGEST_WRITE = 4_096;

function contentsOf(path: string, { world }: Services): Contents {
  const text = world.files.get(resolve(path));
  return text === undefined ? world.disk.read(path) : { text };
}

const writing = (appends: boolean): Primitive => ({
  compute([name, more], services) {
    const [path, { world }] = [textOf(name), services];
    const before = appends ? contentsOf(path, services) : { text: '' };
    const text = ('text' in before ? before.text : '') + textOf(more);
    if (text.length > MAX_PRINTED_CHARACTERS)
      return { kind: 'limit', message: `${visible(path)} is over the limit on a written file` };
    if (!world.files.has(resolve(path)))
      services.write(
        'note',
        `note: ${visible(path)} is written only in this run's own copy; the disk is not changed\n`,
      );
    services.world = { ...world, files: new Map(world.files).set(resolve(path), text) };
    return unit(services);
  },
});

/** What each action does when it is run. */
export const EFFECTS: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  [
    'writeEvaluated',
    {
      compute([stream, list], services) {
        let [text, rest] = ['', list];
        for (
          let cell = ready(rest);
          cell instanceof Data && cell.fields.length > 0 && text.length < LONGEST_WRITE;
          cell = ready(rest)
        ) {
          const character = ready(cell.fields[0]);
          if (!character) break;
          text += String.fromCodePoint(numberOf(character));
          rest = cell.fields[1];
        }
        services.write(numberOf(stream) === 1 ? 'output' : 'error', text);
        return rest;
      },
    },
  ],
  ['getInputPosition', { compute: (_, { world, step }) => new Scalar('Int', world.taken, step) }],
  [
    'setInputPosition',
    {
      compute([position], services) {
        services.world = { ...services.world, taken: numberOf(position) };
        return unit(services);
      },
    },
  ],
  [
    'readFileText',
    {
      compute([path], services) {
        const { make, step } = services;
        const contents = contentsOf(textOf(path), services);
        return 'text' in contents
          ? make.data('Right', [make.string(contents.text, step)], step)
          : make.data('Left', [make.string(contents.reason, step)], step);
      },
    },
  ],
  [
    'nextSerial',
    {
      compute(_, services) {
        const { world, step } = services;
        services.world = { ...world, serial: world.serial + 1 };
        return new Scalar('Int', world.serial, step);
      },
    },
  ],
  ['writeFileText', writing(false)],
  ['appendFileText', writing(true)],
  ['programName', { compute: (_, { make, step, programName }) => make.string(programName, step) }],
  [
    'programArguments',
    {
      compute: (_, { make, step, programArguments }) =>
        make.list(
          programArguments.map((word) => make.string(word, step)),
          step,
        ),
    },
  ],
  [
    'adviseDebugging',
    {
      compute([given], services, call) {
        const [args] = (given as Data).fields;
        services.write(
          'advice',
          `To debug it: ${services.debugCommand(call, args && Array.from(elementsOf(args), textOf))}\n`,
        );
        return unit(services);
      },
    },
  ],
  [
    'newIORef',
    {
      lazy: [0],
      compute: ([value], services) =>
        new Data(REFERENCE, [services.newCell(new Data(CONTENTS, [value], services.step))], services.step),
    },
  ],
  ['readIORef', { compute: ([reference]) => (cellOf(reference).value as Data).fields[0] }],
  [
    'writeIORef',
    {
      lazy: [1],
      compute([reference, value], services) {
        services.overwrite(cellOf(reference), new Data(CONTENTS, [value], services.step));
        return unit(services);
      },
    },
  ],
]);

/** The actions that have rules of their own. */
export const CONTROLS: ReadonlySet<string> = new Set(['returnIO', 'bindIO', 'thenIO', 'catchIO']);
