import type { Recursion } from '../../../base/recursion.ts';
import type { Reader } from '../../../source/reader.ts';
import type { Span } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { locationOf } from '../expression.ts';
import { type Phrase, sequenceOf } from '../tree.ts';
import { READING } from './notation.ts';
import { contentOf } from './scan.ts';

/** In `print (a + b) * c` the brackets are part of the expression. */
function bracketsHoldItems(reader: Reader): boolean {
  for (let ahead = 1, depth = 1; depth > 0; ahead++) {
    const { kind, text } = reader.peek(ahead);
    if (kind === 'string' || text === ',') return true;
    if (kind === 'end' || (kind === 'keyword' && text !== 'not')) return false;
    depth += Number(text === '(') - Number(text === ')');
  }
  return false;
}

const startsItem = ({ kind, text, indent }: Token): boolean =>
  indent < 0 && (/^(name|number|string)$/.test(kind) || /^(\(|-|not)$/.test(text));

function reading(reader: Reader, first: Span): Phrase {
  const target = locationOf(reader.name('a location to read into'));
  return { kind: 'assign', target, value: { kind: 'input', span: reader.since(first) }, span: reader.since(first) };
}

/** `print a, "b"` and `read(a, b)` are one command for each item. */
export function* transput(reader: Reader, expression: () => Recursion<Phrase>): Recursion<Phrase> {
  const keyword = reader.next();
  const isReading = READING.includes(keyword.text);
  const isEmpty = reader.at('(') && reader.peek(1).text === ')';
  if (/^(write|print)ln$/.test(keyword.text) && (isEmpty || !startsItem(reader.peek()))) {
    reader.position += isEmpty ? 2 : 0;
    return { kind: 'print-text', text: '', span: reader.since(keyword) };
  }
  const open = reader.at('(') && (isReading || bracketsHoldItems(reader)) ? reader.enter() : undefined;
  const commands: Phrase[] = [];
  do {
    const first = commands.length === 0 ? keyword : reader.peek();
    if (isReading) commands.push(reading(reader, first));
    else if (reader.peek().kind === 'string')
      commands.push({ kind: 'print-text', text: contentOf(reader.next().text), span: reader.since(first) });
    else commands.push({ kind: 'print', value: yield expression(), span: reader.since(first) });
  } while (reader.accept(','));
  if (open) reader.close(open);
  return sequenceOf(commands);
}
