import { partsOf } from '../by-hand/code.ts';
import type { Declares } from '../by-hand/symbols.ts';
import type { FollowThrough } from '../capabilities.ts';
import { codeByHand } from '../css/by-hand.ts';
import type { CodeByHand } from '../css-shared/engine.ts';
import { OPERATIONS } from './code.ts';

// A written AM code is read as the CSS code that it is.

const IN_CSS = new Map<string, readonly string[]>([
  ['noop', ['skip']],
  ['T', ['push', 'T']],
  ['F', ['push', 'F']],
  ['mul', ['op', '(', '*', ')']],
  ...Object.entries(OPERATIONS).map(([sign, name]) => [name.toLowerCase(), ['op', '(', sign, ')']] as const),
]);

function inCss(tokens: readonly string[]): string[] {
  const hasOperand = (at: number): boolean => /^(push|fetch|sto|store)$/.test(tokens[at] ?? '');
  return tokens.flatMap((token, at) => {
    if (hasOperand(at - 1)) return token === '-' ? [] : token;
    const isOperand = hasOperand(at - 2) && /^[-([]$/.test(tokens[at - 1]);
    return isOperand ? token : (IN_CSS.get(token) ?? token);
  });
}

export function amByHand(declares: Declares): CodeByHand {
  const css = codeByHand(declares);
  return { ...css, read: (tokens) => css.read(inCss(tokens)) };
}

const RULE_NAMES: Readonly<Record<string, string>> = {
  sto: 'store',
  br: 'branch',
  skip: 'noop',
  'PUSH(T)': 'true',
  'PUSH(F)': 'false',
};

/** The same moves, under the names of AM's rules. */
export const renamed = (css: FollowThrough): FollowThrough => ({
  ...css,
  moves: (row) =>
    css.moves(row).map(({ rule, row: after }) => {
      const operation = rule === 'op' ? OPERATIONS[partsOf(row.C[0])[1]]?.toLowerCase() : undefined;
      return { rule: operation ?? RULE_NAMES[row.C[0]] ?? RULE_NAMES[rule] ?? rule, row: after };
    }),
});
