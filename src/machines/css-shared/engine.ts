import type { Constant } from '../../base/constant.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { Declares } from '../by-hand/symbols.ts';
import type { Items } from '../capabilities.ts';
import type { Letter, Rule } from '../rules.ts';
import type { Row } from '../view.ts';
import type { CssConfig } from './config.ts';
import type { Action, Site } from './site.ts';

/** What a compiler is told about the program, and where it records the instructions that it makes. */
export interface Layout {
  readonly slots: ReadonlyMap<string, number>;
  /** Site n is at index n - 1. Absent for an expression that the debugger evaluates. */
  readonly sites?: Site[];
}

/** What a written instruction does, where the two machines differ. */
export type Meaning =
  | { readonly rule: string; readonly push: string }
  | { readonly rule: string; readonly fetch: string }
  | { readonly rule: string; readonly becomes: Items }
  /** The same as this instruction, which both machines have. */
  | { readonly as: string };

/** One machine's code, as people write it. */
export interface CodeByHand {
  read(tokens: readonly string[]): Items[];
  meaningOf(instruction: string): Meaning | undefined;
}
export type ShowValue = (value: Constant, limit: number) => string;

/** What tells one CSS machine from another. */
export interface Engine<Code> {
  readonly name: string;
  /** The rule for each action that it has. */
  readonly rules: ReadonlyMap<Action, Rule>;
  /** The names that `break` accepts besides the rules'. */
  readonly aliases: ReadonlyMap<Action, string>;
  /** How it words the unfolding of a loop. */
  readonly unfolding: string;
  readonly showValue: ShowValue;
  compile(phrase: Phrase, layout: Layout): { code: Code; head: Site };
  run(from: CssConfig<Code>, until: number, traps: Uint8Array, floor: number): CssConfig<Code>;
  /** Each instruction's text, cut short after `limit` characters in all. */
  show(code: Code, limit: number): string[];
  /** For the next rule: the codes inside a `BR` or a loop, and then C. */
  codeLetters(code: Code, limit: number): Letter[];
  rows(code: Code, width: number): Iterable<Row>;
  byHand(declares: Declares, locations: readonly string[]): CodeByHand;
}
