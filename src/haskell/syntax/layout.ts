import type { Within } from '../../base/recursion.ts';
import { SYMBOL_HABITS } from '../../fun/syntax/habits.ts';
import { isCloser, isOpener, Reader } from '../../source/reader.ts';
import { lineOf, type Source } from '../../source/source.ts';
import { indentation, type Token } from '../../source/tokens.ts';
import type { Setting } from './setting.ts';
import type { Expression } from './tree.ts';
import { DECLARING, isFixityKeyword, isPrefix } from './vocabulary.ts';

/** A parser of a part of an expression. It is called with `yield*`, and parses the expressions in it with `yield`. */
export type Parsing<Result> = Within<Expression, Result>;

function canStartItem(token: Token): boolean {
  const { kind, text } = token;
  if (kind === 'symbol') return /^[-([\\~]$/.test(text) || (text === '!' && isPrefix(token));
  return kind !== 'keyword' || !/^(then|else|of|in|where|deriving)$/.test(text);
}

const isOperatorEnd = ({ kind, text }: Token): boolean => kind === 'symbol' && text !== ',';

const canEndItem = (token: Token): boolean =>
  token.kind === 'symbol' ? isCloser(token) : token.kind !== 'keyword' || /^(nil|where)$/.test(token.text);

/** The index of the `=`, `|` or `::` that ends the heading of a declaration which starts at `start`, if one does. */
export function headingEnd(tokens: readonly Token[], start: number): number | undefined {
  let brackets = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    const isOnLaterLine = index > start && token.indent >= 0 && token.indent <= tokens[start].indent;
    if (isOnLaterLine && canStartItem(token)) return undefined;
    if (isOpener(token)) brackets++;
    else if (isCloser(token)) brackets--;
    else if (brackets > 0) continue;
    else if (token.kind === 'symbol' && /^(=|\||::)$/.test(token.text)) return index;
    else if (token.text === '\\' || token.text === ';' || (token.kind === 'keyword' && token.text !== 'nil'))
      return undefined;
  }
  return undefined;
}

/** The positions of the braces that are in pairs. A stray one must not swallow the rest of the file. */
function pairedBraces(tokens: readonly Token[]): Set<number> {
  const paired = new Set<number>();
  const open: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (text === '{') open.push(index);
    const opener = text === '}' ? open.pop() : undefined;
    if (opener !== undefined) paired.add(opener).add(index);
  });
  return paired;
}

/** Cuts a file into items, each starting on a line indented like the first, unless that can only continue the one before. */
export function splitTopLevel(tokens: readonly Token[], { dialect }: Setting): Token[][] {
  const starts: number[] = [];
  const paired = pairedBraces(tokens);
  let margin = Infinity;
  let braces = 0;
  let hasLet = false;
  /** GHC lets the lines of a `do` start at the margin. */
  let isInFlatDo = false;
  const startsItem = (token: Token, index: number): boolean => {
    const previous = tokens[index - 1];
    if (token.text === 'deriving') return /^(instance|stock|newtype|anyclass)$/.test(tokens[index + 1]?.text ?? '');
    if (!canStartItem(token) || token.text === '!') return token.text === 'in' && !hasLet;
    if (/^(in|let)$/.test(previous.text)) return false;
    isInFlatDo ||= previous.text === 'do' && dialect === 'haskell';
    return (
      (canEndItem(previous) && !isInFlatDo) ||
      previous.text === ';' ||
      (isFixityKeyword(tokens[starts[starts.length - 1]]) && isOperatorEnd(previous)) ||
      DECLARING.includes(token.text) ||
      headingEnd(tokens, index) !== undefined
    );
  };
  tokens.forEach((token, index) => {
    if (index === 0 || (braces === 0 && token.indent >= 0 && token.indent <= margin && startsItem(token, index))) {
      starts.push(index);
      hasLet = isInFlatDo = false;
      if (token.indent >= 0 && token.text !== 'in') margin = Math.min(margin, token.indent);
    }
    hasLet ||= token.text === 'let';
    if (paired.has(index)) braces += token.text === '{' ? 1 : -1;
  });
  return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
}

interface Block {
  /** A line that starts here starts an item, and one that starts further left ends the block. */
  readonly column: number;
  /** A `let … in` of FUN's is ended only by its `in`. */
  readonly isLoose?: boolean;
}

/** Inside brackets or braces, lines may start anywhere. */
const FREE: Block = { column: -1 };

