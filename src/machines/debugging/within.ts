import { usageError } from '../../source/diagnostic.ts';

// The ways for an inspector to let an expression use a definition.

/** The line breaks end any comment, and leave the user's expression on a line of its own in a message. */
export const withinLet = (definition: string, expression: string): string => `let ${definition}\n in\n ${expression}`;

/** For a language with no `let`, the name is replaced by its text. */
export const bySubstitution =
  (operand: (text: string) => string) =>
  (definition: string, expression: string): string => {
    const [, name, text] = /^([\p{L}_][\p{L}\p{N}_']*)\s*=(.+)$/u.exec(definition) ?? [];
    if (!name) throw usageError('a definition here has no parameters', 'the form is `let NAME = EXPR`');
    return expression.replace(/[\p{L}\p{N}_']+/gu, (word) => (word === name ? operand(text.trim()) : word));
  };
