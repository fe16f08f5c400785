import { quoted } from '../../../base/text.ts';
import { type Diagnostic, Findings, programError } from '../../../source/diagnostic.ts';
import { Reader } from '../../../source/reader.ts';
import { type Source, type Span, spanning, wholeOf } from '../../../source/source.ts';
import { type Token, tokenize } from '../../../source/tokens.ts';
import { locationOf } from '../expression.ts';
import { readConstant, Text } from '../module.ts';
import type { Setting } from '../tree.ts';
import { Notation } from './notation.ts';
import { contentOf, vocabularyFor } from './scan.ts';

// Crole's coursework writes a program with its state, as a configuration: `(C y := x * 2, [(x, 4)])`.

const TAGS = /^(C|E|COM|EXP)$/;
const FORM = 'the form is `(C command, [(x, 4), (y, -1)])`, or `E` and an expression';

export interface Configuration {
  readonly span: Span;
  readonly tokens: readonly Token[];
}

export interface Coursework {
  readonly configurations: readonly Configuration[];
  /** About any text between them. */
  readonly warnings: readonly Diagnostic[];
}

/** `(C := 1)` and `(E + 1)` are about locations called `C` and `E`. */
const opens = (tokens: readonly Token[], index: number): boolean =>
  tokens[index].text === '(' &&
  TAGS.test(tokens[index + 1]?.text) &&
  !/^(:?=|==|[+*/%<>),;]|[<>!]=|&&?|\|\|?)$/.test(tokens[index + 2]?.text ?? ')');

function split(source: Source): Coursework | undefined {
  if (!/\(\s*(C|E|COM|EXP)\b/.test(source.text) || !source.text.includes('[')) return undefined;
  const all = tokenize(source, vocabularyFor(new Notation(new Set()), wholeOf(source))).filter(
    ({ kind }) => kind !== 'comment',
  );
  const groups: { tokens: Token[]; isConfiguration: boolean }[] = [];
  let isOver = true;
  for (const [index, token] of all.entries()) {
    // One with a bracket missing ends where the next starts a line.
    const starts =
      opens(all, index) &&
      (isOver ||
        token.indent === 0 ||
        (token.indent > 0 &&
          /^[\])]$/.test(all[index - 1].text) &&
          groups.at(-1)?.tokens.some(({ text }) => text === '[')));
    if (starts || (isOver && groups.at(-1)?.isConfiguration !== false))
      groups.push({ tokens: [], isConfiguration: Boolean(starts) });
    groups.at(-1)?.tokens.push(token);
    if (starts) isOver = false;
    else if (token.text === ')' && all[index - 1]?.text === ']') isOver = true;
  }
  const spanOf = ({ tokens }: { tokens: Token[] }): Span => spanning(tokens[0], tokens[tokens.length - 1]);
  const stray = groups.filter(
    ({ isConfiguration, tokens }) => !isConfiguration && tokens.some(({ text }) => !/^[;,]$/.test(text)),
  );
  const configurations = groups
    .filter(({ isConfiguration }) => isConfiguration)
    .map((group) => ({ span: spanOf(group), tokens: group.tokens }));
  if (
    configurations.length === 0 ||
    stray[0]?.tokens.some(({ text, start }) => text === ':=' && start < configurations[0].span.start)
  )
    return undefined;
  const findings = new Findings();
  for (const group of stray)
    findings.warn({ message: 'this is outside every configuration, and is ignored', span: spanOf(group), hint: FORM });
  return { configurations, warnings: findings.warnings };
}

const known = new WeakMap<Source, Coursework | undefined>();

/** The configurations in a file, if it is made of them. */
export function courseworkIn(source: Source): Coursework | undefined {
  if (!known.has(source)) known.set(source, split(source));
  return known.get(source);
}

function state(part: Span, whole: Token): Setting[] {
  const names = part.source.text.slice(part.start, part.end).match(/(?<=\(\s*)[^\s,()]+(?=\s*,)/g) ?? [];
  const { reader } = new Text(part, new Notation(new Set(['spellings'])), names, new Findings());
  const settings: Setting[] = [];
  const list = reader.enter();
  while (reader.at('(')) {
    const open = reader.enter();
    const name = reader.peek().kind === 'string' ? reader.next() : reader.name('a location', FORM);
    reader.expect(',', open, '(x, 4)');
    const brackets = reader.at('(') ? reader.enter() : undefined;
    const value = readConstant(reader, FORM);
    if (brackets) reader.close(brackets);
    reader.close(open, FORM);
    const text = name.kind === 'string' ? contentOf(name.text) : name.text;
    if (!/^[\p{L}_][\p{L}\p{M}\p{N}_']*$/u.test(text))
      throw programError({ message: `${quoted(text)} cannot be a location`, span: name });
    settings.push({ location: locationOf({ ...name, text }), value, span: reader.since(open) });
    if (!reader.accept(',')) break;
  }
  reader.close(list, FORM);
  reader.close(whole, FORM);
  return settings;
}

/** Takes a configuration apart. Its program is left as text, to be read like any other. */
export function partsOf({ span, tokens }: Configuration): { tag: Token; program: Span; settings: Setting[] } {
  const [open, tag] = tokens;
  const comma = tokens.findIndex((token, index) => token.text === ',' && tokens[index + 1]?.text === '[');
  if (comma < 0) {
    const reader = new Reader(tokens, span.source);
    const list = tokens.findIndex(({ text }) => text === '[');
    reader.resumeAt(list < 0 ? tokens.length - 1 : list);
    throw reader.unexpected('`,` and then the state', {
      hint: FORM,
      related: { span: open, label: 'for this configuration' },
    });
  }
  if (comma === 2)
    throw programError({ message: 'this configuration has no program', span: tokens[comma], hint: FORM });
  return {
    tag,
    program: { ...span, start: tag.end, end: tokens[comma].start },
    settings: state({ ...span, start: tokens[comma].end }, open),
  };
}
