/** A cell of an immutable stack. `null` is the empty one. */
export class Cell<Item> {
  constructor(
    readonly top: Item,
    readonly below: Cell<Item> | null,
  ) {}
}

export type Stack<Item> = Cell<Item> | null;

export function* itemsOf<Item>(stack: Stack<Item>): Generator<Item> {
  for (let cell = stack; cell; cell = cell.below) yield cell.top;
}

/** The items' texts, ending in an ellipsis once they pass `limit` characters in all. */
export function showEach<Item>(
  items: Iterable<Item>,
  show: (item: Item, limit: number) => string,
  limit: number,
): string[] {
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    if (length >= limit) return [...texts, '…'];
    texts.push(show(item, limit));
    length += texts[texts.length - 1].length + ' : '.length;
  }
  return texts;
}

/** The slides' notation for a stack or a code: `a : b : c`, or `-` for none. */
export const colonList = (texts: readonly string[]): string => texts.join(' : ') || '-';

export const showStack = <Item>(
  stack: Stack<Item>,
  show: (item: Item, limit: number) => string,
  limit: number,
): string => colonList(showEach(itemsOf(stack), show, limit));
