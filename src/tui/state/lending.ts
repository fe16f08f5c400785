/** A band of panes, in rows that include its border. */
export interface Claim {
  /** What it has unless rows are lent. */
  readonly share: number;
  /** What it takes to cut nothing off, other than the source. */
  readonly need: number;
  /** What it takes to show the whole source, if it has that. */
  readonly wish: number;
}

/** Moves spare rows to a band that is cut off. A border stays where it is until there is cause, so steps do not shake it. */
export class Lending {
  private heights: number[] = [];
  private mostNeeded: number[] = [];
  private layout = '';

  /** `layout` names the panes and the window. When that changes, every band is back to its share. */
  heightsFor(layout: string, claims: readonly Claim[]): readonly number[] {
    if (layout !== this.layout)
      [this.layout, this.heights, this.mostNeeded] = [layout, claims.map(({ share }) => share), []];
    const { heights } = this;
    this.mostNeeded = claims.map(({ need }, index) => Math.max(need, this.mostNeeded[index] ?? 0));
    const move = (from: number, keeping: number, to: number, wanted: number): void => {
      const rows = Math.max(0, Math.min(wanted - heights[to], heights[from] - keeping));
      heights[from] -= rows;
      heights[to] += rows;
    };
    for (const [to, borrower] of claims.entries()) {
      for (const [from, lender] of claims.entries()) {
        if (from === to) continue;
        // Rows that were borrowed are given back first, needed or not.
        move(from, lender.share, to, Math.min(borrower.share, Math.max(borrower.need, borrower.wish)));
        move(from, Math.max(lender.need, Math.min(lender.wish, lender.share)), to, borrower.need);
        move(from, Math.max(this.mostNeeded[from], lender.wish), to, borrower.wish);
      }
    }
    return heights;
  }
}
