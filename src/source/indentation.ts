import type { Span } from './source.ts';

/** For a name that is not defined, if the line that it starts was meant as its declaration. */
export function layoutHint({ name, span }: { readonly name: string; readonly span: Span }): string | undefined {
  const { text } = span.source;
  const line = text.slice(text.lastIndexOf('\n', span.start) + 1, span.end + 200);
  const looksDeclared = /^\s/.test(line) && line.trimStart().startsWith(name) && /^[^=\n]*[^=!<>\n]=[^=]/.test(line);
  return looksDeclared
    ? 'an indented line continues the one above; to declare this, line it up with the first declaration'
    : undefined;
}