/** A reader that obeys the layout rule: the tokens seem to end where a line starts too far left to go on with the item. */
export class LayoutReader extends Reader {
  readonly isHaskell: boolean;
  private block = FREE;
  /** The position of the current item's first token, which is in the block's column by right. */
  private itemStart = 0;
  private measured = { line: 0, offset: 0, column: 0 };

  constructor(
    tokens: readonly Token[],
    source: Source,
    readonly setting: Setting,
  ) {
    super(tokens, source, setting.dialect === 'haskell' ? undefined : SYMBOL_HABITS);
    this.isHaskell = setting.dialect !== 'fun';
  }

  override tentatively<Result>(read: () => Result | undefined): Result | undefined {
    const { block } = this;
    const result = super.tentatively(read);
    this.block = block;
    return result;
  }

  /** Reads a word such as `as`, which is a keyword only in its place. */
  acceptWord(word: string): boolean {
    return this.peek().text === word && Boolean(this.next());
  }

  /** Whether a list with commas goes on after these items. Reads the comma, but not `closer`. */
  hasMore(items: readonly unknown[], closer: string): boolean {
    return items.length === 0 ? !this.at(closer) : Boolean(this.accept(','));
  }

  /** Whether a `!` or an `@` is next that belongs to what follows it. */
  atPrefix(sign: string): boolean {
    return this.at(sign) && isPrefix(this.peek());
  }

  override peek(ahead = 0): Token {
    const token = super.peek(ahead);
    if (ahead !== 0 || !this.isOffside(token)) return token;
    const { source, end } = super.peek(-1);
    return { source, start: end, end, kind: 'end', text: '', indent: -1 };
  }

  /** Carrying on from the last answer keeps a very long line from being measured again and again. */
  private columnOf(token: Token): number {
    const { source, start } = token;
    const line = lineOf(token);
    if (this.measured.line !== line || this.measured.offset > start)
      this.measured = { line, offset: source.lineSpan(line).start, column: 0 };
    const column = indentation(source.text.slice(this.measured.offset, start), this.measured.column);
    this.measured = { line, offset: start, column };
    return column;
  }

  private isOffside(token: Token): boolean {
    const { block, position } = this;
    if (token.indent < 0 || block === FREE || position === this.itemStart) return false;
    const column = this.columnOf(token);
    if (column > block.column || /^(then|else|of|in)$/.test(token.text)) return false;
    if (block.isLoose) return column === block.column && headingEnd(this.tokens, position) !== undefined;
    return this.isHaskell || canEndItem(super.peek(-1));
  }

  /** Parses what is between brackets. */
  freely<Part, Result>(parsing: Within<Part, Result>): Within<Part, Result> {
    return this.within(FREE, parsing);
  }

  /** Parses the guards of an `if`, which end at a line that starts left of the first. */
  aligned<Result>(parsing: Parsing<Result>): Parsing<Result> {
    return this.within({ column: this.columnOf(this.peek()) - 1 }, parsing);
  }

  private *within<Part, Result>(block: Block, parsing: Within<Part, Result>): Within<Part, Result> {
    const outer = this.block;
    this.block = block;
    const result = yield* parsing;
    this.block = outer;
    return result;
  }

  /** GHC lets a `do` block start in the column of the block around it. */
  allowSameColumn(): void {
    const token = super.peek();
    if (this.isHaskell && token.indent >= 0 && this.columnOf(token) === this.block.column)
      this.itemStart = this.position;
  }

  /** The items after `let`, `where`, `of` or `do`: in braces, or lined up under the first. */
  *items(item: () => Parsing<void>, isLoose = false): Parsing<void> {
    const outer = this.block;
    const open = this.at('{') ? this.enter() : undefined;
    if (this.atEnd && !open) return;
    this.block = open ? FREE : { column: this.columnOf(this.peek()), isLoose };
    for (let isFirst = true; ; isFirst = false) {
      let isSeparated = isFirst;
      while (super.peek().text === ';' && this.columnOf(super.peek()) >= this.block.column)
        isSeparated = Boolean(this.next());
      const token = super.peek();
      const column = token.indent >= 0 ? this.columnOf(token) : Infinity;
      const isDue = isSeparated ? isLoose || column >= this.block.column : column === this.block.column;
      if (!isDue || token.kind === 'end' || !canStartItem(token)) break;
      this.itemStart = this.position;
      yield* item();
    }
    if (open) this.close(open, 'between braces, put `;` between the items');
    this.block = outer;
  }
}
