import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { NOTATIONS } from '../../src/imp/syntax/notations/notation.ts';
import { hendersonMachine } from '../../src/machines/henderson/machine.ts';
import { numericListing } from '../../src/machines/henderson/program.ts';
import { loadMachine } from '../../src/machines/registry.ts';
import { runToEnd } from '../../src/machines/run.ts';
import { columnsOf } from '../../src/machines/written.ts';
import { reportAll } from '../../src/source/report.ts';
import { Source } from '../../src/source/source.ts';
import { grade } from '../../src/teaching/grade.ts';
import { enrolledAs } from '../../src/teaching/sheets/matching.ts';
import { idKey, readRoster } from '../../src/teaching/sheets/roster.ts';
import { slidesText } from '../../src/teaching/slides/text.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { sheetLatex, sheetMarkdown, sheetText } from '../../src/teaching/worksheet.ts';
import { meaningOfHaskell, onHaskell, programOf } from '../helpers/haskell.ts';
import { fun, haskell, imp, lisp, machineOf } from '../helpers/programs.ts';
import { ANSWER_WORDS, FUN_WORDS, HASKELL_WORDS, IMP_WORDS, LISP_WORDS, mutated, outcome, soup } from './texts.ts';

// Each parser, with texts that come near to what it reads. `scripts/fuzz.js` runs these at length.

const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
const paragraphsOf = (texts) =>
  texts.flatMap((text) => text.replace(/^--.*\n/gm, '').split('\n\n')).filter(({ length }) => length < 300);
const mistakesIn = (name) =>
  readFileSync(`test/languages/snapshots/${name}.txt`, 'utf8')
    .split('\n========\n')
    .map((entry) => entry.split('\n----\n')[0]);
const near = (texts, words) =>
  fc.oneof(
    { weight: 1, arbitrary: soup(words, 14) },
    {
      weight: 4,
      arbitrary: mutated(
        fc.nat().map((index) => texts[index % texts.length]),
        words,
      ),
    },
  );

const PROGRAMS = filesIn('test/haskell/programs', '.hs');
const HASKELL = [
  ...PROGRAMS.filter(({ length }) => length < 900),
  ...paragraphsOf(PROGRAMS),
  ...mistakesIn('haskell-errors'),
];
const FUN = [
  ...paragraphsOf(filesIn('samples', '.fun')),
  ...filesIn('test/conformance', '.fun'),
  ...mistakesIn('fun-errors'),
];
const IMP = [
  ...paragraphsOf(filesIn('samples', '.imp')),
  ...Object.values(NOTATIONS).map(({ example }) => example.replaceAll('↵', '\n')),
  ...mistakesIn('imp-errors'),
  'read n; for i := 1 to n do repeat print "a", i until T',
];

/** Every other text skips the type check, so that ill-typed programs reach the later passes. */
const running = (read) => (text) =>
  outcome(() => {
    const program = read(text, { untyped: text.length % 2 === 0 });
    reportAll(program.warnings);
    const machine = loadMachine(program, DEFAULT_LIMITS);
    complete(runToEnd(machine, machine.start, 200));
  });

