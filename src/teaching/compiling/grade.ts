import { plural, quoted } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { plainSymbols } from '../../machines/by-hand/symbols.ts';
import type { Compiling, WrittenCode, WrittenInstruction } from '../../machines/by-hand/whole-code.ts';
import { instructionsFrom, type Linked } from '../../machines/linked-code.ts';
import { firstLineOf, Source, type Span, wholeOf } from '../../source/source.ts';
import { unreadFrom } from '../allowance.ts';

/** The first instruction of an answer that is not the compiler's. */
export interface Difference {
  /** Such as `instruction 2 of the first code of the SEL at instruction 4`. */
  readonly where: string;
  readonly expected: string;
  readonly got: string;
  readonly why: string;
  readonly span?: Span;
}

/** There is a mark for each instruction, less one for each that is wrong, missing or extra. */
export interface CodeGrade {
  readonly marks: number;
  readonly outOf: number;
  readonly firstWrong: Difference | null;
  /** Set if a limit has left some of the answer unread. */
  readonly unread?: string;
}

const NOTHING = 'nothing more';

function firstDifference(
  written: WrittenCode,
  due: WrittenCode,
  instructions: readonly Linked[],
  within: string,
  compiling: Compiling,
): Difference | undefined {
  for (let at = 0; at < Math.max(written.instructions.length, due.instructions.length); at++) {
    const [got, wanted, instruction] = [written.instructions.at(at), due.instructions.at(at), instructions.at(at)];
    const where = `instruction ${at + 1}${within}`;
    const found = {
      where,
      expected: wanted ? firstLineOf(wanted.span) : NOTHING,
      got: got ? firstLineOf(got.span) : NOTHING,
      span: got?.span ?? written.end,
    };
    if (!wanted || !instruction) return { ...found, why: 'this code is complete before that' };
    if (got?.name !== wanted.name) {
      const later =
        written.instructions.at(at + 1)?.name === wanted.name &&
        written.instructions.length === due.instructions.length;
      const early = got && due.instructions.at(at + 1)?.name === got.name;
      const what =
        later && early
          ? 'two instructions are the wrong way round; '
          : early || !got
            ? 'an instruction is missing; '
            : '';
      return {
        ...found,
        why: `${what}${found.expected} is part of the code for ${quoted(firstLineOf(compiling.sourceOf(instruction)))}`,
      };
    }
    for (const [index, { from, to }] of instruction.arms().entries()) {
      const which = wanted.arms.length === 1 ? '' : index === 0 ? 'first ' : 'second ';
      const inside = ` in the ${which}code of the ${found.expected} at ${where}`;
      const [arm, right] = [got.arms.at(index), wanted.arms.at(index)];
      const inner = arm && right && firstDifference(arm, right, [...instructionsFrom(from, to)], inside, compiling);
      if (inner) return inner;
    }
    if (got.arms.length !== wanted.arms.length)
      return {
        ...found,
        why: `${found.expected} holds ${plural(wanted.arms.length, 'code')} in brackets, and this has ${got.arms.length}`,
      };
  }
  return undefined;
}

/** Every instruction, in the order of the text. */
function flattened({ instructions }: WrittenCode): string[] {
  const partsOf = ({ arms }: WrittenInstruction): WrittenInstruction[] => arms.flatMap((arm) => arm.instructions);
  return instructions.flatMap((instruction) => Array.from(preorder(instruction, partsOf), ({ name }) => name));
}

/** How many instructions must be changed, put in or taken out. */
function slipsBetween(written: readonly string[], due: readonly string[]): number {
  if (written.length >= 2 * due.length) return due.length;
  let row = Array.from({ length: due.length + 1 }, (_, count) => count);
  for (const name of written) {
    const next = [row[0] + 1];
    for (const [at, wanted] of due.entries())
      next.push(Math.min(row[at] + Number(name !== wanted), row[at + 1] + 1, next[at] + 1));
    row = next;
  }
  return row[due.length];
}

/** In characters. Nobody writes more by hand. */
export const LONGEST_CODE = 20_000;
const LONGEST_ANSWER = 10 * LONGEST_CODE;

const linesRead = (text: string): string[] => text.slice(0, LONGEST_ANSWER).split('\n');

/** The text with all but its code blanked, so that lines keep their numbers. */
function codeIn({ name, text }: Source): Source {
  const lines = linesRead(text);
  const start = lines.findLastIndex((line) => /^[#*\s]*code\s*:[*\s]*$/i.test(line)) + 1;
  const isRemark = (line: string): boolean =>
    /^\s*(#\s|--\s|[-=*]{3,}\s*$|\/\/|%|```|(Exercise|Answers|Name|ID):)/i.test(line);
  const plain = (line: string): string => (/[^ -~]|\\/.test(line) ? plainSymbols(line) : line).replace(/_{2,}/g, ' ');
  return new Source(name, lines.map((line, index) => (index < start || isRemark(line) ? '' : plain(line))).join('\n'));
}

/** Roughly how many instructions a text has, for any machine. */
export const amountOfCode = (source: Source): number => codeIn(source).text.match(/ : |\b[A-Z]{2,}\b/g)?.length ?? 0;

/** The text after each `name parameters =`, under that name. Any before the first is under no name. */
function sectionsOf(source: Source, names: readonly string[]): Map<string, Span> {
  const headings = [...source.text.matchAll(/^[ \t]*([^\s=:]+)(?:[ \t]+[^\s=:()]+)*[ \t]*=(?!=)/gm)].filter(
    ([, name]) => names.includes(name),
  );
  const ends = [...headings.map(({ index }) => index), source.text.length];
  return new Map([
    ['', { source, start: 0, end: ends[0] }],
    ...headings.map((heading, at): [string, Span] => [
      heading[1],
      { source, start: heading.index + heading[0].length, end: ends[at + 1] },
    ]),
  ]);
}

export function gradeCode(compiling: Compiling, answer: Source): CodeGrade {
  const codes = compiling.codes();
  const names = codes.map(({ heading = '' }) => heading.split(' ')[0]);
  const sections = sectionsOf(codeIn(answer), names.filter(Boolean));
  const graded = codes.map(({ text, code }, index): CodeGrade => {
    const due = compiling.read(wholeOf(new Source('code', text)));
    // The program's own expression is last, and needs no heading.
    const section = sections.get(names[index]) ?? (index === codes.length - 1 ? sections.get('') : undefined);
    const written = section ? compiling.read(section) : { instructions: [], end: wholeOf(new Source('', '')) };
    const within = codes.length > 1 ? ` of ${names[index]}` : '';
    const difference = firstDifference(written, due, [...instructionsFrom(code)], within, compiling);
    const wanted = flattened(due);
    const lost = difference ? Math.max(1, slipsBetween(flattened(written), wanted)) : 0;
    const blank = difference && { ...difference, span: undefined, why: 'it is left blank' };
    return {
      marks: Math.max(0, wanted.length - lost),
      outOf: wanted.length,
      firstWrong: (written.instructions.length > 0 ? difference : blank) ?? null,
    };
  });
  const sum = (part: 'marks' | 'outOf'): number => graded.reduce((total, one) => total + one[part], 0);
  return {
    marks: sum('marks'),
    outOf: sum('outOf'),
    firstWrong: graded.find(({ firstWrong }) => firstWrong)?.firstWrong ?? null,
    unread: answer.text.trimEnd().length > LONGEST_ANSWER ? unreadFrom(linesRead(answer.text).length) : undefined,
  };
}
