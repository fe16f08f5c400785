import { once } from '../base/collections.ts';
import type { Machine } from '../machines/machine.ts';
import { Source } from '../source/source.ts';

const NAME = once(() => /[\p{L}_][\p{L}\p{M}\p{N}_']*|[-!#$%&*+./<=>?@\\^|~:]+/gu);

const namesIn = (text: string): string[] => text.match(NAME()) ?? [];

/** The names that `f x = …`, `x <+> y = …` or `(a, b) = …` defines. Several definitions may be joined by `;`. */
export function namesDefinedBy(definition: string): string[] {
  const names = definition.split(';').flatMap((one) => {
    const left = /^(.*?)(?<![-!#$%&*+./<=>?@\\^|~:])(=|\||::)(?![-!#$%&*+./<=>?@\\^|~:])/.exec(one)?.[1].trim() ?? '';
    const outside = left.replace(/\([^()]*\)|\[[^\]]*\]/g, ' _ ');
    const operator =
      /^\(([^\p{L}\s_,()]+)\)/u.exec(left)?.[1] ??
      /`(.+?)`/.exec(outside)?.[1] ??
      namesIn(outside).find((name) => /^[^\p{L}_:@!~]/u.test(name));
    if (operator !== undefined) return operator;
    const variables = namesIn(left).filter((name) => !/^([:@!~]|_$)/.test(name));
    return /^\p{Ll}|^_/u.test(left) && !/^\S+\s*:/.test(left) ? variables.slice(0, 1) : variables;
  });
  return [...new Set(names)];
}

export const asOperand = (name: string): string => (/^[\p{L}_]/u.test(name) ? name : `(${name})`);

/** An expression that is valid wherever the definition is. */
export const trialOf = (definition: string): string => asOperand(namesDefinedBy(definition)[0] ?? '');

/** What `let` has defined at the prompt. Each stands for its text, so its variables are those of the place where it is used. */
export class Definitions {
  constructor(readonly all: readonly string[] = []) {}

  with(definition: string): Definitions {
    return this.all.at(-1) === definition ? this : new Definitions([...this.all, definition]);
  }

  get names(): string[] {
    return [...new Set(this.all.flatMap(namesDefinedBy))];
  }

  /** An expression, with the definitions that it needs around it. */
  around({ inspector }: Machine, expression: string): Source {
    const needed = new Set(namesIn(expression));
    let text = expression;
    for (const definition of this.all.toReversed()) {
      const defined = namesDefinedBy(definition);
      if (!defined.some((name) => needed.has(name))) continue;
      text = inspector.within(definition, text);
      for (const name of namesIn(definition)) needed.add(name);
      for (const name of defined) needed.delete(name);
    }
    return new Source('expression', text);
  }
}
