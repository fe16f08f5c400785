const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [9, 18, 10];
const [BACKGROUND, FOREGROUND] = ['#1d2026', '#dcdfe4'];
const PALETTE = { 1: '#e06c75', 2: '#98c379', 5: '#c678dd', 6: '#56b6c2' };

/** A terminal's screen as SVG. Each character is placed on its own, so the picture lines up in any font. */
export function pictureOf(screen) {
  const [width, height] = [
    screen.emulator.cols * CELL_WIDTH + 2 * MARGIN,
    screen.emulator.rows * CELL_HEIGHT + 2 * MARGIN,
  ];
  const rows = screen.lines.map((_, row) => {
    const y = MARGIN + row * CELL_HEIGHT;
    let shapes = '';
    const groups = new Map();
    for (const [column, cell] of screen.cells(row).entries()) {
      const x = MARGIN + column * CELL_WIDTH;
      if (cell.isInverse())
        shapes += `<rect x="${x}" y="${y}" width="${CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${FOREGROUND}"/>`;
      if (cell.getChars().trim() === '') continue;
      const fill = cell.isInverse() ? BACKGROUND : (PALETTE[cell.getFgColor()] ?? FOREGROUND);
      const style = `fill="${fill}"${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".55"' : ''}`;
      groups.set(
        style,
        `${groups.get(style) ?? ''}<text x="${x}">${cell.getChars().replace(/[<&]/, (sign) => `&#${sign.codePointAt(0)};`)}</text>`,
      );
    }
    return `${shapes}<g transform="translate(0 ${y + 14})">${[...groups].map(([style, text]) => `<g ${style}>${text}</g>`).join('')}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">`,
    '<title>secd-debug, stopped on the third call of factorial</title>',
    `<rect width="${width}" height="${height}" rx="6" fill="${BACKGROUND}"/>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
