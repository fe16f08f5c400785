import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import type { Name } from './tree.ts';

// GHC's extensions, as far as they change the syntax.

/** Those that newer releases of GHC need no pragma for. */
const STANDARD: ReadonlySet<string> = new Set(
  (
    'BinaryLiterals EmptyCase ExistentialQuantification ForeignFunctionInterface GADTSyntax KindSignatures ' +
    'MultiParamTypeClasses NamedFieldPuns NumericUnderscores RankNTypes StandaloneDeriving StandaloneKindSignatures ' +
    'TypeApplications TypeOperators'
  ).split(' '),
);

/** Other pragmas that turn an extension on. */
const IMPLIED_BY: Readonly<Record<string, readonly string[]>> = {
  TemplateHaskell: ['TemplateHaskellQuotes'],
  DataKinds: ['TypeInType'],
  TypeFamilies: ['TypeFamilyDependencies'],
};

/** Whether GHC would accept the syntax of `extension` in a file that has these pragmas. */
export const isAllowed = (extension: string, pragmas: ReadonlySet<string>): boolean =>
  STANDARD.has(extension) || [extension, ...(IMPLIED_BY[extension] ?? [])].some((name) => pragmas.has(name));

export const missingExtension = (extension: string, span?: Span): Diagnostic => ({
  message: `this needs the extension ${extension}, which secd-debug does not have`,
  span,
  isGap: true,
});

/** The extensions that the comments at the top of a file ask for. `text` is the file's, less any prose. */
export function extensionsIn(comments: readonly Span[], text: string): Name[] {
  return comments.flatMap(({ source, start, end }) => {
    const comment = text.slice(start, end);
    const [, pragma] = /^\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\s/i.exec(comment) ?? [];
    if (!pragma) return [];
    const words = [...comment.matchAll(/^L/i.test(pragma) ? /\b[A-Z]\w*/g : /(?<=\s-X)\w+/g)];
    return words
      .filter(([name]) => name !== pragma)
      .map(({ 0: name, index }) => ({
        name,
        span: { source, start: start + index, end: start + index + name.length },
      }));
  });
}

/** Whether a string is left open, or the brackets do not pair off. */
export function isGarbled(item: readonly Token[]): boolean {
  let depth = 0;
  for (const token of item) {
    depth += token.kind !== 'symbol' ? 0 : /^[([{]$/.test(token.text) ? 1 : /^[)\]}]$/.test(token.text) ? -1 : 0;
    if (depth < 0 || (token.kind === 'bad' && token.text.startsWith('"'))) return true;
  }
  return depth > 0;
}

export const startsKind = ({ text }: Token): boolean => /^(\*|\(|Type|Constraint)/.test(text);

type Sign = (token: Token, index: number, item: readonly Token[]) => boolean;

const follows = (pattern: RegExp, { source, start }: Token): boolean =>
  pattern.test(source.text.slice(start, start + 60));

/** With its pragma, each of these gives a new meaning to text that might otherwise be read as something else. */
const SIGNS: Readonly<Record<string, Sign>> = {
  QuasiQuotes: (token) => follows(/^\[[\w.']+\|/, token),
  TemplateHaskell: (token, index, item) =>
    follows(/^\[[edtp]?\|/, token) ||
    (follows(/^\$\$?[(a-z_]/, token) && item[index - 1]?.end !== token.start) ||
    (token.kind === 'bad' && token.text === "'"),
  Arrows: ({ text }) => text === 'proc',
  RecursiveDo: ({ text }) => text === 'mdo' || text === 'rec',
  PatternSynonyms: ({ text }, index) => text === 'pattern' && index === 0,
  MagicHash: (token, index, item) => token.text.startsWith('#') && item[index - 1]?.end === token.start,
  UnboxedTuples: (token) => follows(/^\(#\s/, token),
  ImplicitParams: (token) => follows(/^\?[a-z_]/, token),
  OverloadedLabels: (token) => follows(/^#[a-z_]/, token),
  OverloadedRecordDot: (token, index, item) => follows(/^\.[a-z_]/, token) && item[index - 1]?.end === token.start,
};

/** The first use in a top-level item of an extension that its tokens give away. */
export function signOfExtension(item: readonly Token[], pragmas: ReadonlySet<string>): Diagnostic | undefined {
  if (pragmas.size === 0) return undefined;
  for (const [extension, isSign] of Object.entries(SIGNS)) {
    const token = isAllowed(extension, pragmas) && item.find(isSign);
    if (token) return missingExtension(extension, token);
  }
  return undefined;
}
