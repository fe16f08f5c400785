import { quoted } from '../../../base/text.ts';
import { caught, Failure, programError } from '../../../source/diagnostic.ts';
import { MOST_SIZE, showDatum, textDatum, textIn } from '../../../teaching/cases/datum.ts';
import { firstDifference } from '../../../teaching/cases/difference.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { wordsIn } from '../../../teaching/cases.ts';
import type { Expectations } from './expected.ts';
import { type Final, settingsIn } from './imp.ts';
import type { Opener } from './open.ts';
import { ANY_EFFORT, SHOWN_VALUE } from './subject.ts';

const showText = (text: string, limit: number): string =>
  text === '' ? '""' : showDatum(textDatum(text), 'fun', limit);

/** Compares how an IMP program ends with what a case expects: some locations, a value, or in quotes what it prints. */
export class ImpCases {
  constructor(
    private readonly opener: Opener,
    private readonly expectations: Expectations,
  ) {}

  /** As `run` would print it. It may name the locations of the case's own starting state. */
  private valueOf(text: string, given: string): string {
    if (/^(tt|ff)$/.test(text)) return text[0].toUpperCase();
    const standard = this.expectations.standard(text, 'fun');
    if (!(standard instanceof Failure)) return showDatum(standard.datum, 'fun', MOST_SIZE);
    const start = (settingsIn(given) ?? []).filter(([name]) => wordsIn(text).includes(name));
    const value = caught(() =>
      this.opener.phrase(text).run(start.map((pair) => pair.join(' = ')).join(', '), ANY_EFFORT),
    );
    if (!(value instanceof Failure) && value.hasValue) return value.result;
    const why = value instanceof Failure ? value.message : 'it is a command';
    throw programError({ message: `the expected ${quoted(text)} has no value: ${why}` });
  }

  private printedIn(expected: string): string | undefined {
    const standard = expected.startsWith('"') ? this.expectations.standard(expected, 'fun') : undefined;
    return standard && !(standard instanceof Failure) ? textIn(standard.datum) : undefined;
  }

  check(given: string, expected: string): void {
    if (this.printedIn(expected) !== undefined) return;
    for (const value of settingsIn(expected)?.map(([, text]) => text) ?? [expected]) this.valueOf(value, given);
  }

  /** What the case leaves to the model: all of it, or each `?`. */
  completed(expected: string, { state, printed, hasValue, result }: Final): string {
    if (expected === '' && printed !== undefined) return showText(printed, Infinity);
    if (expected === '' && hasValue) return result;
    const settings = expected === '' ? [...state] : settingsIn(expected);
    if (expected !== '' && !settings?.some(([, value]) => value === '?')) return expected;
    const known = (name: string): string => {
      if (state.has(name)) return state.get(name) as string;
      throw programError({ message: `it gives no value to ${quoted(name)}` });
    };
    return (settings ?? []).map(([name, value]) => `${name} = ${value === '?' ? known(name) : value}`).join(', ');
  }

  judge(given: string, expected: string, { state, printed = '', result, steps }: Final): Verdict {
    const [wanted, settings] = [this.printedIn(expected), settingsIn(expected)];
    if (wanted !== undefined) {
      const [own, right] = [printed, wanted].map((text) => textDatum(text.replace(/\n$/, '')));
      const difference = firstDifference(own, right, 'fun');
      return {
        outcome: difference === undefined ? 'passed' : 'wrong',
        got: showText(printed, SHOWN_VALUE),
        difference,
        steps,
      };
    }
    if (!settings)
      return { outcome: result === this.valueOf(expected, given) ? 'passed' : 'wrong', got: result, steps };
    const got = settings
      .map(([name]) => (state.has(name) ? `${name} = ${state.get(name)}` : `no value for ${name}`))
      .join(', ');
    const wrong = settings.find(([name, text]) => state.get(name) !== this.valueOf(text, given));
    if (!wrong) return { outcome: 'passed', got, steps };
    const [name, text] = wrong;
    if (!state.has(name)) return { outcome: 'wrong', got, unknown: name };
    const difference =
      settings.length > 1 ? `${name} is ${state.get(name)}, not ${this.valueOf(text, given)}` : undefined;
    return { outcome: 'wrong', got, difference };
  }
}
