import { programError } from '../source/diagnostic.ts';
import { type Datum, restOf } from './read.ts';
import { NIL } from './sexp.ts';

/** The parts of a `let` or a `letrec`, and the form that it was written in. */
export interface Block {
  /** `(LET body (x . e) …)`, `(let ((x e) …) body)` or `(let (x …) (e …) body)`. */
  readonly form: 'book' | 'usual' | 'lists';
  readonly names: readonly Datum[];
  readonly values: readonly Datum[];
  readonly body: Datum;
}

/** What a word means around the block. */
export interface Words {
  isKeyword(datum: Datum | undefined): boolean;
  isBound(datum: Datum | undefined): boolean;
}

export const isName = (datum: Datum | undefined): boolean => typeof datum?.value === 'string' && datum.value !== NIL;
const itemsOf = ({ items, tail }: Datum): readonly Datum[] | undefined => (tail ? undefined : items);
const headOf = (datum: Datum | undefined): Datum | undefined => datum?.items?.[0];

function asBook([body, ...bindings]: readonly Datum[]): Block | undefined {
  const names = bindings.flatMap((binding) => headOf(binding) ?? []);
  if (!body || names.length < bindings.length || !names.every(isName)) return undefined;
  return { form: 'book', names, values: bindings.map(restOf), body };
}

function asUsual(operands: readonly Datum[]): Block | undefined {
  const bindings = operands.length === 2 ? itemsOf(operands[0])?.map((binding) => itemsOf(binding) ?? []) : undefined;
  if (!bindings?.every((binding) => binding.length === 2 && isName(binding[0]))) return undefined;
  const [names, values] = [0, 1].map((part) => bindings.map((binding) => binding[part]));
  return { form: 'usual', names, values, body: operands[1] };
}

function asLists(operands: readonly Datum[]): Block | undefined {
  const [names, values] = operands.length === 3 ? operands.map(itemsOf) : [];
  if (!names?.every(isName) || names.length !== values?.length) return undefined;
  return { form: 'lists', names, values, body: operands[2] };
}

/** Whether it makes sense in the book's form: it binds no keyword, and what its body calls is there to call. */
function isSound({ names, body }: Block, { isKeyword, isBound }: Words): boolean {
  const called = headOf(headOf(body)) ?? headOf(body);
  const isOwn = names.some(({ value }) => value === called?.value);
  return !names.some(isKeyword) && (!called || isOwn || isKeyword(called) || isBound(called));
}

/** One text can have the shape of two forms, and then the names that it uses tell them apart. */
export function blockOf(word: Datum, operands: readonly Datum[], words: Words): Block {
  const [book, other] = [asBook(operands), asUsual(operands) ?? asLists(operands)];
  const isLowerCase = word.value !== String(word.value).toUpperCase();
  if (book && other) {
    // In `(X CAR L)`, the keyword can only begin X's value.
    if (operands.slice(1).some(({ items }) => words.isKeyword(items?.[1]))) return book;
    return isSound(book, words) && !(isLowerCase && other.form === 'usual') ? book : other;
  }
  const block = other ?? (book && (!isLowerCase || isSound(book, words)) ? book : undefined);
  if (block) return block;
  const hint = `the form is \`(${word.value} ((x 1) (y 2)) body)\`, or in the book \`(${word.value} body (X QUOTE 1) (Y . X))\``;
  throw programError({ message: `this ${word.value} has no form that is known`, span: word.span, hint });
}
