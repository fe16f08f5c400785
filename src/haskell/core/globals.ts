/**
 * What is declared at the top of a module is known by the module, a space and its name: `Data.List sort`. Lists, tuples
 * and `->` have no module.
 */
export type Global = string;

export const globalIn = (module: string, name: string): Global => `${module} ${name}`;
export const moduleOf = (global: Global): string => global.slice(0, Math.max(0, global.indexOf(' ')));
export const bareName = (global: Global): string => global.slice(global.lastIndexOf(' ') + 1);

/** The module behind the Prelude. The compiler takes its own names from there, whatever a program hides. */
export const BASE = 'Base';
export const base = (name: string): Global => globalIn(BASE, name);

/** A program's modules are marked, as one may have the name of a library. */
export const ownModule = (name: string): string => `.${name}`;
export const isOwn = (global: Global): boolean => global.startsWith('.');

/** `Data.List.sort`, or `Main.f`. */
export const qualifiedName = (global: Global): string => `${moduleOf(global).replace(/^\./, '')}.${bareName(global)}`;

/** `(a, b) = e` gives `e` a name that nobody wrote, after its first variable. */
export const wholeName = (variable: string): string => `${variable}_whole`;

/** At the top of a module, such a name has its place before it, so it is never one of the program's. */
export const hiddenIn = (module: string, place: number, name: string): Global => globalIn(module, `${place} ${name}`);

/** For the right side of a pattern binding at the top of a module: its first variable. */
export const variableOfWhole = (global: Global): string | undefined => / \d+ (\S*)_whole$/.exec(global)?.[1];

export const tupleName = (size: number): Global => `(${','.repeat(Math.max(0, size - 1))})`;
export const tupleSize = (name: Global): number | undefined =>
  name === '()' ? 0 : name.startsWith('(,') ? name.length - 1 : undefined;

export const isOperatorName = (name: string): boolean => !/^[\p{L}_([]/u.test(name);
/** The name as it is written before its arguments, and between two of them. */
export const prefixForm = (name: string): string => (isOperatorName(name) ? `(${name})` : name);
export const infixForm = (name: string): string => (isOperatorName(name) ? name : `\`${name}\``);
