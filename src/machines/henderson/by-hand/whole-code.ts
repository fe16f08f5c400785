import type { Dialect } from '../../../lisp/dialect.ts';
import type { Span } from '../../../source/source.ts';
import { DEEPEST } from '../../by-hand/atoms.ts';
import type { Compiling, WrittenCode, WrittenInstruction } from '../../by-hand/whole-code.ts';
import { type Instruction, Op, operandCount, showObjectCode } from '../code.ts';
import { opOf } from './written.ts';

interface Token extends Span {
  readonly text: string;
}

/** A whole code as someone wrote it, with names or numbers, and with or without its outer brackets. Anything can be read. */
function readWholeCode({ source, start, end }: Span): WrittenCode {
  const tokens = Array.from(
    source.text.slice(start, end).matchAll(/;.*|[().]|[^\s().:,;`&]+/g),
    ({ 0: text, index }): Token => ({ source, start: start + index, end: start + index + text.length, text }),
  ).filter(({ text }) => !text.startsWith(';'));
  let at = 0;
  const peek = (): string | undefined => tokens.at(at)?.text;

  /** The next word, or all up to its closing bracket, in one spelling. */
  function operand(): string {
    const words: string[] = [];
    for (let depth = 0; peek() !== undefined && (depth > 0 || (words.length === 0 && peek() !== ')')); at++) {
      depth += Number(peek() === '(') - Number(peek() === ')');
      words.push(tokens[at].text);
    }
    return words.join(' ').replace(/\( \)/g, 'NIL').replace(/\( /g, '(').replace(/ \)/g, ')').toUpperCase();
  }

  function instruction(depth: number): WrittenInstruction {
    const first = tokens[at];
    const word = operand();
    const op = opOf(word) ?? Op.Faulty;
    const name = op === Op.LD || op === Op.LDC ? `${Op[op]} ${operand()}` : op === Op.Faulty ? word : Op[op];
    const span = { source, start: first.start, end: tokens[at - 1].end };
    const arms: WrittenCode[] = [];
    const count = (op === Op.LDF || op === Op.SEL) && depth < DEEPEST ? operandCount(op) : 0;
    while (arms.length < count && peek() === '(') arms.push(code(depth + 1));
    return { name, span, arms };
  }

  function code(depth: number): WrittenCode {
    const isBracketed = peek() === '(';
    const instructions: WrittenInstruction[] = [];
    if (isBracketed) at++;
    while (peek() !== undefined && peek() !== ')') instructions.push(instruction(depth));
    const last = tokens.at(at) ?? tokens.at(-1) ?? { source, start, end: start };
    if (isBracketed && peek() === undefined) instructions.push({ name: 'no closing bracket', span: last, arms: [] });
    else if (isBracketed) at++;
    return { instructions, end: last };
  }

  const whole = code(0);
  const spare = tokens.at(at);
  return spare
    ? { ...whole, instructions: [...whole.instructions, { name: spare.text, span: spare, arms: [] }] }
    : whole;
}

export const hendersonCompiling = (code: Instruction, { name, firstIndex }: Dialect): Compiling => ({
  advice: [`The dialect is ${name}, where LD counts from ${firstIndex}. Write the code as one S-expression.`],
  codes: () => [{ text: showObjectCode(code), code }],
  read: readWholeCode,
  sourceOf: (instruction) => (instruction as Instruction).span,
});
