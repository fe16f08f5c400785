import { createHmac, scryptSync } from 'node:crypto';
import { remembered } from '../../base/collections.ts';
import { listed, quoted } from '../../base/text.ts';
import { columnsOf } from '../../machines/written.ts';
import { usageError } from '../../source/diagnostic.ts';
import { blanksOf } from '../blanks.ts';
import { Cells } from '../cells.ts';
import { type Inventor, LONGEST_RUN, randomFrom, stepsOf } from '../invent.ts';
import { idKey } from './roster.ts';

// A sheet is made again to be marked, so all that decides a student's program is a stored format: the secret, their id
// and these settings, and never the rest of the roster, which may have changed by then.

export interface Settings {
  readonly rules: readonly string[];
  /** The first step on the sheet, and the last if that is chosen. */
  readonly from: number;
  readonly to?: number;
  /** Whether only the cells that change are blank, so that equal steps do not make equal marks. */
  readonly countsChanges: boolean;
}

// Programs tried to find the size with the most variety, and then for each student.
const [SAMPLES, ATTEMPTS] = [150, 20_000];
const LEAST_STEPS = 8;

/** The programs whose sheets are equally long. */
interface Size {
  readonly key: string;
  /** The steps that their pieces were drawn to fill, and those that they came to by estimate. */
  readonly room: number;
  readonly estimates: Set<number>;
  readonly sequences: Set<string>;
}

/** A program for each student, all with sheets of one length. */
export class OwnPrograms {
  private readonly size: Size;

  constructor(
    private readonly inventor: Inventor,
    private readonly secret: Secret,
    private readonly settings: Settings,
  ) {
    const { rules, from, to } = settings;
    const usual = Math.max(inventor.usualLength(rules), from + LEAST_STEPS);
    // If too few runs end just at the last step, longer ones are cut short there.
    const size =
      this.mostVaried(to ?? usual) ??
      (to === undefined ? undefined : this.mostVaried(Math.max(usual, to + LEAST_STEPS)));
    if (!size) {
      const what = rules.length > 0 ? ` that use ${listed(rules.map(quoted), 'and')}` : '';
      const hint = `leave out --from and --to, or choose more steps; a run has under ${LONGEST_RUN}`;
      throw usageError(
        `too few made-up programs${what} differ in these steps for each student to have their own`,
        hint,
      );
    }
    this.size = size;
  }

  private mostVaried(room: number): Size | undefined {
    const { inventor, settings } = this;
    const [below, sizes] = [randomFrom('sizes'), new Map<string, Size>()];
    for (let count = 0; count < SAMPLES && room < LONGEST_RUN; count++) {
      const { pieces, estimate } = inventor.piecesFor(settings.rules, room, below);
      const run = this.runOf(inventor.programOf(pieces, below));
      if (!run) continue;
      const { key, sequence } = run;
      const size = remembered(sizes, key, (): Size => ({ key, room, estimates: new Set(), sequences: new Set() }));
      size.estimates.add(estimate);
      size.sequences.add(sequence);
    }
    const [best] = [...sizes.values()].sort((a, b) => b.sequences.size - a.sequences.size);
    return best?.sequences.size > 1 ? best : undefined;
  }

  /** The size of its sheet and the rules on that, if it will do. */
  private runOf(text: string): { key: string; sequence: string } | undefined {
    const { rules, from, to, countsChanges } = this.settings;
    const machine = this.inventor.load(text);
    const run = stepsOf(machine);
    if (run.at(-1)?.halt?.kind !== 'done' || run.length <= (to ?? from + 1)) return undefined;
    const steps = run.slice(from, to === undefined ? undefined : to + 1);
    const sequence = steps.map(({ rule }) => rule);
    if (!rules.every((rule) => sequence.includes(rule))) return undefined;
    const changes = countsChanges ? blanksOf(new Cells(machine), steps, ['changes']).flat().length : 0;
    const isWhole = steps.at(-1) === run.at(-1);
    return { key: [steps.length, isWhole, changes, ...columnsOf(machine)].join(), sequence: sequence.join() };
  }

  programFor(id: string): string {
    const { inventor, settings, size } = this;
    const below = randomFrom(this.secret.signed('program', idKey(id)).toString('hex'));
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { pieces, estimate } = inventor.piecesFor(settings.rules, size.room, below);
      const text = size.estimates.has(estimate) ? inventor.programOf(pieces, below) : undefined;
      if (text && this.runOf(text)?.key === size.key) return text;
    }
    throw usageError(`no program was found for ${quoted(id)}`, 'choose another --secret');
  }
}

const CODE_LETTERS = 'bcdfghjkmnpqrstv';

/** The lecturer's word. It is stretched, as each student has a sheet against which to try guesses. */
export class Secret {
  private readonly key: Buffer;

  constructor(word: string) {
    this.key = scryptSync(word.normalize(), 'secd-debug sheets 1', 32);
  }

  signed(...parts: string[]): Buffer {
    return createHmac('sha256', this.key).update(JSON.stringify(parts)).digest();
  }

  /** Printed on a sheet. It shows whose sheet it is and that its flags are the lecturer's, and gives nothing away. */
  codeFor(id: string, flags: readonly string[]): string {
    const bytes = this.signed('code', idKey(id), ...flags).subarray(0, 8);
    return Array.from(bytes, (byte) => CODE_LETTERS[byte % CODE_LETTERS.length]).join('');
  }
}
