import { type Recursion, recurse } from '../base/recursion.ts';
import { listed, quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import type { Findings } from '../source/diagnostic.ts';
import { isComparison } from '../source/operators.ts';
import { type Span, textOf } from '../source/source.ts';
import { type Token, tokenize, type Vocabulary } from '../source/tokens.ts';
import { operandTest } from './syntax/notations/scan.ts';
import { childrenOf, isCommand, type Loop, locationsIn, type Phrase } from './syntax/tree.ts';

// Warnings for programs that can be read, but very likely not as their authors meant.

/** `!k >= 1` */
export function warnOfBangs(body: Phrase, findings: Findings): void {
  if (!body.span.source.text.includes('!')) return;
  for (const phrase of preorder(body, childrenOf)) {
    if (phrase.kind !== 'not' || phrase.operand.kind !== 'op' || !isComparison(phrase.operand.operator)) continue;
    // The comparison with 0 that an integer test stands for is not written.
    if (phrase.operand.left.span === phrase.operand.span) continue;
    const { span } = phrase;
    const name = /^!\s*([\p{L}_][\p{L}\d_']*)/u.exec(span.source.text.slice(span.start, span.start + 80))?.[1];
    if (!name) continue;
    findings.warn({
      message: 'this `!` was read as not, and negates the whole comparison',
      span,
      hint: `for the contents of ${quoted(name)}, leave it out or pass --notation deref; for not, write \`not\``,
    });
  }
}

/** What may be code but is a comment, as in `x # 3` and `--x;`, and the other way about. */
export function warnOfComments(
  part: Span,
  vocabulary: Vocabulary,
  locations: ReadonlySet<string>,
  findings: Findings,
): void {
  if (!/#|--[\p{L}_]|[\p{L}\d_]--|^[ \t]*%/mu.test(textOf(part))) return;
  const isOperator = operandTest(part);
  const tokens = tokenize(part.source, vocabulary, part.start, part.end);
  function hintFor(comment: Token, previous: Token | undefined): string | undefined {
    const text = textOf(comment).slice(0, 200).trimEnd();
    if (text[0] === '#' && isOperator(comment.start, comment.start + 1))
      return 'for "not equal", write `!=` or pass --notation hash';
    if (/^#\d+\s*:=/.test(text)) return 'for a location, pass --notation numbered';
    if (/^#define\s+\w+\s+[-(\d]/.test(text)) return 'for a constant, assign to a location';
    const isAfter =
      previous?.kind === 'name' && previous.end === comment.start && /^--\s*[+*/%<>=-]\s*\w+\s*;?$/.test(text);
    const isBefore = locations.has(/^--([^\s;]+)\s*;$/.exec(text)?.[1] ?? '');
    return isAfter || isBefore ? 'to take one from a location, write `x := x - 1`' : undefined;
  }
  for (const [index, span] of tokens.entries()) {
    const hint = span.kind === 'comment' && hintFor(span, tokens[index - 1]);
    const sign = quoted(part.source.text[span.start] === '#' ? '#' : '--');
    if (hint) findings.warn({ message: `${sign} starts a comment, so the rest of this line is ignored`, span, hint });
    else if (span.text === '%' && span.indent === 0 && tokens[index + 1]?.kind === 'name')
      findings.warn({
        message: 'this `%` takes a remainder, and starts no comment',
        span,
        hint: 'for a comment, write `--` or pass --notation comments',
      });
  }
}

/** `{ x := 1 }` by itself, in a program whose comments are in braces too. */
export function warnOfBlocks(tokens: readonly Token[], findings: Findings): void {
  const isBody = (index: number): boolean => /^(do|then|else|in|repeat|\))$/.test(tokens[index - 1]?.text);
  const opened = [...tokens.keys()].filter((index) => tokens[index].text === '{');
  if (opened.length === 0 || opened.some(isBody)) return;
  findings.warn({
    message: 'these braces hold commands, so they are run and are no comment',
    span: tokens[opened[0]],
    hint: 'for a comment, write `{- … -}`; for a block, `( )`',
  });
}

/** `a = b = c` */
export function warnOfChains(body: Phrase, findings: Findings): void {
  if (!/=[ \t]*[\p{L}_][\p{L}\d_']*[ \t]*=[^=]/u.test(body.span.source.text)) return;
  for (const phrase of preorder(body, childrenOf)) {
    if (phrase.kind !== 'assign' || phrase.value.kind !== 'op' || phrase.value.operator !== '==') continue;
    if (!/^[\p{L}\d_']+\s*=\s*[\p{L}_][\p{L}\d_']*\s*=[^=]/u.test(textOf(phrase.span).slice(0, 200))) continue;
    findings.warn({
      message: 'the second `=` here compares, and does not assign',
      span: phrase.span,
      hint: 'to assign twice, write two commands; to compare, write `==`',
    });
  }
}

/** A whole program `x = x + 1`. `isAsked` says that it was typed as a question, where comparing a set location is usual. */
export function warnOfComparison(body: Phrase, isAsked: (name: string) => boolean, findings: Findings): void {
  if (body.kind !== 'op' || body.left.kind !== 'location' || !/^[^=!<>]*=[^=]/.test(textOf(body.span))) return;
  const { name } = body.left;
  if (isAsked(name) && ![...locationsIn(body.right)].some((location) => location.name === name)) return;
  findings.warn({
    message: 'this program is a comparison, not an assignment',
    span: body.span,
    hint: `to assign, write \`${name} := …\` or pass --notation equals; to compare, write \`==\``,
  });
}

/** The loops whose bodies change nothing that their tests read, each with those locations. */
export function endlessLoopsIn(body: Phrase): { loop: Loop; read: string[] }[] {
  const lastAssigned = new Map<string, number>();
  // A copy of a loop has the span of its original.
  const found = new Map<Span, { loop: Loop; read: string[] }>();
  let time = 0;
  function* visit(phrase: Phrase): Recursion<void> {
    const began = ++time;
    if (phrase.kind === 'assign') return void lastAssigned.set(phrase.target.name, began);
    if (isCommand(phrase)) for (const child of childrenOf(phrase)) yield visit(child);
    if (phrase.kind !== 'while') return;
    const read = [...new Set(Array.from(locationsIn(phrase.test), ({ name }) => name))];
    if (read.length === 0 || read.some((name) => (lastAssigned.get(name) ?? 0) > began)) return;
    found.set(phrase.span, { loop: phrase, read });
  }
  recurse(visit(body));
  return [...found.values()];
}

/** `while i < 9 do s := s + i; i := i + 1` */
export function warnOfEndlessLoops(body: Phrase, findings: Findings): void {
  for (const { loop, read } of endlessLoopsIn(body))
    findings.warn({
      message: 'the body of this loop changes nothing that its test reads, so once entered it never ends',
      span: loop.test.span,
      related: { span: loop.body.span, label: 'this is all of the body' },
      hint: `assign to ${listed(read.slice(0, 4).map(quoted))} inside it; put \`( )\` around a body of several commands`,
    });
}

/** `p := tt`, where nothing gives `tt` a value. `isGiven` says which locations the starting state has. */
export function warnOfBooleans(body: Phrase, isGiven: (name: string) => boolean, findings: Findings): void {
  if (!/tt|ff|TRUE|FALSE/.test(body.span.source.text)) return;
  const phrases = [...preorder(body, childrenOf)];
  const spelt = phrases.flatMap((phrase) =>
    phrase.kind === 'location' && /^(tt|ff|TRUE|FALSE)$/.test(phrase.name) ? phrase : [],
  );
  if (spelt.length === 0) return;
  const assigned = new Set(phrases.flatMap((phrase) => (phrase.kind === 'assign' ? phrase.target.name : [])));
  const unset = spelt.find(({ name }) => !assigned.has(name) && !isGiven(name));
  if (!unset) return;
  findings.warn({
    message: `${quoted(unset.name)} was read as a location, and nothing gives it a value`,
    span: unset.span,
    hint: 'for a boolean, write `T` or `F`, or pass --notation spellings',
  });
}
