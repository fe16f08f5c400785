import { quoted } from '../../../base/text.ts';
import type { Diagnostic } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';

/** Haskell that FUN does not have. */
const LACKS = {
  'floating point': 'every number is an integer: divide with `div`, and raise to a power with `^`',
  'other input and output': 'a program writes with `print`, `putStr` and `putStrLn`, and reads nothing',
  monads: '`do` and `>>` only put output in order; for Maybe, write a `case`; for a list, `map` or a comprehension',
  classes: 'write ordinary functions, and `deriving (Eq, Ord, Show)` after a `data` declaration',
  records: 'declare the fields by position, `data P = P String Int`, and take them apart with patterns',
  'lazy patterns': 'bind it in a `where`',
  'operators outside ASCII': 'spell it with signs such as `<+>`',
  'types with no constructors': 'give it one: `data Void = Void`',
  BangPatterns: 'leave out the `!`, or use `seq`',
  LambdaCase: 'write `\\x -> case x of …`',
  MultiWayIf: 'write guards, or `else if`',
  ScopedTypeVariables: 'a signature on a line of its own needs neither that nor `forall`',
  TupleSections: 'write a lambda: `\\x -> (x, 1)`',
} as const;

export type Lack = keyof typeof LACKS;

const LACKING_NAMES: Readonly<Partial<Record<Lack, string>>> = {
  'floating point':
    'Double Float Rational Ratio Fractional Floating RealFrac RealFloat / ** ^^ sqrt pi exp log logBase ' +
    'sin cos tan asin acos atan atan2 floor ceiling round truncate recip realToFrac fromRational toRational properFraction',
  'other input and output':
    'getLine getChar getContents readLn readFile writeFile appendFile interact getArgs hFlush hPutStrLn hSetBuffering',
  monads: '>>= =<< <$> <*> fmap pure mapM forM sequence foldM replicateM Monad Functor Applicative',
};

/** The way round a lack. A Haskell file has a better one. */
export const elsewhere = (hint: string, span: Span): string =>
  /\.l?hs$/i.test(span.source.name) ? `use \`--machine haskell\`; or here, ${hint}` : hint;

export const lacking = (what: string, lack: Lack, span: Span): Diagnostic => ({
  message: `${what} needs ${lack}, which FUN does not have`,
  span,
  hint: elsewhere(LACKS[lack], span),
});

/** The refusal of a Haskell name that belongs to something that FUN does not have. */
export function refusalOf(name: string, span: Span): Diagnostic | undefined {
  const [lack] = Object.entries(LACKING_NAMES).find(([, names]) => names.split(' ').includes(name)) ?? [];
  return lack ? lacking(quoted(name), lack as Lack, span) : undefined;
}
