import { type Diagnostic, programError } from '../source/diagnostic.ts';
import type { Span } from '../source/source.ts';

export type DialectName = 'lispkit' | 'alberta';

export interface Dialect {
  readonly name: DialectName;
  /** The number of the first frame of E, and of the first item of a frame. */
  readonly firstIndex: 0 | 1;
  /** Whether the top of the stack is an operator's left operand. */
  readonly topIsLeft: boolean;
}

/** Henderson's book. */
export const LISPKIT: Dialect = { name: 'lispkit', firstIndex: 0, topIsLeft: false };
/** The University of Alberta's CMPUT 325. */
export const ALBERTA: Dialect = { name: 'alberta', firstIndex: 1, topIsLeft: true };

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { lispkit: LISPKIT, alberta: ALBERTA };

/** Something in a text that only one dialect allows. */
export interface Sign {
  readonly dialect: Dialect;
  /** Fits in "only alberta has …". */
  readonly what: string;
  readonly span?: Span;
  /** What the other dialect has in its place. */
  readonly hint?: string;
}

export interface Choice {
  readonly dialect: Dialect;
  readonly because: string;
}

export const noteOf = ({ dialect, because }: Choice): Diagnostic => ({
  severity: 'note',
  message: `read as --dialect ${dialect.name}, because ${because}`,
});

/** The faults of a text that is to be read in one dialect. */
export const foreignTo = (dialect: Dialect, signs: readonly Sign[]): Diagnostic[] =>
  signs
    .filter((sign) => sign.dialect !== dialect)
    .map(({ dialect: own, what, span, hint }) => ({
      message: `${dialect.name} does not have ${what}`,
      span,
      hint: `${hint ? `${hint}, or ` : ''}use --dialect ${own.name}`,
    }));

/** The dialect that the signs agree on, if there are any. Throws if they disagree. */
export function signedFor(signs: readonly Sign[]): Choice | undefined {
  const [first] = signs;
  if (!first) return undefined;
  const count = signs.filter(({ dialect }) => dialect === first.dialect).length;
  const other = signs.find(({ dialect }) => dialect !== first.dialect);
  if (!other) return { dialect: first.dialect, because: `only it has ${first.what}` };
  // The rarer sign is likelier to be the slip.
  const [slip, usual] = 2 * count >= signs.length ? [other, first] : [first, other];
  throw programError({
    message: `the dialects are mixed: only ${slip.dialect.name} has ${slip.what}, and only ${usual.dialect.name} has ${usual.what}`,
    span: slip.span ?? usual.span,
    related: slip.span && usual.span && { span: usual.span, label: usual.dialect.name },
    hint: slip.hint && `for ${usual.dialect.name}, ${slip.hint}`,
  });
}
