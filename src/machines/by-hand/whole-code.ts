import { type Span, textOf } from '../../source/source.ts';
import { type Linked, showCode } from '../linked-code.ts';
import { DEEPEST, orUnreadable, Unreadable } from './atoms.ts';

/** A whole code as someone wrote it, with the place of each part. */
export interface WrittenCode {
  readonly instructions: readonly WrittenInstruction[];
  readonly end: Span;
}

export interface WrittenInstruction {
  /** In one spelling, with its operand but not its arms. */
  readonly name: string;
  readonly span: Span;
  readonly arms: readonly WrittenCode[];
}

/** The machine's code is compiled from the program by rules that a student can follow, so it can be asked for. */
export interface Compiling {
  /** For the sheet: how to write it. */
  readonly advice: readonly string[];
  /** Each with the text that `compile` prints. The program's own expression is last. */
  codes(): { readonly heading?: string; readonly text: string; readonly code: Linked }[];
  /** Any text can be read. */
  read(text: Span): WrittenCode;
  /** What an instruction was compiled from. */
  sourceOf(instruction: Linked): Span;
}

const MARKS = /(?<!\\)"(?:\\.|[^"\\])*"|(?<![\w'])'(?:\\.\w*|[^'\\])'|[()[\]:,;\n]/g;
function trimmed(span: Span): Span {
  const text = textOf(span);
  const start = span.start + text.length - text.trimStart().length;
  return { ...span, start, end: start + text.trim().length };
}

/** The parts between those of the `separators` that are outside all brackets. */
function split(span: Span, separators: string): Span[] {
  const parts: Span[] = [];
  let [depth, { start }] = [0, span];
  for (const { 0: mark, index } of textOf(span).matchAll(MARKS)) {
    depth += Number(mark === '(' || mark === '[') - Number(mark === ')' || mark === ']');
    if (depth > 0 || !separators.includes(mark)) continue;
    parts.push({ ...span, start, end: span.start + index });
    start = span.start + index + 1;
  }
  return [...parts, { ...span, start }].map(trimmed);
}

/** Reads the course's notation, `PUSH(1) : BR(C1, C2)`. `spell` gives the one spelling of an instruction with no arms. */
function readCourseCode(whole: Span, spell: (instruction: string) => string, depth = 0): WrittenCode {
  function instruction(span: Span): WrittenInstruction {
    const [, name, gap] = (depth < DEEPEST && /^(BR|BRANCH|LOOP)(\s*\().*\)$/is.exec(textOf(span))) || [];
    if (!name) return { name: spell(textOf(span)), span, arms: [] };
    const inside = { ...span, start: span.start + name.length + gap.length, end: span.end - 1 };
    return {
      name: /^L/i.test(name) ? 'LOOP' : 'BR',
      span: { ...span, end: span.start + name.length },
      arms: split(inside, ',').map((arm) => readCourseCode(arm, spell, depth + 1)),
    };
  }
  const parts = split(whole, ':,;\n').filter(({ start, end }) => start < end);
  const last = parts.at(-1) ?? trimmed(whole);
  return {
    instructions: parts.slice(0, textOf(last) === '-' ? -1 : undefined).map(instruction),
    end: { ...last, start: last.end },
  };
}

/** For a code in the course's notation. `readCell` reads one as a cell of a trace. */
export function courseCompiling(
  codes: () => { readonly heading?: string; readonly code: Linked }[],
  readCell: (text: string) => readonly (readonly string[])[],
  sourceOf: Compiling['sourceOf'],
): Compiling {
  function spell(instruction: string): string {
    const readings = orUnreadable(() => readCell(instruction));
    return (
      (readings instanceof Unreadable ? undefined : readings.find(({ length }) => length === 1)?.[0]) ?? instruction
    );
  }
  return {
    advice: ['Write a code first instruction first, as a : b : c.'],
    codes: () => codes().map((one) => ({ ...one, text: showCode(one.code, Infinity) })),
    read: (text) => readCourseCode(text, spell),
    sourceOf,
  };
}
