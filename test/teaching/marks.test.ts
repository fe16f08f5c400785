import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { write } from '../../src/machines/css-shared/store.ts';
import { languageOfMachine } from '../../src/machines/registry.ts';
import { Cell } from '../../src/machines/stack.ts';
import { Cells } from '../../src/teaching/cells.ts';
import { Inventor } from '../../src/teaching/invent.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { graded, rowsFrom } from '../helpers/answers.ts';
import { ALL_MACHINES, MACHINES, programsFor, seeded } from '../helpers/generators.ts';
import { machineOf, sample } from '../helpers/programs.ts';

const lostIn = ({ outOf, marks }) => outOf - marks;
const placesOf = ({ slips }) => slips.map(({ step, part }) => `${step} ${part}`);
const changed = (config, parts) => Object.assign(Object.create(Object.getPrototypeOf(config)), config, parts);

describe.each([...MACHINES, 'am', 'small-step'])('on %s', (name) => {
  test('the rules on paper are those of the machine', () =>
    fc.assert(
      fc.property(programsFor(name), ({ text }) => {
        const machine = machineOf(name, text);
        const cells = new Cells(machine);
        const steps = [...stepsFrom(machine, machine.start, 60, 999)];
        for (const [index, { config, rule }] of steps.slice(0, -1).entries()) {
          const [move] = machine.followThrough.moves(cells.rowAt(config));
          // Where a program declares F, that is how both it and false are written.
          if (machine.declares('F') && cells.rowAt(config).C[0] === 'F') continue;
          expect(move).toEqual({ rule, row: cells.rowAt(steps[index + 1].config) });
        }
      }),
      seeded(25),
    ));
});

describe.each(MACHINES)('on %s', (name) => {
  // The machine itself carries the slip, so this shares nothing with the rules on paper.
  test('one random slip, carried by the rules, costs exactly its cell', () => {
    let tried = 0;
    fc.assert(
      fc.property(programsFor(name), fc.nat(), fc.nat(), fc.boolean(), ({ text }, where, how, isFull) => {
        const machine = machineOf(name, text);
        const steps = [...stepsFrom(machine, machine.start, 40, 999)];
        const places = steps.filter(({ config }) => /^(number|boolean)$/.test(typeof config.stack?.top));
        if (places.length === 0) return;
        const { config } = places[where % places.length];
        const { top, below } = config.stack;
        const wrong = typeof top === 'number' ? top + 1 + (how % 7) : !top;
        const part = config.state && how % 2 ? 'state' : 'S';
        const slip =
          part === 'S'
            ? { stack: new Cell(wrong, below) }
            : { state: write(config.state, config.state, 0, 90 + (how % 7)) };
        const own = [...stepsFrom(machine, changed(config, slip), 40, 999)];
        const ending = own.at(-1);
        if (ending.halt?.kind === 'stuck' || 2 * ending.config.step <= steps.length + 2) return;
        const rows = [
          ...rowsFrom(machine, machine.start, config.step - 1, isFull),
          ...rowsFrom(machine, own[0].config, 40, isFull),
        ];
        const marks = graded(machine, rows, { to: 40 }, how % 3 ? undefined : ' ');
        expect([lostIn(marks), placesOf(marks)]).toEqual([1, [`${config.step} ${part}`]]);
        tried++;
      }),
      seeded(30),
    );
    expect(tried).toBeGreaterThan(10);
  });
});

test.each(MACHINES)('on %s a digit miscopied in the code costs its cell, even if codes are cut short', (name) => {
  const lastDigit = /\d(?=\D*$)/;
  let tried = 0;
  for (let seed = 0; seed < 12; seed++) {
    const text = new Inventor(languageOfMachine(name), (text) => machineOf(name, text), seed).program([]);
    const [machine, miscopied] = [text, text.replace(lastDigit, '0')].map((program) => machineOf(name, program));
    const cut = (row) => ({
      ...row,
      C: seed % 2 ? row.C.replace(/^((?:[^:()]|\([^()]*\))+ : (?:[^:()]|\([^()]*\))+) : .*/, '$1 : ...') : row.C,
    });
    const [right, own] = [machine, miscopied].map((run) => rowsFrom(run).map(cut));
    const first = own.findIndex((row, step) => step > 0 && row.C !== right[step]?.C);
    if (first < 0 || 2 * own.length <= right.length + 2) continue;
    expect(placesOf(graded(machine, [...right.slice(0, first), ...own.slice(first)]))).toEqual([`${first} C`]);
    tried++;
  }
  expect(tried).toBeGreaterThan(8);
});

