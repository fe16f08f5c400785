import { splitItems } from '../../../../fun/syntax/plain/layout.ts';
import { isConstructorName } from '../../../../haskell/spelling.ts';
import { broken } from '../../../../haskell/syntax/broken.ts';
import { FUN_VOCABULARY, HASKELL_VOCABULARY } from '../../../../haskell/syntax/vocabulary.ts';
import type { Source } from '../../../../source/source.ts';
import { type Token, tokenize } from '../../../../source/tokens.ts';

// FUN is checked as a whole, so to run part of a file the rest is blanked out, which keeps every line and column.

/** Something at the top of a file, known only by its tokens, so it need not be readable. */
export interface TopItem {
  readonly sort: 'value' | 'type' | 'fixity' | 'header' | 'program';
  readonly declares: readonly string[];
  readonly mentions: readonly string[];
  readonly start: number;
  readonly end: number;
}

function sortOf([{ text }, second]: readonly Token[]): TopItem['sort'] {
  if (/^(data|newtype|type)$/.test(text) && second && isConstructorName(second.text)) return 'type';
  if (/^infix[lr]?$/.test(text)) return 'fixity';
  if (/^(module|import)$/.test(text)) return 'header';
  return text === 'in' ? 'program' : 'value';
}

function itemOf(tokens: readonly Token[]): TopItem {
  const [sort, [first]] = [sortOf(tokens), tokens];
  const { values, types } = broken(tokens, { message: '' });
  // In FUN a function's name may have a capital.
  const named =
    values.length === 0 && first.kind === 'name' && tokens.some(({ text }) => text === '=' || text === '::');
  const mentions = tokens.map(({ text }) => text);
  const isCapital = sort === 'value' && first.kind === 'name' && isConstructorName(first.text);
  let declares = [...values, ...types];
  if (named || isCapital) declares = [first.text, ...values.filter((name) => !/^[\p{L}_]/u.test(name))];
  return {
    sort,
    declares: sort === 'value' || sort === 'type' ? declares : [],
    mentions,
    start: first.start,
    end: tokens[tokens.length - 1].end,
  };
}

export function itemsOf(source: Source, isHaskell: boolean): TopItem[] {
  const all = tokenize(source, isHaskell ? HASKELL_VOCABULARY : FUN_VOCABULARY);
  const tokens = all.filter(({ kind }) => kind !== 'comment' && kind !== 'end');
  const starts = new Set(isHaskell ? [] : splitItems(tokens).map(([first]) => first));
  const margin = tokens[0]?.indent ?? 0;
  const items: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    const isAtMargin = token.indent >= 0 && token.indent <= margin;
    const isNew = starts.has(token) || (isAtMargin && (isHaskell || /^(data|type|newtype)$/.test(token.text)));
    if (index === 0 || isNew) items.push([]);
    items[items.length - 1].push(token);
  }
  return items.map(itemOf);
}

/** The items that declare these names, and those that they mention in turn. A fixity goes with its operator. */
export function reachedFrom(words: Iterable<string>, items: readonly TopItem[]): TopItem[] {
  const byName = new Map<string, TopItem[]>();
  for (const item of items) for (const name of item.declares) byName.set(name, [...(byName.get(name) ?? []), item]);
  const [names, reached] = [new Set(words), new Set<TopItem>()];
  for (const name of names)
    for (const item of byName.get(name) ?? []) {
      reached.add(item);
      for (const next of item.mentions) names.add(next);
    }
  const isWanted = (item: TopItem): boolean =>
    item.sort === 'fixity' && item.mentions.some((name) => names.has(name) && byName.has(name));
  return items.filter((item) => reached.has(item) || isWanted(item));
}

/** The text with only these items, which are in their order. */
export function textWith({ text }: Source, items: readonly TopItem[]): string {
  const blanked = (from: number, to: number): string => text.slice(from, to).replace(/[^\n\t]/g, ' ');
  return items.map(({ start, end }, at) => blanked(items[at - 1]?.end ?? 0, start) + text.slice(start, end)).join('');
}
