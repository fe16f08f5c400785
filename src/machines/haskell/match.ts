import { type Matcher, Test } from './code.ts';
import { Registers } from './registers.ts';
import { Data, Env, type Ref, ready, Scalar, type Thunk } from './values.ts';

/** Matches patterns against values as far as those are evaluated. It changes nothing, so it can be tried again. */
export class Matching extends Registers {
  /** The environment with the variables that have been matched so far. */
  protected bound!: Env;

  /** True if they all match, false if one does not, or else the thunk that must be evaluated first. */
  protected matchAll(patterns: readonly Matcher[], refs: readonly Ref[], env: Env): boolean | Thunk {
    this.bound = env;
    for (let index = 0; index < patterns.length; index++) {
      const outcome = this.match(patterns[index], refs[index], env);
      if (outcome !== true) return outcome;
    }
    return true;
  }

  /** The last part of a pattern is a turn of the loop, as that of a long list is very deep. The others are within the nesting limit. */
  protected match(whole: Matcher, subject: Ref, env: Env): boolean | Thunk {
    let pattern = whole;
    let ref = subject;
    for (;;) {
      const { test, parts } = pattern;
      if (test === Test.Anything) return true;
      if (test === Test.Variable) {
        this.bound = new Env(ref, this.bound);
        if (parts.length === 0) return true;
        pattern = parts[0];
        continue;
      }
      const value = ready(ref);
      if (test === Test.Later || (test === Test.Newtype && !value)) return this.matchLater(pattern, new Env(ref, env));
      if (!value) return ref as Thunk;
      if (test === Test.Scalar) return value instanceof Scalar && value.value === pattern.wanted;
      if (test !== Test.Evaluated) {
        if (!(value instanceof Data) || value.con !== pattern.wanted) return false;
        if (parts.length === 0) return true;
        for (let index = 0; index < parts.length - 1; index++) {
          const outcome = this.match(parts[index], value.fields[index], env);
          if (outcome !== true) return outcome;
        }
        ref = value.fields[parts.length - 1];
      }
      pattern = parts[parts.length - 1];
    }
  }

  private matchLater({ selectors }: Matcher, env: Env): true {
    for (const selector of selectors()) this.bound = new Env(this.thunk(selector, env), this.bound);
    return true;
  }
}
