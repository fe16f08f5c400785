import { quoted } from '../../../base/text.ts';
import { NIL } from '../../../lisp/sexp.ts';
import { DEEPEST, Unreadable } from '../../by-hand/atoms.ts';
import { ELLIPSIS, plainSymbols } from '../../by-hand/symbols.ts';
import { OPCODES } from '../assemble.ts';
import { Op, operandCount } from '../code.ts';

/** A word or a sign, or all that is between a pair of brackets. */
export type Written = string | readonly Written[];

const TOKEN = /#\d+[=#]|<[^\s<>()]+>|[()[\].:,…]|[^\s()[\].:,…]+/g;
export function writtenIn(text: string): Written[] {
  const open: Written[][] = [[]];
  const tokens =
    plainSymbols(text)
      .replace(/\\?Omega|ω/g, 'Ω')
      .replace(/⟨\s*/g, '<')
      .replace(/\s*⟩/g, '>')
      .match(TOKEN) ?? [];
  for (const token of tokens) {
    if (token === '(' || token === '[') open.push([]);
    else if (token === ')' || token === ']') {
      const group = open.pop() ?? [];
      if (open.length === 0) throw new Unreadable(`a ${quoted(token)} closes nothing`);
      open[open.length - 1].push(group.length > 0 ? group : NIL);
    } else if (!/^#\d+=$/.test(token))
      open[open.length - 1].push(/^(nil|t|f)$/i.test(token) ? token.toUpperCase() : token);
    if (open.length > DEEPEST) throw new Unreadable('its brackets are too deep');
  }
  if (open.length > 1) throw new Unreadable('a `(` is not closed');
  return open[0];
}

export const spelt = (written: Written): string =>
  typeof written === 'string' ? written : `(${written.map(spelt).join(' ').replaceAll(' ,', ',')})`;

export const isSeparator = (written: Written): boolean => written === ':' || written === ',';

/** For a name in either case, or the book's number. */
export const opOf = (word: Written | undefined): Op | undefined =>
  typeof word !== 'string'
    ? undefined
    : /^\d+$/.test(word) && Number(word) >= Op.LD && Number(word) <= Op.STOP
      ? Number(word)
      : OPCODES.get(word.toUpperCase());

/** Each opcode of a code with its operands. */
export function instructionsIn(code: readonly Written[]): Written[][] {
  const words = code.filter((word) => !isSeparator(word));
  const instructions: Written[][] = [];
  for (let at = 0; at < words.length; at += instructions[instructions.length - 1].length) {
    const op = opOf(words[at]);
    if (op === undefined && words[at] !== ELLIPSIS)
      throw new Unreadable(`${quoted(spelt(words[at]))} is no instruction`);
    const instruction = words.slice(at, at + 1 + operandCount(op ?? Op.End));
    instructions.push(instruction);
  }
  return instructions;
}