const SMALL = {
  'small-step': 'state x = 2\nx := x + 3; y := x * 2; x := 1; y := 1; x := 9; y := 9',
  fun: 'G x y = x + y\nin G 2 (3 * 4)',
  imp: 'state x = 2\nx := x + 3; y := x * 2',
  lisp: '(LET (ADD X (MUL X (QUOTE 4))) (X QUOTE 3))',
};

describe.each(ALL_MACHINES)('on %s', (name) => {
  const machine = machineOf(name, SMALL[name] ?? SMALL[languageOfMachine(name)]);
  const rows = rowsFrom(machine);
  const width = Object.keys(rows[0]).length;

  test('there is a mark for each blank', () =>
    expect(graded(machine, rows)).toMatchObject({
      marks: (rows.length - 1) * width + 1,
      outOf: (rows.length - 1) * width + 1,
      slips: [],
    }));

  test('right rules with the rest blank earn the marks for the rules', () => {
    const onlyRules = [rows[0], ...rows.slice(1).map(({ rule }) => ({ rule }))];
    for (const divider of [' | ', ' ']) {
      const { marks, slips } = graded(machine, onlyRules, {}, divider);
      expect([marks, slips.length]).toEqual([rows.length, width - 1]);
    }
  });

  test('a blank sheet earns nothing, and nor does one row copied down the page', () => {
    expect(
      graded(
        machine,
        rows.map((row, step) => (step === 0 ? { ...row, rule: '' } : {})),
      ).marks,
    ).toBe(0);
    expect(
      graded(
        machine,
        rows.map(() => rows[0]),
      ).marks,
    ).toBe(1);
    expect(
      graded(
        machine,
        rows.map((_, step) => rows[Math.min(step, 3)]),
      ).marks,
    ).toBe(3 * width + 1);
  });

  test('a row left out costs its cells, and one too many costs a mark, however the rest are numbered', () => {
    const numbered = rows.map((row, step) => ({ ...row, step }));
    for (const all of [rows, numbered]) {
      const short = graded(machine, all.toSpliced(3, 2));
      expect([lostIn(short), short.slips]).toMatchObject([2 * width, [{ step: 3, to: 4, part: 'row' }]]);
      for (const extra of [all[2], { ...all[2], S: '77' }])
        expect(lostIn(graded(machine, all.toSpliced(3, 0, extra)))).toBe(1);
    }
    expect(lostIn(graded(machine, [...rows, rows[2]]))).toBe(1);
    expect(
      lostIn(
        graded(
          machine,
          rows.map((row, step) => ({ ...row, step: step + 1 })),
        ),
      ),
    ).toBe(0);
  });
});

