import { offer } from '../../../base/suggest.ts';
import { listed, quoted } from '../../../base/text.ts';
import { usageError } from '../../../source/diagnostic.ts';

/**
 * The other ways in which courses write IMP. A program is read with any number of them at once. This table feeds the
 * parser, the note that says what was recognised, --notation and the manual.
 */
export const NOTATIONS = {
  fi: {
    noted: 'a closer after `if`',
    example: 'if b then x := 1; y := 2 else z := 3 fi',
    words: ['fi', 'endif', 'end'],
  },
  od: {
    noted: 'a closer after a loop',
    example: 'while b do x := 1; y := 2 od',
    words: ['od', 'done', 'endwhile', 'endfor', 'wend', 'end'],
  },
  elif: {
    noted: 'one closer for a chain of `else if`',
    example: 'if a then x := 1 elif b then x := 2 else if c then x := 3 fi',
    words: ['elif', 'elsif', 'elseif'],
  },
  'long-then': {
    noted: 'a sequence between `then` and `else`',
    example: 'if b then x := 1; y := 2 else z := 3',
    words: [],
  },
  lines: { noted: 'a line break for `;`', example: 'x := 1 ↵ y := 2', words: [] },
  layout: { noted: 'a body marked by indentation', example: 'while b do ↵     x := 1; ↵     b := F', words: [] },
  capitals: { noted: 'keywords in capitals', example: 'WHILE NOT b DO SKIP', words: [] },
  spellings: {
    noted: 'other spellings of booleans and operators',
    example: 'tt, ff, TRUE, ~b, a & b, a | b, a ~= b, a mod b, a div b, succ(a)',
    words: ['tt', 'ff', 'mod', 'div'],
  },
  booleans: { noted: '`=` between comparisons', example: 'b := x < 1 = y < 1', words: [] },
  truth: { noted: 'an integer as a test, true unless 0', example: 'while (n) { n = n - 1; }', words: [] },
  names: { noted: '`begin` or `end` as a location', example: 'end := 10', words: [] },
  numbered: { noted: '`#n` as a location', example: '#1 := #2 + 1', words: [] },
  hash: { noted: '`#` for "not equal"', example: 'while x # 0 do x := x - 1', words: [] },
  deref: { noted: "`!l` as a location's contents", example: 'l := !l + 1', words: [] },
  equals: { noted: '`=` for assignment', example: 'x = x + 1', words: [] },
  arrow: { noted: 'an arrow for assignment', example: 'x <- 1; y ← 2', words: [] },
  updates: { noted: '`+=`, `++` and their like', example: 'x += 2; x++; y := x--', words: [] },
  several: { noted: 'several assignments at once', example: 'x, y := y, x; a := b := 0', words: [] },
  declarations: {
    noted: 'declarations',
    example: 'program p; var x = 1, b : bool; let var y = 2 in x := y',
    words: ['var', 'let', 'local', 'const', 'integer', 'boolean', 'in'],
  },
  loop: { noted: '`loop` for a fixed number of turns', example: 'loop n do x := x + 1 end', words: ['loop'] },
  naturals: { noted: 'subtraction that stops at 0', example: 'x1 := 2; LOOP x1 DO x1 := x1 - 5 END', words: [] },
  comments: { noted: 'other comments', example: 'x := 1 { in braces } ↵ % or on a line of their own', words: [] },
  c: {
    noted: 'C style',
    example: 'int n, s; /* both 0 */ for (n = 0; n < 9; n = n + 1) { if (n > 4) s = s + n; else {} }',
    words: ['int', 'bool'],
  },
} as const;

export type Way = keyof typeof NOTATIONS;

export const WAYS = Object.keys(NOTATIONS) as Way[];

/** These change the meaning of text that can also be read without them, so each is tried both on and off. */
export const RIVALS: readonly Way[] = [
  'fi',
  'od',
  'elif',
  'numbered',
  'hash',
  'deref',
  'comments',
  'several',
  'layout',
  'truth',
  'naturals',
];

/** The words of the commands that we have added, in any notation. */
export const PRINTING = ['print', 'write', 'writeln', 'println', 'output'];
export const READING = ['read', 'input', 'readln'];
export const DECLARING: readonly string[] = [
  ...NOTATIONS.c.words,
  ...NOTATIONS.declarations.words.filter((word) => word !== 'in'),
];
export const ADDED_WORDS = ['repeat', 'until', 'for', 'to', 'downto', ...PRINTING, ...READING];

/** The ways that one attempt at reading may use, and those that it has turned out to need. */
export class Notation {
  readonly used = new Set<Way>();

  /** The standard notation has no other way, and none of the added commands. */
  constructor(
    private readonly ways: ReadonlySet<Way>,
    readonly isStandard = false,
  ) {}

  has(way: Way): boolean {
    return this.ways.has(way);
  }

  /** As `has`, for text that cannot be read otherwise. */
  use(way: Way): boolean {
    if (this.ways.has(way)) this.used.add(way);
    return this.ways.has(way);
  }

  /** For a way that is not tried, but that the text has turned out to call for. */
  adopt(way: Way): void {
    this.used.add(way);
  }

  /** The same notation for an expression alone, in which `x = 1` and `x<-1` compare. */
  forQuestions(): Notation {
    return new Notation(
      new Set([...this.ways].filter((way) => !/^(equals|arrow|updates|truth)$/.test(way))),
      this.isStandard,
    );
  }

  note(): string | undefined {
    const used = WAYS.filter((way) => this.used.has(way));
    if (used.length === 0) return undefined;
    return `read with ${listed(
      used.map((way) => NOTATIONS[way].noted),
      'and',
    )} (--notation ${used.join(',')})`;
  }
}

export const STANDARD = 'standard';

/** The value of --notation. */
export function waysNamed(text: string): readonly Way[] | typeof STANDARD {
  const names = text.toLowerCase().split(/[\s,]+/);
  if (names.length === 1 && names[0] === STANDARD) return STANDARD;
  const unknown = names.find((name) => !Object.hasOwn(NOTATIONS, name));
  if (unknown === undefined) return names as Way[];
  throw usageError(
    `there is no notation ${quoted(unknown)}`,
    offer(unknown, names.length > 1 ? WAYS : [STANDARD, ...WAYS]),
  );
}
