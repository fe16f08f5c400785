// The single-cell stand-ins keep borders and columns where they are.
const ONE_FOR_ONE = ['╭+╮+╰+╯+─-│|├|└`┏#┓#┗#┛#━=┃#', '▶>▸+▾-●*○o◆M•*↑^↓v←<→>…~⋮:·-⟨<⟩>✓=↵/', '▁_▂.▃,▄-▅=▆+▇%█#'].join(
  '',
);

const STAND_INS = new Map([
  ['⇓', '=>'],
  ['↦', '|->'],
  ['⊢', '|-'],
  ['∅', '{}'],
]);
for (let index = 0; index < ONE_FOR_ONE.length; index += 2) {
  STAND_INS.set(ONE_FOR_ONE[index], ONE_FOR_ONE[index + 1]);
}

/** Respells the symbols that this program prints. */
export const asciiSymbols = (text: string): string =>
  text.replace(/[^\x00-\x7f]/g, (symbol) => STAND_INS.get(symbol) ?? symbol);
