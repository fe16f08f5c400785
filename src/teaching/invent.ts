import { remembered } from '../base/collections.ts';
import { offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import { ruleNames } from '../machines/rules.ts';
import { type Failure, usageError } from '../source/diagnostic.ts';
import { type Step, stepsFrom } from './steps.ts';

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

/** The languages, or their dialects, in which programs can be made up. */
export type Inventable = 'fun' | 'imp' | 'lispkit' | 'alberta';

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
  lispkit: [
    ...['(ADD □ #)', '(SUB # □)', '(MUL □ #)', '(CAR (CONS □ #))', '(CDR (CONS # □))', '(IF (LEQ # #) □ #)'],
    ...['(IF (ATOM #) □ #)', '(IF (EQ # #) # □)', '((LAMBDA (X Y) (SUB Y X)) □ #)', '(LET (ADD Z Z) (Z . □))'],
    ...['(LETREC (G #) (G LAMBDA (N) (ADD N K)) (K . □))', '(DIV □ #)', '(REM □ #)'],
    ...['(LETREC (H (CONS □ #)) (H LAMBDA (P) (IF (ATOM P) P (H (CAR P)))))'],
  ],
  alberta: [
    ...['(+ □ #)', '(- # □)', '(* □ #)', '(car (cons □ #))', '(cdr (cons # □))', '(if (< # #) □ #)'],
    ...['(if (null nil) □ #)', '(if (= # #) # □)', '((lambda (x y) (- y x)) □ #)', '(let ((z □)) (+ z z))'],
    ...['(letrec ((g (lambda (n) (+ n k))) (k □)) (g #))', '(/ □ #)', '(rem □ #)', '(if (> # #) □ #)'],
    ...['(if (<= # #) □ #)', '(if (>= # #) □ #)'],
    ...['(letrec ((h (lambda (p) (if (atom p) p (h (car p)))))) (h (cons □ #)))'],
  ],
};

// The pieces that use only the course's own rules.
const CORE_PIECES = 11;
// How many of the last pieces appear only when their rule is asked for.
const ADDED_PIECES = { fun: 6, imp: 1, lispkit: 3, alberta: 6 };
const LETTERS = 'GHIJKLMNPQRUVW';
const ATTEMPTS = 200;
export const LONGEST_RUN = 400;
// In steps: the least that is worth setting, and how many a program has for each time that it may use one piece.
const [SHORTEST_SHEET, STEPS_FOR_EACH_USE] = [22, 24];

export const stepsOf = (machine: Machine): Step[] => [...stepsFrom(machine, machine.start, Infinity, LONGEST_RUN)];

type Below = (bound: number) => number;

/** Numbers below a bound, the same for the same seed. */
export function randomFrom(seed: number | string): Below {
  // Loaded here, as every other subcommand would wait for it.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  let count = 0;
  return (bound) => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % bound;
}

const noProgram = (rules: readonly string[]): Failure =>
  usageError(`no made-up program uses ${listed(rules.map(quoted), 'and')}`, 'give a file of your own');

/** Makes up small well-typed programs for one machine. */
export class Inventor {
  private readonly below: Below;
  private readonly rulesOfPiece: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly known: readonly string[];
  private readonly lengths = new Map<string | undefined, number>();

  constructor(
    private readonly language: Inventable,
    readonly load: (text: string) => Machine,
    seed: number,
  ) {
    const plain = (): number => 0;
    this.below = randomFrom(seed);
    this.known = ruleNames(load(this.programOf([], plain)).rules.table);
    this.rulesOfPiece = new Map(
      PIECES[language].map((piece) => [piece, this.rulesUsedBy(this.programOf([piece], plain))]),
    );
  }

