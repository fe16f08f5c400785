/** The characters that may be drawn: any, those in the fonts of the Linux console, or ASCII alone. */
export type Glyphs = 'unicode' | 'console' | 'ascii';

// The single-cell stand-ins keep columns where they are.
const ONE_FOR_ONE = '─-│|├|└`┌.┄-□_▶>▸+▾-●*○o◆M•*↑^↓v←<→>…~⋮:·-⟨<⟩>✓=↵/▁_▂.▃,▄-▅=▆+▇%█#ΩW↺@';
const IN_CONSOLE = '─│├└┌•↑↓←→·█';

const STAND_INS = new Map([
  ['⇓', '=>'],
  ['⇒', '=>'],
  ['↦', '|->'],
  ['⊢', '|-'],
  ['∅', '{}'],
  ['⊕', '(+)'],
]);
for (let index = 0; index < ONE_FOR_ONE.length; index += 2) {
  STAND_INS.set(ONE_FOR_ONE[index], ONE_FOR_ONE[index + 1]);
}

/** Respells the symbols that this program prints. */
export function respell(text: string, glyphs: Glyphs): string {
  if (glyphs === 'unicode') return text;
  const isKept = (symbol: string): boolean => glyphs === 'console' && IN_CONSOLE.includes(symbol);
  return text.replace(/[^\x00-\x7f]/g, (symbol) => (isKept(symbol) ? symbol : (STAND_INS.get(symbol) ?? symbol)));
}
