/** A proof tree. Judgements are worded only when asked for, as most of a large tree is never shown. */
export interface Derivation {
  readonly rule: string;
  readonly premises: readonly Derivation[];
  judgement(): string;
}

/** A program, value or state inside a judgement is cut short after this many characters. */
export const TERM_LIMIT = 2_000;
