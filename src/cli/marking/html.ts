const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  nbsp: ' ',
  hellip: '…',
  oplus: '⊕',
};

/** What was typed into a course site's own editor is downloaded as HTML. */
export const fromHtml = (html: string): string =>
  html
    // Line breaks beside these tags only lay the HTML out.
    .split(/(<\/?(?:p|br|tr|td|th)\b[^<>]*>)/i)
    .map((piece) => piece.trim())
    .join('')
    .replace(/(?:<\/p>|<br\s*\/?>)?<\/t[dh]>/gi, ' | ')
    .replace(/<tr\b[^<>]*>/gi, '\n| ')
    .replace(/<br\s*\/?>|<\/(?:p|div|table|h\d|li)>/gi, '\n')
    .replace(/<[/!a-z][^<>]*>/gi, '')
    .replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) =>
      code
        ? String.fromCodePoint(Number(code.replace(/^x/i, '0x')))
        : Object.hasOwn(ENTITIES, name)
          ? ENTITIES[name]
          : whole,
    );
