import { listed, quoted } from './text.ts';

/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(from: string, to: string): number {
  const table = Array.from({ length: from.length + 1 }, (_, row) => [row]);
  table[0] = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    for (let j = 1; j <= to.length; j++) {
      const replace = table[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        replace,
        swapped ? table[i - 2][j - 2] + 1 : replace,
      );
    }
  }
  return table[from.length][to.length];
}

const LONGEST_TYPO = 64;

/** The choices that `word` is most likely a slip for; none if nothing is close. */
export function nearest(word: string, choices: Iterable<string>): string[] {
  if (word.length > LONGEST_TYPO) return [];
  let best = Math.max(1, Math.floor(word.length / 3));
  let found: string[] = [];
  for (const choice of new Set(choices)) {
    if (choice === word || Math.abs(choice.length - word.length) > best) continue;
    const distance = editDistance(word.toLowerCase(), choice.toLowerCase());
    if (distance >= Math.max(word.length, choice.length) || distance > best) continue;
    if (distance < best) found = [];
    best = distance;
    found.push(choice);
  }
  return found.slice(0, 3);
}

export function didYouMean(word: string, choices: Iterable<string>): string | undefined {
  const found = nearest(word, choices);
  return found.length > 0 ? `did you mean ${listed(found.map(quoted))}?` : undefined;
}

/** The nearest choices, or failing that the first few of them all. */
export function offer(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0) return undefined;
  return (
    didYouMean(word, choices) ?? `choose from ${choices.slice(0, 30).join(', ')}${choices.length > 30 ? ', …' : ''}`
  );
}
