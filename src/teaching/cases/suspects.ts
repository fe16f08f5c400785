import { nearest } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { type Case, withoutLiterals, wordsIn } from '../cases.ts';
import type { Verdict } from './verdict.ts';

// Without a model, only the class as a whole can show that a case is at fault.

export interface Witness {
  /** The names that the submission defines. */
  readonly declared: ReadonlySet<string>;
  /** One for each case. */
  readonly verdicts: readonly Verdict[];
}

// Fewer than this may well all make one mistake.
const FEWEST_WITNESSES = 3;

const letters = (word: string): string => [...word.toLowerCase()].sort().join('');
const withoutEnding = (word: string): string => word.replace(/[\d']+$/, '');

const isUsual = (name: string, all: readonly Witness[]): boolean =>
  2 * all.filter(({ declared }) => declared.has(name)).length >= all.length;

/** A letter dropped or changed within a word. `msort` and `isort`, or `fib` and `fibs`, are just two exercises. */
const isSlipFor = (name: string, other: string): boolean =>
  name.length > 3 &&
  name[0] === other[0] &&
  withoutEnding(name).at(-1) === withoutEnding(other).at(-1) &&
  withoutEnding(name) !== withoutEnding(other);

/** The name that was most likely meant, and whether that is sure even from so few. */
function meantBy(name: string, cases: readonly Case[], all: readonly Witness[]): { meant?: string; isSure: boolean } {
  const isInCases = (word: string): boolean =>
    cases.some(({ given, expected }) => wordsIn(`${given} ${expected}`).includes(word));
  const everyones = [...all[0].declared].filter((other) => all.every(({ declared }) => declared.has(other)));
  const usual = [...new Set(all.flatMap(({ declared }) => [...declared]))].filter((other) => isUsual(other, all));
  const [meant] = nearest(name, usual);
  if (!meant) return { isSure: false };
  const isJumbled = name.length > 3 && letters(name) === letters(meant) && name.toLowerCase() !== meant.toLowerCase();
  // One student's `sumto` for `sumTo` is their own slip, and they may well have done `foldlT` but not `foldrT`.
  if (all.length === 1) return { meant, isSure: isJumbled && isInCases(meant) };
  return { meant, isSure: (isJumbled || isSlipFor(name, meant)) && (isInCases(meant) || everyones.includes(meant)) };
}

function undefinedByAll(index: number, tried: readonly Witness[]): string | undefined {
  const unknowns = new Set(tried.map(({ verdicts }) => verdicts[index].unknown));
  if (tried.some(({ verdicts }) => verdicts[index].outcome === 'passed')) return undefined;
  return [...unknowns].find((name) => name && !tried.some(({ declared }) => declared.has(name)));
}

/** The model has passed the case, but may have done so with something that was never set. */
function unsetName(index: number, tried: readonly Witness[]): Diagnostic | undefined {
  const name = tried.length > 1 && undefinedByAll(index, tried);
  const hint = "if it is only for testing with, leave it out of the model's export list";
  return name ? { severity: 'warning', message: `no submission defines ${quoted(name)}`, hint } : undefined;
}

function suspicion(index: number, cases: readonly Case[], tried: readonly Witness[]): Diagnostic | undefined {
  const verdicts = tried.map((one) => one.verdicts[index]);
  if (verdicts.some(({ outcome }) => outcome === 'passed')) return undefined;
  const name = undefinedByAll(index, tried);
  if (name) {
    const { meant, isSure } = meantBy(name, cases, tried);
    if (!isSure && tried.length < 2) return undefined;
    return {
      severity: isSure || tried.length >= FEWEST_WITNESSES ? undefined : 'warning',
      message: `no submission defines ${quoted(name)}`,
      hint: `${meant ? `did you mean ${quoted(meant)}? If` : 'if'} the case is right, give your own solution with --model`,
    };
  }
  // Those who pass another case of the same function have its type right.
  const [head] = wordsIn(cases[index].given);
  const sound = tried.filter((one) =>
    cases.some(({ given }, other) => wordsIn(given)[0] === head && one.verdicts[other].outcome === 'passed'),
  );
  const misfits = sound.map((one) => one.verdicts[index]).filter(({ isMisfit }) => isMisfit);
  const hasRun = verdicts.some(({ outcome }) => outcome !== 'error' && outcome !== 'unmarked');
  if (misfits.length > 1 && !hasRun)
    return {
      severity: misfits.length < FEWEST_WITNESSES ? 'warning' : undefined,
      message: `this case fits no submission: ${misfits[0].got}`,
      hint: 'if the case is right, give your own solution with --model',
    };
  if (tried.length < FEWEST_WITNESSES) return undefined;
  const common = verdicts.find(({ got }) => 2 * verdicts.filter((one) => one.got === got).length > verdicts.length);
  const most = common?.outcome === 'wrong' ? `, and most give ${common.got}` : '';
  const hint =
    verdicts.some(({ outcome }) => outcome === 'limit') && !most ? 'does it need more steps or time?' : 'is it right?';
  return { severity: 'warning', message: `no submission passes this case${most}`, hint };
}

/** An error for each case that is plainly at fault, and a warning for each that may be. */
export function suspectsAmong(
  source: Source,
  cases: readonly Case[],
  all: readonly Witness[],
  hasModel: boolean,
): Diagnostic[] {
  const tried = all.filter(({ declared }) => declared.size > 0);
  const found = cases.flatMap(({ line }, index) => {
    const one = hasModel ? unsetName(index, tried) : suspicion(index, cases, tried);
    return one ? { ...one, span: source.lineSpan(line) } : [];
  });
  // One missing function may be in many cases.
  return found.filter(
    ({ message }, at) => !/defines/.test(message) || found.findIndex((one) => one.message === message) === at,
  );
}

/**
 * A submission with no `insert` would pass with the library's. This finds such a name in a case that uses nothing of the
 * submission's, if the question or the rest of the class shows that it was to be written.
 */
export function unwrittenIn({ given, question }: Case, own: Witness, all: readonly Witness[]): string | undefined {
  const words = wordsIn(given).filter((word) => !/^[\p{Lu}:]/u.test(word) || word === wordsIn(given)[0]);
  if (words.some((word) => own.declared.has(word))) return undefined;
  const hasVariables = /\\|<-|\blet\b/.test(withoutLiterals(given));
  return words.slice(0, hasVariables ? 1 : undefined).find((word) => word === question?.name || isUsual(word, all));
}

/** A template's `f = undefined` fails on `f []` too, but not because anyone has seen that it should. */
export function isStub(index: number, cases: readonly Case[], { verdicts }: Witness): boolean {
  if (!verdicts[index].got.endsWith('undefined')) return false;
  const [head] = wordsIn(cases[index].given);
  const kin = verdicts.filter((_, other) => wordsIn(cases[other].given)[0] === head);
  return kin.some(({ outcome }) => outcome === 'stuck') && kin.every(({ got }) => /\bundefined$/.test(got));
}
