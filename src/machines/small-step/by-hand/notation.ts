import { type Recursion, recurse } from '../../../base/recursion.ts';
import { quoted } from '../../../base/text.ts';
import { readProgram } from '../../../imp/read.ts';
import type { Way } from '../../../imp/syntax/notations/notation.ts';
import { printPhrase } from '../../../imp/syntax/print.ts';
import { type Phrase, sequenceOf } from '../../../imp/syntax/tree.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { Source, wholeOf } from '../../../source/source.ts';
import { joined, Unreadable } from '../../by-hand/atoms.ts';
import { standsFor } from '../../by-hand/code.ts';
import { isEmpty } from '../../by-hand/lists.ts';
import { ELLIPSIS, tokensIn } from '../../by-hand/symbols.ts';
import type { Items, Notation } from '../../capabilities.ts';
import { commandsOf } from '../transition.ts';

/** With every sequence bracketed to the right, since no step depends on how it is. */
function* regrouped(phrase: Phrase): Recursion<Phrase> {
  if (phrase.kind === 'while') return { ...phrase, body: yield regrouped(phrase.body) };
  if (phrase.kind === 'if')
    return { ...phrase, whenTrue: yield regrouped(phrase.whenTrue), whenFalse: yield regrouped(phrase.whenFalse) };
  if (phrase.kind !== 'sequence') return phrase;
  const commands: Phrase[] = [];
  for (const command of commandsOf(phrase)) commands.push(yield regrouped(command));
  return sequenceOf(commands);
}

const NO_HEADER = { settings: [], signatures: [] };

/** A program in any notation, as the reader of IMP files has it. */
export function phraseIn(text: string, locations: readonly string[], forced?: readonly Way[]): Phrase | undefined {
  // The screen shows a `read x` that is about to step as `x := input`, which the reader would take for a copy.
  const plain = locations.includes('input') ? text : text.replace(/:= *input\b(?! *\()/g, ':= input()');
  const part = wholeOf(new Source('program', plain));
  const reading = caught(() =>
    readProgram({ part, around: NO_HEADER, hasHeader: false, given: locations, untyped: true, forced }),
  );
  return reading instanceof Failure ? undefined : reading.module.body;
}

/** The one spelling of a program. */
export const spelt = (phrase: Phrase): string => printPhrase(recurse(regrouped(phrase)));

const unbracketed = (text: string): string => text.replace(/[(){}]/g, ' ').replace(/(?<![:<>=!])=(?!=)/g, '==');

/** A program may be cut short, but not so soon that it could be any. */
function programFits([written = '']: Items, [due = '']: Items): boolean {
  if (!written.includes(ELLIPSIS)) return written === due;
  const [start] = unbracketed(written).split(ELLIPSIS);
  return (
    /:=\s*\S|\b(skip|then|do|print|read)\b|\bwhile\s+\S/.test(start) &&
    standsFor(unbracketed(written), unbracketed(due))
  );
}

/** `others` reads the state, the input and the output. */
export function smallStepNotation(locations: readonly string[], others: Notation): Notation {
  const declares = (name: string): boolean => locations.includes(name);
  return {
    read(part, text, above) {
      if (part !== 'program') return others.read(part, text, above);
      const tokens = tokensIn(text, declares);
      if (isEmpty(tokens)) return [[]];
      const plain = joined(tokens);
      if (tokens.includes(ELLIPSIS)) return [[plain]];
      // A row that only spaces divide is tried in many ways, and a comma or a `[` shows at once that a state is in it.
      const mayBeProgram = !tokens.some((token) => token === ',' || token === '[');
      // With no `:=`, an `x = 1` may assign or compare.
      const ways = tokens.includes('=') && !tokens.includes(':=') ? [undefined, ['equals'] as const] : [undefined];
      // Only the plain spelling knows that a `tt` is no location, but it takes a `<-` apart.
      const readIn = (forced?: readonly Way[]): Phrase | undefined =>
        (/<-|←/.test(text) ? undefined : phraseIn(plain, locations, forced)) ?? phraseIn(text, locations, forced);
      const readings = mayBeProgram
        ? ways.flatMap((forced) => readIn(forced) ?? []).map((phrase) => [spelt(phrase)])
        : [];
      if (readings.length === 0) throw new Unreadable(`${quoted(text)} is no program`);
      return readings;
    },
    fits: (part, written, row) =>
      part === 'program' ? programFits(written, row.program) : (others.fits?.(part, written, row) ?? false),
  };
}
