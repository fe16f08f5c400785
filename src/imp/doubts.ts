import { type Recursion, recurse } from '../base/recursion.ts';
import { listed, quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import type { Findings } from '../source/diagnostic.ts';
import { isComparison } from '../source/operators.ts';
import { type Span, textOf } from '../source/source.ts';
import { tokenize, type Vocabulary } from '../source/tokens.ts';
import { operandTest } from './syntax/notations/scan.ts';
import { childrenOf, isCommand, type Loop, locationsIn, type Phrase } from './syntax/tree.ts';

// Warnings for programs that can be read, but very likely not as their authors meant.

/** `!k >= 1` */
export function warnOfBangs(body: Phrase, findings: Findings): void {
  if (!body.span.source.text.includes('!')) return;
  for (const phrase of preorder(body, childrenOf)) {
    if (phrase.kind !== 'not' || phrase.operand.kind !== 'op' || !isComparison(phrase.operand.operator)) continue;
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

/** `x # 3` and `#1 := 2` */
export function warnOfHashes(part: Span, vocabulary: Vocabulary, findings: Findings): void {
  if (!textOf(part).includes('#')) return;
  const isOperator = operandTest(part);
  for (const span of tokenize(part.source, vocabulary, part.start, part.end)) {
    if (span.kind !== 'comment' || part.source.text[span.start] !== '#') continue;
    const message = '`#` starts a comment, so the rest of this line is ignored';
    if (isOperator(span.start, span.start + 1))
      findings.warn({ message, span, hint: 'for "not equal", write `!=` or pass --notation hash' });
    else if (/^#\d+\s*:=/.test(textOf(span)))
      findings.warn({ message, span, hint: 'for a location, pass --notation numbered' });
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
