import { remembered } from '../../../base/collections.ts';
import type { Machine } from '../../../machines/machine.ts';
import { usageError } from '../../../source/diagnostic.ts';
import { readFile } from '../../../source/files.ts';
import { guessedSource } from '../../../source/guess.ts';
import type { Blanks } from '../../../teaching/blanks.ts';
import type { Label } from '../../../teaching/sheets/heading.ts';
import { OwnPrograms, Secret } from '../../../teaching/sheets/own-programs.ts';
import { type Enrolled, headingsIn, readRoster } from '../../../teaching/sheets/roster.ts';
import type { Arguments } from '../../arguments.ts';
import { warn } from '../../load.ts';
import { rangeIn } from '../../stretch.ts';
import { inventing, rulesIn, wordsIn } from '../invented.ts';
import { blanksIn } from '../sheet.ts';

export async function rosterIn(args: Arguments): Promise<Enrolled[]> {
  const path = args.text('roster') ?? '';
  const { source, doubt } = await guessedSource(readFile(path), path, headingsIn);
  const roster = readRoster(source);
  const hint = 'check the names, or save it as "CSV UTF-8"';
  if (doubt) warn([{ severity: 'warning', message: `${path}: ${doubt}`, hint }]);
  return roster;
}

export function secretIn(args: Arguments): Secret {
  const word = args.text('secret')?.trim();
  if (!word)
    throw usageError(
      '--roster needs --secret WORD',
      'it decides the programs, so keep it from the students and keep it for `grade`',
    );
  const clash = ['seed', 'input'].find((flag) => args.has(flag));
  if (clash) throw usageError(`--${clash} cannot go with --secret, which makes up a program for each student`);
  return new Secret(word);
}

/** The sheets of one class, which `exercise` writes and `grade` makes again. */
export class ClassSheets {
  readonly range: [from: number, to: number];
  readonly blanks: Blanks;
  /** All that they were set with, in one spelling. */
  readonly flags: readonly string[];
  private readonly programs: OwnPrograms;
  private readonly load: (text: string) => Machine;
  private readonly machines = new Map<Enrolled, Machine>();

  constructor(
    args: Arguments,
    private readonly secret: Secret,
  ) {
    const [rules, to] = [[...new Set(rulesIn(args))].sort(), args.count('to')];
    this.range = rangeIn(args);
    const countsChanges = wordsIn(args.all('blank')).some((word) => word.toLowerCase() === 'changes');
    const [from] = this.range;
    [this.programs, this.load] = inventing(
      args,
      0,
      (inventor) => [new OwnPrograms(inventor, secret, { rules, from, to, countsChanges }), inventor.load] as const,
    );
    const machine = this.load(this.programs.programFor(''));
    this.blanks = blanksIn(args, machine);
    const blank = wordsIn(args.all('blank'))
      .map((word) => word.toLowerCase())
      .filter((word, _, all) => !all.includes('all') && word);
    const values = {
      machine: machine.name,
      dialect: args.text('dialect') ?? '',
      rules: rules.join(),
      blank: blank.join(),
      from: from || '',
      to: to ?? '',
    };
    this.flags = Object.entries(values).flatMap(([name, value]) => (value === '' ? [] : `--${name}=${value}`));
  }

  machineOf(student: Enrolled): Machine {
    return remembered(this.machines, student, () => this.load(this.programs.programFor(student.id)));
  }

  labelOf({ name, id }: Enrolled): Label {
    return { name, id, code: this.secret.codeFor(id, this.flags), flags: this.flags };
  }
}