/** Classes, instances and records, which the programs for FUN lack. Each paragraph keeps its file's imports. */
const WITH_CLASSES = filesIn('test/haskell/ghc', '.hs').flatMap((text) => {
  const heading = text.match(/^(import|\{-#) .*\n/gm)?.join('') ?? '';
  const paragraphs = text.replace(/^(import|\{-#|module) .*\n/gm, '').split('\n\n');
  return paragraphs
    .flatMap((paragraph, index) => (/^(data|newtype|class) /m.test(paragraph) ? [index] : []))
    .map(
      (index) =>
        heading +
        paragraphs
          .slice(index, index + 3)
          .join('\n\n')
          .slice(0, 900),
    );
});

/** A program that is well typed must also link, and never meet a value of the wrong type. */
const runningByNeed = (text) =>
  outcome(() => {
    const program = programOf(text);
    reportAll(program.warnings);
    program.requireNoErrors();
    const names = program.signatures().map((signature) => signature.split(' ')[0]);
    const expression = program.entry ? undefined : [...names, '()'].join(' `seq` ');
    const machine = onHaskell(text, { expression });
    const { halt } = complete(runToEnd(machine, machine.start, 2_000));
    if (halt.kind === 'limit') return;
    const meant = meaningOfHaskell(text, { expression, maxSteps: 100_000 }).halt;
    if (meant.kind !== halt.kind) throw new Error(`the machine says ${halt.message}; the semantics, ${meant.message}`);
  });

const LISP = [
  ...filesIn('samples', '.lisp').map((text) => text.replace(/;.*/g, '')),
  '(let (x y) (1 2) (cons x y))',
  "((lambda (f) ((cons (car f) (cdr f)) 'a)) (lambda (x) x))",
];
const OBJECT_CODE = [
  ...filesIn('samples', '.lob').map((text) => text.replace(/;.*/g, '')),
  numericListing(lisp(LISP[1])),
  '(NIL LDC 3 CONS LDF (LD (1 . 1) NULL SEL (LDC 1 JOIN) (NIL JOIN) RTN) AP)',
  '(DUM LDC NIL LDF (LDC 1 RTN) CDR CONS LDF (LD (0 . 0) RTN) RAP STOP)',
];

const runningLisp = (text) =>
  outcome(() => {
    const program = lisp(text, { untyped: text.length % 2 === 0 });
    reportAll(program.warnings);
    const machine = hendersonMachine(program, DEFAULT_LIMITS);
    const { config } = complete(runToEnd(machine, machine.start, 200));
    machine.inFull.fields(config, 400);
    machine.readings.readBack(config, 80);
  });

const MARKED = [
  machineOf('secd', 'F x y = x\nin F 1 [2]'),
  machineOf('css', 'state x = 1\nx := x + 2'),
  machineOf('lazy', 'f x = x\nin f (1 + 2)'),
];

function answersFor(machine) {
  const steps = [...stepsFrom(machine, machine.start, 2, 99)];
  const sheet = { machine, title: 'p', steps, blanks: [], isFull: false, isKey: true };
  const table = [...sheetText(sheet)].slice(-4).join('\n');
  const printed = [
    sheetText(sheet),
    sheetMarkdown(sheet),
    sheetLatex(sheet, false),
    slidesText(machine, steps, 'unicode'),
  ];
  return [
    ...printed.map((lines) => [...lines].join('\n')),
    ...[',', ';', '\t', ' ', '   '].map((divider) => table.replace(/ +\| /g, divider)),
  ];
}

function marking([which, text]) {
  const machine = MARKED[which];
  const blanks = text.length % 2 === 0 ? columnsOf(machine) : undefined;
  const { right, of, wrong, firstWrong, marks, outOf, slips } = grade(machine, new Source('answer', text), {
    maxSteps: 99,
    blanks,
  });
  if (marks > outOf || (marks < outOf && slips.length === 0)) throw new Error('marks are lost with no slip');
  if (right + wrong.length !== of || (!firstWrong && (right < of || of === 0)))
    throw new Error('the mark does not add up');
  return firstWrong ? 'diagnostic' : 'result';
}

const ROSTERS = [
  'First name,Last name,ID number,Email address\nAnn,Lee,007,al@x.example\nBo,"O\'Neil, Jr",,bo@x.example',
  'Student;ID;SIS User ID\n    Points Possible;;\n"Lee, Ann";12;a12\n"Student, Test";99;',
  '"Last Name"\t"First Name"\t"Username"\n"Lee"\t"Ann"\t"al1"\n"王"\t"伟"\t"../w"',
  '1001,Ann Lee\n1002,Bo Wu',
];
const ROSTER_WORDS = [...',;\t"\n\r \ufeffé', 'id', 'name', '1001', '1.2E+11', '="07"', 'Lee'];

const enrolling = (text) =>
  outcome(() => {
    const roster = readRoster(new Source('roster', text));
    if (
      new Set(roster.map(({ id }) => idKey(id))).size !== roster.length ||
      roster.some(({ id, name }) => !id || !name)
    )
      throw new Error('a student has no name, or no id of their own');
    for (const student of roster) enrolledAs(roster, student, undefined);
  });

export const PARSERS = {
  rosters: { inputs: near(ROSTERS, ROSTER_WORDS), read: enrolling },
  fun: { inputs: near([...FUN, ...HASKELL.slice(0, 200)], FUN_WORDS), read: running(fun) },
  haskell: { inputs: near(HASKELL, FUN_WORDS), read: running(haskell) },
  'haskell-by-need': {
    inputs: near([...HASKELL, ...WITH_CLASSES, ...WITH_CLASSES], HASKELL_WORDS),
    read: runningByNeed,
  },
  imp: { inputs: near(IMP, IMP_WORDS), read: running(imp) },
  lisp: { inputs: near(LISP, LISP_WORDS), read: runningLisp },
  'object-code': { inputs: near(OBJECT_CODE, LISP_WORDS), read: runningLisp },
  answers: {
    inputs: fc.oneof(
      ...MARKED.map((machine, which) => fc.tuple(fc.constant(which), near(answersFor(machine), ANSWER_WORDS))),
    ),
    read: marking,
  },
};
