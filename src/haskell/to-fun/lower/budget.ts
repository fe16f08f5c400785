import { MAX_EXPANSION } from '../../../base/limits.ts';
import { commas } from '../../../base/text.ts';
import { limitError } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';

/** Counts the work that lowering does beyond one visit to each node. */
export class Budget {
  spent = 0;

  spend(amount: number, span: Span): void {
    this.spent += amount;
    if (this.spent <= MAX_EXPANSION) return;
    throw limitError({
      message: `patterns and local definitions expand to more than the limit of ${commas(MAX_EXPANSION)} parts`,
      span,
      hint: 'match a little at a time, and move some of the definitions to the top of the file',
    });
  }
}
