import fc from 'fast-check';
import { Failure } from '../../src/source/diagnostic.ts';
import { reportAll } from '../../src/source/report.ts';

const wordsOf = (text) => [...text.split(/[ \n]+/), '\n', '\n  ', '\n    ', '\t'];

const SHARED = `if then else not T F x y f a b 0 1 12 99999999999999999999 ( ) [ ] { } , ; : :: := = == < + - * / % && || ' " -- {- -}
  (* *) // # int bool é 名 ’ \x1b \u0301 constructor __proto__`;

export const FUN_WORDS =
  wordsOf(String.raw`${SHARED} let in nil main where hd tl elist fac \ -> λ . | case of do data type newtype
  deriving module import qualified hiding as infixl infixr Just Nothing Int Show Eq print show map is field noMatch @ _ ~ .. <- => ++ $
  ${'`'} 'a' '\n' "s" "\1114112" 0x1F 1.5 M.f (,) () n+1`);

export const HASKELL_WORDS = [
  ...FUN_WORDS,
  ...wordsOf(String.raw`class instance forall default ! Ord Num Functor Monad Enum Read Maybe IO Double Integer m return
  fmap >>= <$> mempty read (->) [] {..} \case 1e400 Data.Map`),
];

export const IMP_WORDS =
  wordsOf(`${SHARED} while do skip begin end state fi od done endif elif repeat until for to downto print write
  read input tt ff TRUE WHILE DO and or mod div ! ~ ~= & | #1 /* */ . "s" C E COM EXP (x,1) ("x",T) var ++ += ¬ ≤
  <- ← -- x-- --x ++x -= *= /= %= x,y let in local const integer boolean program writeln readln output read() {a} try havoc
  loop LOOP succ( pred(x) x0 x1 from by step nat`);

export const LISP_WORDS =
  wordsOf(`( ) ( ) ( ) . ' & ; [ ] " 0 1 2 3 4 5 7 8 9 13 21 22 -1 99999999999999999999 (0.0) (1.1) NIL T F X S
  LD LDC LDF AP RTN DUM RAP SEL JOIN CAR CDR CONS EQ SUB STOP + - < null LAMBDA LET LETREC QUOTE IF lambda let letrec fac n
  é ’ \x1a \x1b constructor __proto__`);

export const ANSWER_WORDS =
  wordsOf(String.raw`step rule status S E C D state steps to 0 1 2 25 99999999999999999999 fn num APP clo_F
  F H a x T - : = | || , ; & " ' ( ) [ ] \\ \| \symbol{ } ____ ... … ↦ |-> ⟼ │ ┌───┬ +---+ => -- # fac nil constructor __proto__`);

const oneOf = (words) =>
  fc.oneof(
    { weight: 12, arbitrary: fc.nat(words.length - 1).map((index) => words[index]) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
  );

/** Any of the words in any order, mostly with spaces between. */
export const soup = (words, maxLength) =>
  fc
    .tuple(fc.array(oneOf(words), { maxLength, size: 'max' }), fc.nat(3))
    .map(([chosen, glue]) => chosen.join(glue ? ' ' : ''));

/** Texts with up to three places where pieces are dropped, or a word or another of their pieces is put in. */
export const mutated = (texts, words) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.oneof(oneOf(words), fc.nat(), fc.constant(''))), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([text, edits]) => {
      const pieces = text.split(/(?<=[ (),\n])/);
      for (const [at, removed, added] of edits)
        pieces.splice(
          at % (pieces.length + 1),
          removed,
          typeof added === 'number' ? (pieces[added % pieces.length] ?? '') : `${added} `,
        );
      return pieces.join('');
    });

/** Anything but a result or a clean diagnostic is thrown on. */
export function outcome(action) {
  try {
    action();
    return 'result';
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const report = reportAll(error.diagnostics).join(' ');
    const words = error.diagnostics.map(({ message, hint = '' }) => message + hint).join();
    if (/[\x00-\x1f\x7f-\x9f]/.test(report) || /(?<!`)undefined|\[object/.test(words))
      throw new Error(`an unclean report: ${report}`);
    return 'diagnostic';
  }
}
