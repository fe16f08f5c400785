import { type Recursion, recurse } from '../../base/recursion.ts';
import { childrenOf, isCommand, type Loop, type Phrase } from '../../imp/syntax/tree.ts';
import type { Layout } from '../css-shared/engine.ts';
import { thenAgain, unfolded } from '../css-shared/read-back.ts';
import { Action, type Role } from '../css-shared/site.ts';
import { Term } from './code.ts';
import type { Dialect } from './dialects.ts';

const ACTIONS: Readonly<Record<Phrase['kind'], Action>> = {
  constant: Action.Push,
  location: Action.Fetch,
  op: Action.Operator,
  not: Action.Not,
  input: Action.Read,
  skip: Action.Skip,
  assign: Action.Sto,
  sequence: Action.Seq,
  if: Action.Br,
  while: Action.Loop,
  print: Action.Print,
  'print-text': Action.Print,
};

/** What the place of a phrase calls for. The whole program may be either. */
type Wanted = 'value' | 'command' | 'either';

function wantedOf(phrase: Phrase, part: number, wanted: Wanted): Wanted {
  if (phrase.kind === 'sequence') return part === 0 ? 'command' : wanted;
  return phrase.kind === 'if' && part > 0 ? wanted : 'value';
}

function isMisplaced(phrase: Phrase, wanted: Wanted): boolean {
  if (wanted === 'either' || phrase.kind === 'if' || phrase.kind === 'sequence') return false;
  return isCommand(phrase) !== (wanted === 'command');
}

/** The terms of a program, with all that its loops can step to, so that a step only has to point at one. */
export function compile(program: Phrase, { slots, sites }: Layout, dialect: Dialect): Term {
  function make(shown: Phrase, depth: number, parts: readonly Term[], phrase = shown, role: Role = 'start'): Term {
    const term = new Term(ACTIONS[shown.kind], sites ? sites.length + 1 : 0, phrase, role, depth, shown);
    sites?.push(term);
    term.parts = parts;
    const operands = shown.kind === 'if' ? 1 : shown.kind === 'while' ? 0 : parts.length;
    if (shown.kind === 'sequence') term.waitsFor = 1;
    else if (dialect.stepsInExpressions || !isCommand(shown)) term.waitsFor = operands;
    if (shown.kind === 'constant') term.value = shown.value;
    if (shown.kind === 'op') term.operator = shown.operator;
    if (shown.kind === 'location') term.slot = slots.get(shown.name) ?? 0;
    if (shown.kind === 'assign') term.slot = slots.get(shown.target.name) ?? 0;
    return term;
  }

  // Its parts are its test, `S; W`, and the conditional. It is made twice, as only its later turns are inside it.
  function* loop(phrase: Loop, depth: number): Recursion<Term> {
    const test = yield termFor(phrase.test, depth + 1, 'value');
    const body = yield termFor(phrase.body, depth + 1, 'command');
    const again = make(phrase, depth + 1, []);
    const turn = make(thenAgain(phrase.body, phrase), depth + 1, [body, again], phrase, 'again');
    again.parts = [test, turn];
    if (dialect.unfoldsToIf) {
      const exit = make({ kind: 'skip', span: phrase.span }, depth + 1, [], phrase, 'exit');
      again.parts = [test, turn, make(unfolded(phrase, phrase.test), depth + 1, [test, turn, exit], phrase, 'finish')];
    }
    return make(phrase, depth, again.parts);
  }

  function* termFor(phrase: Phrase, depth: number, wanted: Wanted): Recursion<Term> {
    if (isMisplaced(phrase, wanted)) return new Term(Action.End, 0, phrase, 'start', depth, phrase);
    if (phrase.kind === 'while') return yield* loop(phrase, depth);
    const parts: Term[] = [];
    for (const [index, part] of childrenOf(phrase).entries())
      parts.push(yield termFor(part, depth, wantedOf(phrase, index, wanted)));
    return make(phrase, depth, parts);
  }

  return recurse(termFor(program, 0, 'either'));
}
