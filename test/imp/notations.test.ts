import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { remembered } from '../../src/base/collections.ts';
import { NOTATIONS } from '../../src/imp/syntax/notations/notation.ts';
import { printPhrase } from '../../src/imp/syntax/print.ts';
import { IMP_STATE, impPrograms, seeded } from '../helpers/generators.ts';
import { failureOf, imp, resultOn } from '../helpers/programs.ts';

const meaning = (text, options) => printPhrase(imp(text, options).body);
const result = (text, options) => resultOn('css', text, options);

/** How a notation writes each form. Blocks are given their commands, joined already. */
const STANDARD = {
  word: (word) => word,
  name: (name) => name,
  read: (name) => name,
  boolean: (value) => (value ? 'T' : 'F'),
  operator: (operator) => operator,
  not: 'not',
  assign: ':=',
  separator: '; ',
  if: (test, yes, no) => `if ${test} then (${yes})${no ? ` else (${no})` : ''}`,
  while: (test, body) => `while ${test} do (${body})`,
};
const closers = (fi, od) => ({
  if: (test, yes, no) => `if ${test} then ${yes}${no ? ` else ${no}` : ''} ${fi}`,
  while: (test, body) => `while ${test} do ${body} ${od}`,
});
const STYLES = {
  'fi and od': closers('fi', 'od'),
  'end, on lines': { ...closers('\nend', '\nend'), separator: '\n' },
  'end if': closers('end if', 'end while'),
  'endif and done': closers('; endif', '; done'),
  'od alone': { while: closers('', 'od').while },
  'a long then': { if: (test, yes, no) => `if ${test} then ${yes} else (${no ?? 'skip'})` },
  lines: { separator: '\n' },
  capitals: {
    ...closers('fi', 'od'),
    word: (word) => word.toUpperCase(),
    boolean: (value) => (value ? 'TRUE' : 'FALSE'),
  },
  spellings: {
    boolean: (value) => (value ? 'tt' : 'ff'),
    not: '~',
    operator: (sign) => ({ '&&': '&', '||': '|', '%': 'mod' })[sign] ?? sign,
  },
  'new words as names': {
    ...closers('end', 'done'),
    name: (name) => ({ a: 'end', b: 'print', p: 'done', i0: 'to', i1: 'for' })[name] ?? name,
  },
  numbered: { name: (name) => `#${['a', 'b', 'c', 'p', 'i0', 'i1', 'i2'].indexOf(name)}`, force: 'numbered' },
  hash: { operator: (sign) => (sign === '!=' ? '#' : sign), force: 'hash' },
  deref: { read: (name) => `!${name}`, force: 'deref' },
  c: {
    assign: '=',
    not: '!',
    separator: '; /* next */ ',
    if: (test, yes, no) => `if (${test}) { ${yes}; }${no ? ` else { ${no}; }` : ''}`,
    while: (test, body) => `while (${test}) {\n${body};\n}`,
  },
};

function write(phrase, style) {
  const part = (inner) => write(inner, style);
  const keywords = (make, ...parts) =>
    make(...parts.map((text, index) => text && `<${index}>`))
      .replace(/[a-z]+/g, style.word)
      .replace(/<(\d)>/g, (_, index) => parts[index]);
  const infix = (left, operator, right) => `(${part(left)} ${style.operator(operator)} ${part(right)})`;
  return {
    constant: () => (typeof phrase.value === 'boolean' ? style.boolean(phrase.value) : `(${phrase.value})`),
    location: () => style.read(style.name(phrase.name)),
    skip: () => style.word('skip'),
    not: () => `(${style.word(style.not)} (${part(phrase.operand)}))`,
    op: () => infix(phrase.left, phrase.operator, phrase.right),
    assign: () => `${style.name(phrase.target.name)} ${style.assign} ${part(phrase.value)}`,
    sequence: () => part(phrase.first) + style.separator + part(phrase.second),
    while: () => keywords(style.while, part(phrase.test), part(phrase.body)),
    if: () =>
      phrase.sugar
        ? infix(phrase.test, phrase.sugar, phrase.sugar === '&&' ? phrase.whenTrue : phrase.whenFalse)
        : keywords(
            style.if,
            part(phrase.test),
            part(phrase.whenTrue),
            phrase.whenFalse.implied ? undefined : part(phrase.whenFalse),
          ),
  }[phrase.kind]();
}

