import { clamp } from '../../base/collections.ts';

export interface Window<Item> {
  readonly items: readonly Item[];
  readonly top: number;
  readonly hasMore: boolean;
}

/** A cursor and a scroll position over rows that are made on demand, and whose number is not known. */
export class Scroller {
  cursor = 0;
  top = 0;

  /** Puts the cursor on a row, scrolling only if that is too near an edge to see what is around it. */
  reveal(index: number, height: number): void {
    const margin = Math.min(2, Math.floor((height - 1) / 2));
    this.cursor = index;
    this.top = Math.max(0, clamp(this.top, index - height + 1 + margin, index - margin));
  }

  /** Scrolls, taking the cursor along only if it would go out of sight. */
  scroll(by: number, height: number): void {
    this.top = Math.max(0, this.top + by);
    this.cursor = clamp(this.cursor, this.top, this.top + height - 1);
  }

  /** The rows to show. `rowsFrom` may start at any row up to the one asked for, and says which it did. */
  window<Item>(height: number, rowsFrom: (index: number) => { start: number; rows: Iterable<Item> }): Window<Item> {
    this.cursor = Math.max(0, this.cursor);
    this.top = Math.max(0, clamp(this.top, this.cursor - height + 1, this.cursor));
    const { start, rows } = rowsFrom(this.top);
    // Only the last rows seen are kept, so scrolling far down a list takes no memory.
    let items: Item[] = [];
    let count = start;
    let hasMore = false;
    for (const item of rows) {
      hasMore = count >= this.top + height;
      if (hasMore) break;
      count++;
      if (items.push(item) > 4 * height) items = items.slice(-height);
    }
    this.top = Math.max(0, Math.min(this.top, count - height));
    this.cursor = Math.max(0, Math.min(this.cursor, count - 1));
    return { items: items.slice(Math.max(0, items.length - (count - this.top))), top: this.top, hasMore };
  }
}
