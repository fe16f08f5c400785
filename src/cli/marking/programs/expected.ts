import { remembered } from '../../../base/collections.ts';
import { quoted } from '../../../base/text.ts';
import { caught, Failure, programError } from '../../../source/diagnostic.ts';
import { Source } from '../../../source/source.ts';
import { withoutLiterals, wordsIn } from '../../../teaching/cases.ts';
import type { Opener } from './open.ts';
import { ANY_EFFORT, type Found, type Subject, unknownIn } from './subject.ts';

const isConstructor = (name: string): boolean => /^[\p{Lu}:][^.]*$/u.test(name);
const isRefusal = (outcome: unknown): outcome is Failure => outcome instanceof Failure && outcome.kind === 'program';

/** The values that an answer may have. */
export interface Readings {
  readonly right: readonly Found[];
  /** What it would be if a student's own fixities counted, and that might make a difference. */
  readonly regrouped?: Found;
}

/** Reads what a case expects. Of a student's program it uses only the shapes of the constructors. */
export class Expectations {
  private readonly known = new Map<string, Found | Failure>();

  constructor(
    private readonly opener: Opener,
    private readonly model: Subject | undefined,
  ) {}

  /** Its value in the model, or else in the bare language. */
  standard(text: string, spelling: Subject['spelling']): Found | Failure {
    return remembered(this.known, `${spelling} ${text}`, () => {
      let first: Failure | undefined;
      for (const subject of [...(this.model ? [this.model] : []), ...this.opener.standards(spelling)]) {
        const found = caught(() => subject.evaluate(new Source('expected', text), ANY_EFFORT));
        if (!isRefusal(found)) return found;
        first ??= found;
      }
      return first as Failure;
    });
  }

  /** Throws unless some student's constructors could give it a value. */
  check(text: string, spelling: Subject['spelling']): void {
    const found = this.standard(text, spelling);
    if (!(found instanceof Failure)) return;
    if (this.model) throw found;
    const [bare] = this.opener.standards(spelling);
    // Each constructor in turn is put aside, to see whether something else is unknown too.
    for (let [rest, failure] = [text, found]; ; ) {
      const name = unknownIn(failure);
      if (name === undefined && rest === text) throw failure;
      if (name === undefined || (rest !== text && withoutLiterals(text).includes('{'))) return;
      if (!isConstructor(name)) {
        const hint = "an expected value can use the libraries and a student's constructors; for more, give --model";
        const [{ message, hint: guess }] = failure.diagnostics;
        const span = rest === text ? failure.diagnostics[0].span : undefined;
        throw programError({ message, span, hint: guess?.startsWith('did you') ? guess : hint });
      }
      const standIn = name.startsWith(':') ? ' `undefined` ' : 'undefined';
      const next = rest.replace(/[\p{L}_][\p{L}\p{N}_']*|[!#$%&*+./<=>?@^|~:-]+/gu, (word) =>
        word === name ? standIn : word,
      );
      const outcome = next === rest ? undefined : caught(() => bare.typeOf(new Source('expected', next)));
      if (!(outcome instanceof Failure)) return;
      [rest, failure] = [next, outcome];
    }
  }

  in(subject: Subject, text: string): Readings {
    const standard = this.standard(text, subject.spelling);
    const source = new Source('expected', text);
    const mayBorrow =
      !this.model && wordsIn(text).some((word) => isConstructor(word) && subject.declared.includes(word));
    const borrow = (hasFixities: boolean) =>
      mayBorrow ? caught(() => subject.withConstructors(source, hasFixities)) : undefined;
    const isValue = (outcome: Found | Failure | undefined): outcome is Found =>
      !!outcome && !(outcome instanceof Failure);
    const own = borrow(false);
    const mayRegroup = /`|(^|[^!#$%&*+./<=>?@^|~:-]):[!#$%&*+./<=>?@^|~:-]/.test(withoutLiterals(text));
    const regrouped = mayRegroup ? borrow(true) : undefined;
    const right = [own, standard].filter(isValue);
    if (right.length > 0) return { right, regrouped: isValue(regrouped) ? regrouped : undefined };
    // If only one grouping has a type, no fixity can have changed its meaning.
    if (isValue(regrouped)) return { right: [regrouped] };
    const [fault] = ((own ?? standard) as Failure).diagnostics;
    if (fault.isGap || fault.span?.source === subject.source) throw programError(fault);
    throw programError({ message: `the expected ${quoted(text)} has no value here: ${fault.message}` });
  }
}
