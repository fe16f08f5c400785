import { firstWord } from '../../base/text.ts';
import { caught, Failure } from '../../source/diagnostic.ts';
import type { Session } from '../session.ts';
import { namesInScope } from './command.ts';

/** What follows these is an expression or a name anyway, so they are meant as commands. */
const ABOUT_EXPRESSIONS = /^(p|print|t|i|eval)$/;

function isFunctionType(type: string): boolean {
  let depth = 0;
  for (const [sign] of type.matchAll(/[()[\]]|->/g)) {
    if (sign === '->' && depth === 0) return true;
    if (sign !== '->') depth += '(['.includes(sign) ? 1 : -1;
  }
  return false;
}

/**
 * What a person means by a line. In Haskell a whole call of one of the program's functions, such as `f 3`, is that call,
 * even if it also reads as a command. Keys and scripts do not come this way, so they mean the same for every program.
 */
export function asTyped(session: Session, line: string): string {
  const { machine, frame } = session;
  const [word, argument] = firstWord(line.trim());
  if (!machine.view.ownWords || argument === '' || ABOUT_EXPRESSIONS.test(word)) return line;
  if (!namesInScope(session).includes(word)) return line;
  const isCall = caught(() => {
    const prepared = machine.inspector.prepare(session.expression(line), frame.config);
    return !isFunctionType(prepared.type) && prepared.start !== undefined;
  });
  return isCall instanceof Failure || !isCall ? line : `print ${line.trim()}`;
}