const STARTS = 'a := 3; b := 2; c := 1; p := T; i0 := 0; i1 := 0; i2 := 0';
const references = new Map();

/** A command's tree, and its meaning with each name marked. Every style is tried on the same commands. */
const referenceFor = (main) =>
  remembered(references, main, () => {
    const { body } = imp(`${IMP_STATE}\n${STARTS}; ${main}`);
    return { body, marked: meaning(write(body, { ...STANDARD, name: (name) => `_${name}` })) };
  });

test.each(Object.entries(STYLES))('a program written with %s is read back as itself', (_, changes) => {
  const style = { ...STANDARD, ...changes };
  fc.assert(
    fc.property(impPrograms(), ({ main }) => {
      fc.pre(/:=|skip/.test(main));
      const { body, marked } = referenceFor(main);
      const expected = marked.replace(/_(\w+)/g, (__, name) => style.name(name));
      const text = write(body, style);
      const isAlsoStandard = imp(text, { notation: style.force }).warnings.some(({ hint }) =>
        hint?.endsWith('--notation spellings'),
      );
      expect(meaning(text, { notation: isAlsoStandard ? 'spellings' : style.force })).toBe(expected);
    }),
    seeded(80),
  );
});

test.each(Object.entries(NOTATIONS))('the example of %s needs that notation', (way, { example }) => {
  const header = way === 'spellings' ? 'x := ' : '';
  const texts = way === 'spellings' ? example.split(', ') : [example.replaceAll(' ↵ ', '\n')];
  for (const text of texts) {
    const { warnings } = imp(`${header}${text}${way === 'equals' ? '; skip' : ''}`);
    const remark = warnings.map(({ message, hint }) => `${message}${hint})`).join();
    // `x := tt` also has a standard reading, so there the notation is offered and not used.
    expect(remark).toMatch(new RegExp(`--notation (.*,)?${way}[,)]`));
  }
});

