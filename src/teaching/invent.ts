import { take } from '../base/collections.ts';
import { offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import type { Language } from '../machines/registry.ts';
import { ruleNames } from '../machines/rules.ts';
import { usageError } from '../source/diagnostic.ts';
import { stepsFrom } from './steps.ts';

// A program is pieces nested in one another. In a piece, `□` is the next one, `#` a small number, and `@name` one of the
// helpers, under a letter chosen for it. A worksheet is marked from its seed, so a released seed must keep its program.

const HELPERS: Readonly<Record<string, string>> = {
  same: '@same x = x',
  first: '@first x y = x',
  second: '@second x y = y',
  apply: '@apply f x = f x',
  feed: '@feed x f = f x',
  double: '@double x = x + x',
  known: '@known = #',
  open: 'data Box = Full Int | Empty\n@open (Full x) = x\n@open Empty = 0',
};

/** The one piece that is no integer, and so can only be the whole program. */
const OUTERMOST = '[□, #]';

/** The languages in which programs can be made up. */
export type Inventable = Exclude<Language, 'haskell' | 'lisp'>;

const PIECES: Readonly<Record<Inventable, readonly string[]>> = {
  fun: [
    ...['@same □', '@first □ #', '@second # □', '@apply @same □', '@apply (@first #) □', '@apply (@second #) □'],
    ...['@feed □ @same', '@feed □ (@second #)', '@first □ @same', '@first □ (@second #)', '@second (@first #) □'],
    ...['□ + #', '# * □', '@double □', 'if # < # then □ else #', 'if T then □ else #', 'if elist nil then □ else #'],
    ...['hd (□ : nil)', 'hd (tl [#, □])', '@second □ @known', "@first □ 'a'", '@first □ "hi"', '@open (Full □)'],
    ...['if [#] == [□] then # else #', OUTERMOST],
  ],
  imp: [
    ...['a := b + #; □', 'b := a * #; □', 'a := # - b; □', 'skip; □', 'if a < b then a := # else skip; □'],
    ...['if not a == # then b := a else a := b; □', 'n := 1; while n > 0 do n := n - 1; □', 'print a; □'],
  ],
};

// The pieces that use only the course's own rules.
const CORE_PIECES = 11;
// How many of the last pieces appear only when their rule is asked for.
const ADDED_PIECES = { fun: 6, imp: 1 };
const LETTERS = 'GHIJKLMNPQRUVW';
const ATTEMPTS = 200;
const LONGEST_RUN = 400;

/** Numbers below a bound, the same for the same seed. */
function randomFrom(seed: number): (bound: number) => number {
  // Loaded here, as every other subcommand would wait for it.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  let count = 0;
  return (bound) => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % bound;
}

/** Makes up small well-typed programs for one machine. */
export class Inventor {
  private readonly below: (bound: number) => number;
  private readonly rulesOfPiece: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly known: readonly string[];

  constructor(
    private readonly language: Inventable,
    private readonly load: (text: string) => Machine,
    seed: number,
  ) {
    const plain = (): number => 0;
    this.below = randomFrom(seed);
    this.known = ruleNames(load(this.programOf([], plain)).rules.table);
    this.rulesOfPiece = new Map(
      PIECES[language].map((piece) => [piece, this.rulesUsedBy(this.programOf([piece], plain))]),
    );
  }

  private programOf(pieces: readonly string[], below: (bound: number) => number): string {
    const isFun = this.language === 'fun';
    const body = pieces.reduce(
      (inner, piece) => piece.replace('□', isFun && inner !== '#' ? `(${inner})` : inner),
      isFun ? '#' : 'b := #',
    );
    const letters = [...LETTERS];
    const names = new Map(Object.keys(HELPERS).map((helper) => [helper, letters.splice(below(letters.length), 1)[0]]));
    const helpers = Object.keys(HELPERS).filter((helper) => body.includes(`@${helper}`));
    const lines = isFun
      ? [...helpers.map((helper) => HELPERS[helper]), `in ${body}`]
      : ['state a = #, b = #', body.replaceAll('; ', ';\n')];
    // A capital on the left of a pattern would be taken for a constructor.
    const nameOf = (helper: string): string => (body.includes('@open') ? helper : (names.get(helper) ?? ''));
    return `${lines
      .join('\n')
      .replace(/@(\w+)/g, (_, helper) => nameOf(helper))
      .replace(/#/g, () => String(1 + below(9)))}\n`;
  }

  private rulesUsedBy(text: string): Set<string> {
    const machine = this.load(text);
    const steps = take(stepsFrom(machine, machine.start, Infinity, LONGEST_RUN), LONGEST_RUN + 1);
    return new Set(steps.at(-1)?.halt?.kind === 'done' ? steps.flatMap(({ rule }) => rule ?? []) : []);
  }

  /** What pads a program out. Where rules were asked for, it adds none beyond the course's own. */
  private fillers(hasRules: boolean): readonly string[] {
    if (this.language === 'imp') return PIECES.imp.slice(0, -ADDED_PIECES.imp);
    return PIECES.fun.slice(0, hasRules ? CORE_PIECES : -ADDED_PIECES.fun);
  }

  private piecesWith(rule: string): string[] {
    const all = PIECES[this.language].filter((piece) => this.rulesOfPiece.get(piece)?.has(rule));
    const core = all.filter((piece) => this.language === 'fun' && PIECES.fun.indexOf(piece) < CORE_PIECES);
    return core.length > 0 ? core : all;
  }

  /** Whether `program` can be asked for it. */
  canUse(rule: string): boolean {
    return this.piecesWith(rule).length > 0;
  }

  /** One whose run finishes, and uses each of the rules. */
  program(rules: readonly string[]): string {
    const unknown = rules.find((rule) => !this.known.includes(rule));
    if (unknown !== undefined)
      throw usageError(`this machine has no rule ${quoted(unknown)}`, offer(unknown, this.known));
    const pick = (options: readonly string[]): string => options[this.below(options.length)];
    for (let attempt = 0; attempt < ATTEMPTS && rules.every((rule) => this.canUse(rule)); attempt++) {
      const pieces: string[] = [];
      const add = (piece: string): unknown => pieces.splice(this.below(pieces.length + 1), 0, piece);
      for (const rule of rules)
        if (!pieces.some((piece) => this.rulesOfPiece.get(piece)?.has(rule))) add(pick(this.piecesWith(rule)));
      const fillers = this.fillers(rules.length > 0);
      while (pieces.length < 2) add(pick(fillers));
      pieces.sort((a, b) => Number(a === OUTERMOST) - Number(b === OUTERMOST));
      const text = this.programOf(pieces, this.below);
      const used = this.rulesUsedBy(text);
      if (used.size > 0 && rules.every((rule) => used.has(rule))) return text;
    }
    throw usageError(`no made-up program uses ${listed(rules.map(quoted), 'and')}`, 'give a file of your own');
  }
}