describe('on the SECD machine', () => {
  const machine = machineOf('secd', sample('slides.fun'));
  const rows = rowsFrom(machine);
  const from = (first, change) => rows.map((row, step) => (step < first ? row : { ...row, ...change(row) }));

  test.each([0, 4])('counting D from 1, from step %i on, is one slip', (first) => {
    const marks = graded(
      machine,
      from(first, ({ D }) => ({ D: Number(D) + 1 })),
    );
    expect([lostIn(marks), placesOf(marks)]).toEqual([1, [`${first} D`]]);
  });

  test('so is a miscopied digit, into the dump and out again', () => {
    const other = rowsFrom(machineOf('secd', sample('slides.fun').replace('I 2', 'I 7')));
    const marks = graded(machine, [...rows.slice(0, 2), ...other.slice(2)]);
    expect(marks).toMatchObject({ slips: [{ step: 2, part: 'C', lost: 1 }] });
    expect([marks.slips[0].why, marks.followed > 5]).toEqual([expect.stringContaining('item 5, `7`, is wrong'), true]);
  });

  test('so is writing every stack from its other end', () =>
    expect(
      graded(
        machine,
        from(0, ({ S }) => ({ S: S.split(' : ').reverse().join(' : ') })),
      ).slips,
    ).toMatchObject([{ step: 2, why: 'the top of the stack is written first' }]));

  test('a status may follow from the one above, or from the stack beside it', () => {
    const carried = rows
      .with(5, { ...rows[5], status: '2' })
      .with(6, { ...rows[6], status: '3' })
      .slice(0, 7);
    expect(placesOf(graded(machine, carried, { to: 6 }))).toEqual(['5 status']);
    expect(placesOf(graded(machine, rows.with(6, { ...rows[6], S: 'M', status: '1' })))).toEqual(['6 S']);
  });

  test('a wrong rule that is then applied is one slip', () => {
    const small = machineOf('secd', 'G x = x\nin G 3');
    const own = [...rowsFrom(small).slice(0, 3), { rule: '-', status: 'Av 1', S: 'G 3', E: '-', C: '-', D: '0' }];
    expect(placesOf(graded(small, own.with(2, { ...own[2], rule: 'cav0' })))).toEqual(['2 rule']);
  });

  test('separate slips are listed separately', () => {
    const own = from(4, ({ D }) => ({ D: Number(D) + 1 }));
    const marks = graded(machine, own.with(8, { ...own[8], rule: 'cav1' }).with(20, { ...own[20], S: '((' }));
    expect(placesOf(marks)).toEqual(['4 D', '8 rule', '20 S']);
  });
});

describe('on the CSS machine', () => {
  const text = (n) => `state x = 0\nif ${n} < 5 then x := x + 1 * 2 else x := 7; y := x`;
  const [long, short] = [3, 8].map((n) => machineOf('css', text(n)));
  const slipped = (set, own) => [rowsFrom(set)[0], ...rowsFrom(own).slice(1)];

  test('a slip that sends a branch the other way is charged once, whether the run grows or shrinks', () => {
    expect(placesOf(graded(long, slipped(long, short)))).toEqual(['1 C']);
    expect(placesOf(graded(short, slipped(short, long)))).toEqual(['1 C']);
  });

  test('so is taking the wrong arm, even in codes that are cut short', () => {
    const rows = [...rowsFrom(long).slice(0, 4), ...rowsFrom(short).slice(4)];
    const cut = rows.map((row) => ({ ...row, C: row.C.replace(/^(\w+\([^()]*\)) : .*/, '$1 : ...') }));
    for (const own of [rows, cut]) expect(placesOf(graded(long, own))).toEqual(['4 C']);
  });

  test('a slip that saves most of the work does not earn its marks', () => {
    const [set, own] = [9, 0].map((n) => machineOf('css', `n := ${n}; while n > 0 do n := n - 1`));
    const { marks, outOf } = graded(set, slipped(set, own));
    expect(marks / outOf).toBeLessThan(0.25);
  });

  test('nor does dropping the rest of the code', () => {
    const rows = rowsFrom(long);
    const { marks } = graded(long, [...rows.slice(0, 7), { ...rows[7], C: '-', rule: '-' }]);
    expect(marks).toBe(7 * 4);
  });

  test('nonsense earns nothing by following the rules', () => {
    const nonsense = rowsFrom(
      machineOf(
        'css',
        'state x = 4\nskip; skip; skip; skip; skip; skip; skip; skip; skip; skip; skip; skip; skip; skip',
      ),
    );
    expect(graded(long, [rowsFrom(long)[0], ...nonsense.slice(1, 13).map((row) => ({ ...row, S: '9' }))]).marks).toBe(
      1,
    );
  });

  test('a sheet that gives some cells marks only the others', () => {
    const rows = rowsFrom(long);
    expect(graded(long, rows, { blanks: ['rule', 'S'] })).toMatchObject({
      marks: 2 * rows.length - 1,
      outOf: 2 * rows.length - 1,
    });
    const own = rows.with(1, { ...rows[1], S: '6' }).with(2, { ...rows[2], S: '3 : 6' });
    expect(placesOf(graded(long, own, { blanks: ['changes'] }))).toEqual(['1 S']);
  });
});
