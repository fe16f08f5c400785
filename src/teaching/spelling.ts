const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_']*|\S/gu;

/** Splits at each of the `separators` that is outside all brackets. */
export function splitOutside(tokens: readonly string[], ...separators: string[]): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (depth === 0 && separators.includes(token) && tokens[index + 1] !== '=') items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
