import { quoted } from '../../base/text.ts';
import { type Diagnostic, programError } from '../../source/diagnostic.ts';
import { type Source, type Span, textOf } from '../../source/source.ts';
import { type Token, tokenize, type Vocabulary } from '../../source/tokens.ts';
import { ExpressionParser } from './expression.ts';
import { extensionsIn, missingExtension } from './extensions.ts';
import { withFewerKeywords } from './fun-file.ts';
import { readHeader } from './header.ts';
import { LayoutReader, splitTopLevel } from './layout.ts';
import { type Dialect, Setting } from './setting.ts';
import { TopLevel } from './top-level.ts';
import type { Expression, Module } from './tree.ts';
import { FUN_VOCABULARY, HASKELL_VOCABULARY } from './vocabulary.ts';
import { codeOf, haskellTokens, isRespelled } from './words.ts';

export interface ParseOptions {
  /** Allows primitives, and classes of several types. */
  readonly isLibrary?: boolean;
  readonly dialect?: Dialect;
  /** For a `.fun` file: the constructors that are known. Those that it declares are added. */
  readonly constructors?: Set<string>;
  /** For an expression: the words of the file in which it is to stand, from `vocabularyOf`. */
  readonly vocabulary?: Vocabulary;
  /** An expression that stands in for the program. That is then not even read, and nor is a `main` that nothing uses. */
  readonly instead?: Source;
  /** The part of the source to read, if not all. */
  readonly part?: Span;
  /** Takes the warnings about an expression. */
  readonly warn?: (warning: Diagnostic) => void;
}

const settingOf = ({ dialect = 'haskell', isLibrary = false, constructors = new Set() }: ParseOptions): Setting =>
  new Setting(dialect, isLibrary, constructors);

function tokensOf(source: Source, { dialect, vocabulary, part }: ParseOptions): Token[] {
  if (dialect !== 'fun' && !vocabulary && !part) return haskellTokens(source, dialect !== 'subset');
  const standard = dialect === 'fun' ? FUN_VOCABULARY : HASKELL_VOCABULARY;
  return tokenize(source, vocabulary ?? standard, part?.start, part?.end);
}

/** All but the comments. */
function significant(all: readonly Token[], setting: Setting, hasDeclarations: boolean): Token[] {
  const tokens = all.filter((token) => {
    if (token.kind === 'comment' && token.problem) setting.findings.warn({ ...token.problem, span: token });
    if (token.kind !== 'comment' && isRespelled(token, setting.pragmas)) {
      const plain = token.kind === 'string' || token.kind === 'character' ? 'straight quotes' : quoted(token.text);
      setting.tolerate({ message: `GHC does not read ${quoted(textOf(token))}`, span: token, hint: `write ${plain}` });
    }
    return token.kind !== 'comment';
  });
  return setting.dialect === 'fun' ? withFewerKeywords(tokens, hasDeclarations) : tokens;
}

/** The preprocessor chooses between lines, so no part of a file that uses it can be trusted. */
function refusePreprocessor(tokens: readonly Token[], { pragmas, dialect }: Setting): void {
  const directive =
    dialect === 'haskell' && pragmas.has('CPP') && tokens.find(({ text, indent }) => text === '#' && indent === 0);
  if (directive) throw programError(missingExtension('CPP', directive));
}

function withoutMain(items: Token[][], instead: Source, options: ParseOptions): Token[][] {
  const others = items.filter(([first]) => first.text !== 'main');
  const isUsed = [...others, tokensOf(instead, options)].some((item) =>
    item.some(({ kind, text }) => kind === 'name' && text === 'main'),
  );
  return isUsed ? items : others;
}

/** Throws only for a broken header or a limit. Any other error is a `broken` declaration. */
export function parseModule(source: Source, options: ParseOptions = {}): Module {
  const { instead } = options;
  const setting = settingOf(options);
  const all = tokensOf(source, options);
  const start = all.findIndex(({ kind }) => kind !== 'comment');
  const extensions = extensionsIn(start < 0 ? all : all.slice(0, start), codeOf(source));
  for (const { name } of extensions) setting.pragmas.add(name);
  const tokens = significant(all, setting, true);
  refusePreprocessor(tokens, setting);
  tokens.forEach(({ text }, index) => {
    if (text === '::' && index > 0) setting.signed.add(tokens[index - (tokens[index - 1].text === ')' ? 2 : 1)]?.text);
  });
  const { name, exports, body } = readHeader(new LayoutReader(tokens, source, setting));
  const items = splitTopLevel(body, setting);
  const top = new TopLevel(setting, instead !== undefined);
  top.read(instead ? withoutMain(items, instead, options) : items);
  const { imports, declarations } = top;
  return { source, name, exports, extensions, imports, declarations, warnings: setting.findings.warnings };
}

export function parseExpression(source: Source, options: ParseOptions = {}): Expression {
  const setting = settingOf(options);
  const tokens = significant(tokensOf(source, options), setting, false);
  const expression = new ExpressionParser(new LayoutReader(tokens, source, setting)).toEnd();
  for (const warning of setting.findings.warnings) options.warn?.(warning);
  return expression;
}