describe('what is recognised', () => {
  test.each([
    [
      'n := 0; repeat n := n + 1; m := n until n > 2',
      'n := 0; (n := n + 1; m := n); while not n > 2 do (n := n + 1; m := n)',
    ],
    ['for i := 1 to 3 do s := i; t := 0', '(i := 1; while i <= 3 do (s := i; i := i + 1)); t := 0'],
    ['for i = 3 downto 1 do s = i; t = 0 od', 'i := 3; while i >= 1 do ((s := i; t := 0); i := i - 1)'],
    [
      'if a then x := 1; if b then x := 2; y := 1 else x := 3',
      'if a then x := 1 else skip; if b then (x := 2; y := 1) else x := 3',
    ],
    [
      'if a then x := 1 else if b then x := 2; y := 1 else x := 3',
      'if a then x := 1 else if b then (x := 2; y := 1) else x := 3',
    ],
    [
      'if a then x := 1 else if b then x := 2 fi fi; y := 1',
      'if a then x := 1 else if b then x := 2 else skip; y := 1',
    ],
    ['if a then x := 1 else if b then x := 2 fi; y := 1', 'if a then x := 1 else if b then x := 2 else skip; y := 1'],
    ['while a do\n  if b then x := 1;\n  a := F\nend', 'while a do (if b then x := 1 else skip; a := F)'],
    ['while a do\n  if b then\n    x := 1;\n    a := F\n  end', 'while a do if b then (x := 1; a := F) else skip'],
    ['begin\n  while a do begin x := 1; a := F end\nend.', 'while a do (x := 1; a := F)'],
    [
      'end := 2; while 0 < end do end := end - 1; x := end end',
      'end := 2; while 0 < end do (end := end - 1; x := end)',
    ],
    ['l := 3; while !l >= 1 do l := !l + -1', 'l := 3; while l >= 1 do l := l + -1'],
    ['l := 3; while !l >= 1 do l := 0 od', 'l := 3; while l >= 1 do l := 0'],
    ['b := F; while !b do b := T od', 'b := F; while not b do b := T'],
    ['int n; while (!n <= 0) n = n - 1;', 'while not n <= 0 do n := n - 1'],
    ['x := 1 # the start\nwhile x # 0 do x := x - 1 od # x is 0', 'x := 1; while x != 0 do x := x - 1'],
    ['x = 1; // one\ny = x // the same\n', 'x := 1; y := x'],
    [
      'print (1 + 2) * 3; write("a", 1); read(a, b); input c',
      'print (1 + 2) * 3; (print "a"; print 1); (read a; read b); read c',
    ],
    ['print := 1; read := 2; print print; print read', 'print := 1; read := 2; print print; print read'],
  ])('%s', (text, expected) => expect(meaning(text)).toBe(expected));

  test('declared locations start at 0, unless they are set', () => {
    const text = 'int n, s, k = 2; bool b;\nwhile (n < 4) { n = n + 1; s = s + n * k; }';
    expect([result(text), result(text, { settings: ['n=3'] })]).toEqual([
      'b = F, k = 2, n = 4, s = 20',
      'b = F, k = 2, n = 4, s = 8',
    ]);
  });

  test('a location of any notation can be set', () => {
    expect(result('#2 := #1 + end', { settings: ['#1=4', 'end=1'] })).toBe('#1 = 4, #2 = 5, end = 1');
  });
});

describe('the standard reading', () => {
  test.each([
    ['k := 2; if !k >= 1 then r := 1 else r := 0', 'k = 2, r = 0', 'deref', 'k = 2, r = 1'],
    ['x := 5; b := x # 3', 'b = 5, x = 5', 'hash', 'b = T, x = 5'],
    ['state x = 0\nx = x + 1', 'F', 'equals', 'x = 1'],
  ])('of %s stands, with a warning, unless another is forced', (text, standard, notation, forced) => {
    expect([result(text), result(text, { notation })]).toEqual([standard, forced]);
    expect([imp(text).warnings[0].hint, imp(text, { notation }).warnings]).toEqual([
      expect.stringContaining(`--notation ${notation}`),
      [],
    ]);
  });

  test.each([
    'b := T; if !b then x := 1; if !(x > 0) then x := 2',
    'x := 5; # five\n# x\ny := x # x is copied',
    'i := 0; while i < 9 do (if i > 3 then i := i + 2 else i := i + 1)',
    'fi := 1; od := fi; print := od; repeat := print; tt := 3; IF := tt',
  ])('of %s needs no comment', (text) => expect(imp(text).warnings).toEqual([]));

  test('can be the only one', () => {
    expect(failureOf(() => imp('while F do skip od', { notation: 'standard' }))).toContain('found `od`');
    expect(failureOf(() => imp('skip', { notation: 'derf' }))).toContain('did you mean `deref`?');
  });
});

test('--course refuses the added commands and the other notations', () => {
  expect(failureOf(() => imp('repeat skip until T', { course: true }))).toContain(
    "`repeat` is not in the course's grammar",
  );
  expect(failureOf(() => imp('while F do skip od', { course: true }))).toContain(
    "a closer after a loop is not in the course's grammar",
  );
});

test('nested repeats are a limit', () => {
  expect(failureOf(() => imp(`${'repeat '.repeat(30)}skip${' until T'.repeat(30)}`))).toContain(
    'limit: `repeat` copies its body',
  );
});