  programOf(pieces: readonly string[], below: Below): string {
    if (this.language === 'lispkit' || this.language === 'alberta') {
      const text = pieces.reduce((inner, piece) => piece.replace('□', inner), '#');
      const whole = this.language === 'lispkit' ? `(LAMBDA () ${text.replaceAll('#', '(QUOTE #)')})` : text;
      return `${whole.replace(/#/g, () => String(1 + below(9)))}\n`;
    }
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
    const steps = stepsOf(this.load(text));
    return new Set(steps.at(-1)?.halt?.kind === 'done' ? steps.flatMap(({ rule }) => rule ?? []) : []);
  }

  /** What pads a program out. Where rules were asked for, it adds none beyond the course's own. */
  private fillers(hasRules: boolean): readonly string[] {
    if (this.language !== 'fun') return PIECES[this.language].slice(0, -ADDED_PIECES[this.language]);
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

  private checkRules(rules: readonly string[]): void {
    const unknown = rules.find((rule) => !this.known.includes(rule));
    if (unknown !== undefined)
      throw usageError(`this machine has no rule ${quoted(unknown)}`, offer(unknown, this.known));
    if (!rules.every((rule) => this.canUse(rule))) throw noProgram(rules);
  }

  /** Pieces that have the rules, in any order, and then more for as long as `choices` offers any. */
  private drawn(rules: readonly string[], below: Below, choices: (pieces: string[]) => readonly string[]): string[] {
    const pieces: string[] = [];
    const addOneOf = (options: readonly string[]): void => {
      const piece = options[below(options.length)];
      pieces.splice(below(pieces.length + 1), 0, piece);
    };
    for (const rule of rules)
      if (!pieces.some((piece) => this.rulesOfPiece.get(piece)?.has(rule))) addOneOf(this.piecesWith(rule));
    for (let options = choices(pieces); options.length > 0; options = choices(pieces)) addOneOf(options);
    return pieces.sort((a, b) => Number(a === OUTERMOST) - Number(b === OUTERMOST));
  }

  /** The steps of a program with these pieces, if each adds as many as it does alone. */
  private estimate(pieces: readonly string[]): number {
    const alone = (piece?: string): number =>
      remembered(
        this.lengths,
        piece,
        () => stepsOf(this.load(this.programOf(piece ? [piece] : [], () => 0))).length - 1,
      );
    return pieces.reduce((sum, piece) => sum + alone(piece) - alone(), alone());
  }

  /** The steps that leave room for the rules, and for a few more pieces to differ in. */
  usualLength(rules: readonly string[]): number {
    this.checkRules(rules);
    const lengths = this.fillers(rules.length > 0).map((piece) => this.estimate([piece]) - this.estimate([]));
    const typical = lengths.sort((a, b) => a - b)[lengths.length >> 1];
    const needed = this.estimate(
      this.drawn(
        rules,
        () => 0,
        () => [],
      ),
    );
    return Math.max(SHORTEST_SHEET, 3 * typical, needed + 2 * typical);
  }

  /** Pieces that have the rules, and that come as near to `length` steps as they can. */
  piecesFor(rules: readonly string[], length: number, below: Below): { pieces: string[]; estimate: number } {
    this.checkRules(rules);
    const mostUses = Math.ceil(length / STEPS_FOR_EACH_USE);
    const pieces = this.drawn(rules, below, (so) =>
      this.fillers(rules.length > 0).filter(
        (piece) => so.filter((other) => other === piece).length < mostUses && this.estimate([...so, piece]) <= length,
      ),
    );
    return { pieces, estimate: this.estimate(pieces) };
  }

  /** One whose run finishes, and uses each of the rules. */
  program(rules: readonly string[]): string {
    this.checkRules(rules);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const pieces = this.drawn(rules, this.below, ({ length }) => (length < 2 ? this.fillers(rules.length > 0) : []));
      const text = this.programOf(pieces, this.below);
      const used = this.rulesUsedBy(text);
      if (used.size > 0 && rules.every((rule) => used.has(rule))) return text;
    }
    throw noProgram(rules);
  }
}
