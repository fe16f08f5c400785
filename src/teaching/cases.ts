import { quoted } from '../base/text.ts';
import { type Diagnostic, Failure } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';

/** `question insert, 3 marks`. Its marks are shared among the cases that follow; without any, each case has one. */
export interface Question {
  readonly name: string;
  readonly marks?: number;
}

/** `isort [2, 1] => [1, 2]`, or for IMP `a = 35, b = 14 => a = 7`. */
export interface Case {
  readonly line: number;
  readonly given: string;
  /** Empty if it is left to the model. */
  readonly expected: string;
  readonly question?: Question;
  /** Where each side starts in the file. */
  readonly starts: { readonly given: number; readonly expected: number };
}

const LITERAL = /"(?:\\.|[^"\\])*"|(?<![\p{L}\p{N}_'])'(?:\\[^']+|\\'|[^'\\])'/gu;
// `==>` and `>=>` are Haskell's own.
const ARROW = /(?<!=|\s>)=>|⇒|⇓/g;
const QUESTION = /^question\s+(.+?)(?:(?:\s*[,:]\s*|\s+)[([]?(\d+(?:\.\d+)?|\.\d+)\s*(?:marks?|points?)[)\]]?)?[.:]?$/i;

/** The text with the inside of each string and character blanked, so that nothing there is taken for syntax. */
export const withoutLiterals = (text: string): string => text.replace(LITERAL, ({ length }) => '"'.repeat(length));

/** The names and operators in a piece of a case, or of a program. */
export const wordsIn = (text: string): string[] =>
  withoutLiterals(text).match(/[\p{L}_][\p{L}\p{N}_']*|[!#$%&*+./<=>?@^|~:-]+/gu) ?? [];

const depthAfter = (text: string): number => text.split(/[([]/).length - text.split(/[)\]]/).length;

/** The last one, unless that is in a type between brackets. */
function arrowIn(bare: string): RegExpExecArray | undefined {
  const isBalanced = depthAfter(bare) === 0;
  return [...bare.matchAll(ARROW)].findLast(
    ({ index }) => !isBalanced || !bare.includes('::') || depthAfter(bare.slice(0, index)) === 0,
  );
}

const CASE_FORM = 'a case is `isort [2, 1] => [1, 2]`, or for IMP `a = 35, b = 14 => a = 7`';
const QUESTION_FORM = 'a question starts with a line such as `question insert, 3 marks`';
const LONGEST_HEADING = 300;

/** One case a line. Blank lines, and comments after `--` or a leading `#`, are skipped. */
export function readCases(source: Source, hasModel = false): Case[] {
  const errors: Diagnostic[] = [];
  const cases: Case[] = [];
  const headings = new Map<Question, number>();
  let question: Question | undefined;
  for (let line = 1; line <= source.lineCount; line++) {
    const span = source.lineSpan(line);
    const whole = source.text.slice(span.start, span.end).replace(/^\s*(#|--).*/, '');
    const bare = withoutLiterals(whole).replace(/--(\s.*)?$/s, '');
    const text = whole.slice(0, bare.length);
    if (text.trim() === '') continue;
    const arrow = arrowIn(bare);
    const [, name, marks] = (!arrow && text.length < LONGEST_HEADING && QUESTION.exec(text.trim())) || [];
    const [given, expected] = [text.slice(0, arrow?.index), arrow ? text.slice(arrow.index + arrow[0].length) : ''];
    if (name) {
      if (/,\s*-?[\d.]*$|\b(mar?ks?|points?)$/i.test(name) && (marks === undefined || /,\s*-?\d+$/.test(name)))
        errors.push({ message: "this question's marks cannot be read", span, hint: QUESTION_FORM });
      else if ([...headings.keys()].some((other) => other.name === name))
        errors.push({ message: `there is already a question ${quoted(name)}`, span, hint: 'each needs its own name' });
      question = { name, marks: marks === undefined ? undefined : Number(marks) };
      headings.set(question, line);
    } else if (arrow && expected.trim() === '')
      errors.push({ message: 'this case has nothing after its `=>`', span, hint: CASE_FORM });
    else if (!arrow && !hasModel) {
      const hint = /\bmarks?\s*$/i.test(text) ? QUESTION_FORM : `${CASE_FORM}; only with --model can it do without`;
      errors.push({ message: 'this case has no `=>`', span, hint });
    } else {
      const startOf = (rest: string): number => span.start + text.length - rest.trimStart().length;
      const starts = { given: startOf(text), expected: startOf(expected) };
      cases.push({ line, given: given.trim(), expected: expected.trim(), question, starts });
    }
  }
  if (errors.length === 0)
    for (const [one, line] of headings)
      if (!cases.some((other) => other.question === one))
        errors.push({ message: `the question ${quoted(one.name)} has no cases`, span: source.lineSpan(line) });
  if (errors.length > 0) throw new Failure('usage', errors);
  if (cases.length === 0) throw new Failure('usage', [{ message: `${source.name} has no cases` }]);
  return cases;
}
