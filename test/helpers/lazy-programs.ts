import { fromChoices } from './generators.ts';

// Programs for the haskell machine alone: what they print depends on which parts are evaluated, and on dictionaries.

/** `observe` writes as much of a value as there is, and then which exception stopped it, as `<<error>>`. */
export const HEADER = `{-# LANGUAGE BangPatterns, LambdaCase, MultiWayIf, TupleSections, ScopedTypeVariables #-}
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List (foldl')
newtype Wrap a = Wrap a deriving (Eq, Ord, Show)
data Strict a = Strict !a a | None deriving (Eq, Ord, Show)
data Rec a = Rec { item :: a, count :: Int } | Bare { count :: Int } deriving (Eq, Ord, Show)
data Clock = Clock Integer deriving (Eq, Ord, Show)
data Oops = Oops Int deriving Show
instance Exception Oops
instance Num Clock where
  fromInteger n = Clock (n \`mod\` 3)
  Clock a + Clock b = fromInteger (a + b)
  Clock a * Clock b = fromInteger (a * b)
  negate (Clock a) = fromInteger (negate a)
  abs = id
  signum = id
class Show a => Sized a where
  size :: a -> Int
  size _ = 1
  label :: Show b => b -> a -> String
  label b a = show b ++ take (size a) (show a)
instance Sized Int where size n = n \`mod\` 5
instance Sized Bool
instance Sized Double where label _ = show
instance Sized Clock where size (Clock n) = fromInteger n
instance Sized a => Sized [a] where size = sum . map size
instance Sized a => Sized (Maybe a) where size = maybe 0 size
instance Sized a => Sized (Wrap a) where size (Wrap _) = 2
instance Sized a => Sized (Strict a) where size (Strict _ b) = size b
instance Sized a => Sized (Rec a) where size = count
instance (Sized a, Sized b) => Sized (a, b) where size ~(a, b) = size a + size b
instance Functor Wrap where fmap f (Wrap a) = Wrap (f a)
nest :: Sized a => Int -> a -> Int
nest 0 x = size x
nest n x = nest (n - 1) [x, x]
report :: SomeException -> IO ()
report e
  | Just (Oops _) <- fromException e = putStrLn "<<oops>>"
  | Just (ErrorCall _) <- fromException e = putStrLn "<<error>>"
  | Just (a :: ArithException) <- fromException e = putStrLn ("<<" ++ show a ++ ">>")
  | otherwise = putStrLn "<<other>>"
observe :: Show a => a -> IO ()
observe x = mapM_ (\\c -> c \`seq\` putChar c) (show x ++ "\\n") \`catch\` report`;

// A type is a list: its constructor, and its arguments.
const [INT, BOOL, DOUBLE, CLOCK] = [['Int'], ['Bool'], ['Double'], ['Clock']];
const list = (type) => ['[]', type];
const written = ([name, ...args]) => (args.length > 0 ? `(${[name, ...args.map(written)].join(' ')})` : name);

const LITERALS = {
  Int: ['0', '1', '2', '(-3)', '7', '4611686018427387904'],
  Bool: ['True', 'False'],
  Double: ['0', '1', '0.1', '(-2.5)', '1e7', '3.0e-2'],
  Clock: ['0', '1', '5', '(-1)'],
};
const BOTTOMS = ['undefined', '(error "no")', '(throw (Oops 1))', '(head [])'];

/** The ways to make a type, in an expression or a pattern. `#` stands for a field. The first has the fewest. */
const constructorsOf = ([name, a, b]) =>
  ({
    '[]': [['[]'], ['(# : #)', a, list(a)], ['[#, #]', a, a]],
    '(,)': [['(#, #)', a, b]],
    Maybe: [['Nothing'], ['(Just #)', a]],
    Wrap: [['(Wrap #)', a]],
    Strict: [['None'], ['(Strict # #)', a, a]],
    Rec: [
      ['(Bare #)', INT],
      ['(Rec # #)', a, INT],
      ['(Rec { item = # })', a],
    ],
  })[name];

/** Expressions of a type `t`, some of which have a part of the type `u`. */
function formsOf(t, u) {
  const [name, a, b] = t;
  const arithmetic = ['+', '-', '*'].map((operator) => [`(# ${operator} #)`, t, t]);
  const own = {
    Int: [
      ...arithmetic,
      ['(# `div` #)', t, t],
      ['(size #)', u],
      ['(nest 2 #)', u],
      ['(length #)', list(u)],
      ['(length (label # #))', BOOL, u],
      ['(count #)', ['Rec', u]],
      ["(foldl' (+) # #)", t, list(t)],
    ],
    Bool: [
      ['(# && #)', t, t],
      ['(# || #)', t, t],
      ['(null #)', list(u)],
      ...['==', '<', '>='].map((operator) => [`(# ${operator} #)`, u, u]),
    ],
    Double: [...arithmetic, ['(# / #)', t, t], ['(fromIntegral #)', INT], ['(sqrt (abs #))', t]],
    Clock: [...arithmetic, ['(fromIntegral #)', INT], ['(sum #)', list(t)]],
    '[]': [
      ['(# ++ #)', t, t],
      ['(take 3 (cycle #))', t],
      ['(take 2 (let knot = # : knot in knot))', a],
      ['(map fst (zip # #))', t, list(u)],
      ['(# >> #)', list(u), t],
      ['(reverse #)', t],
    ],
    '(,)': [['((, #) #)', b, a]],
    Maybe: [
      ['(# <* #)', t, ['Maybe', u]],
      ['(lookup # #)', u, list(['(,)', u, a])],
    ],
    Wrap: [['(# <$ #)', a, ['Wrap', u]]],
    Rec: [
      ['((#) { count = # })', t, INT],
      ['((#) { item = # })', t, a],
    ],
  };
  const general = [
    ['(# `seq` #)', u, t],
    ['(const # $! #)', t, u],
    ['(if # then # else #)', BOOL, t, t],
    ['(if | # -> # | # -> #)', BOOL, t, BOOL, t],
    ['(fst (#, #))', t, u],
    ['(item #)', ['Rec', t]],
    ['(max # #)', t, t],
    ['(foldr const # #)', t, list(t)],
    // Definitions that are used at two types, with dictionaries and without.
    ['(let pick c x y = if c then x else y in pick (pick # True False) # #)', BOOL, t, t],
    [
      '(let least x y = if size x < size y || x == y then x else y in if least # True then least # # else #)',
      BOOL,
      t,
      t,
      t,
    ],
    ['(let { ev 0 x = x; ev n x = od (n - 1) x; od n x = ev (n - 1) x } in ev (2 :: Int) (ev (4 :: Double) #))', t],
    ['(let { two :: Num n => n; two = 1 + 1 } in if two + # > two && two == # then # else #)', INT, CLOCK, t, t],
  ];
  return [general, own[name] ?? general, constructorsOf(t) ?? own[name]];
}

/** Well-typed programs with `main :: IO ()`, which always end. If `reads`, they may read standard input. */
export const lazyPrograms = ({ reads = false } = {}) =>
  fromChoices((below, pick) => {
    let names = 0;
    const fresh = () => `v${names++}`;
    const fill = ([template, ...types], make) => template.replace(/#/g, () => make(types.shift()));
    const several = (most, make) => Array.from({ length: 1 + below(most) }, make);
    const typed = (text, type) => `(${text} :: ${written(type)})`;
    const declared = [];

    function anyType(size = 2) {
      const name = size > 0 && pick([undefined, '[]', '(,)', 'Maybe', 'Wrap', undefined, 'Strict', 'Rec']);
      if (!name) return pick([INT, BOOL, INT, DOUBLE, CLOCK]);
      return name === '(,)' ? [name, anyType(size - 1), anyType(0)] : [name, anyType(size - 1)];
    }

    function leaf(type, scope) {
      const variables = scope.filter((variable) => written(variable.type) === written(type));
      if (variables.length > 0 && below(5) > 0) return pick(variables).name;
      if (below(10) === 9) return typed(pick(BOTTOMS), type);
      if (LITERALS[type[0]]) return typed(pick(LITERALS[type[0]]), type);
      return typed(
        fill(pick(constructorsOf(type)), (field) => leaf(field, scope)),
        type,
      );
    }

    /** Adds its variables to `scope`. */
    function pattern(type, scope, size) {
      const variable = () => scope[scope.push({ name: fresh(), type }) - 1].name;
      const made = () =>
        LITERALS[type[0]]
          ? pick(LITERALS[type[0]])
          : fill(pick(constructorsOf(type)), (field) => pattern(field, scope, size - 1));
      const plain = [variable, variable, () => '_', () => `(!${variable()})`];
      const looking = [made, made, made, () => `(~${made()})`, () => `(!${made()})`, () => `${variable()}@${made()}`];
      return pick(size > 0 ? [...plain, ...looking] : plain)();
    }

    function definition(scope, size) {
      const type = anyType();
      const body = expression(type, scope, size);
      return `${pattern(type, scope, 2)} = ${typed(body, type)}`;
    }

    function qualifier(scope, size) {
      const type = anyType();
      return pick([
        () => expression(BOOL, scope, size),
        (source = expression(type, scope, size)) => `${pattern(type, scope, 2)} <- ${source}`,
        () => `let { ${definition(scope, size)} }`,
      ])();
    }

    function clauses(lead, types, arrow, type, outer, size) {
      const all = several(3, () => {
        const scope = [...outer];
        const patterns = types.map((subject) => pattern(subject, scope, 2)).join(' ');
        const where = below(4) === 3 ? ` where { ${definition(scope, size - 1)} }` : '';
        const guard = (inner = [...scope]) =>
          ` | ${several(2, () => qualifier(inner, size - 1)).join(', ')} ${arrow} ${expression(type, inner, size)}`;
        const right =
          below(3) === 2 ? several(2, () => guard()).join('') : ` ${arrow} ${expression(type, scope, size)}`;
        return lead + patterns + right + where;
      });
      return below(4) < 3 ? [...all, `${lead}${types.map(() => '_').join(' ')} ${arrow} ${leaf(type, outer)}`] : all;
    }

    function expression(type, scope, size) {
      if (size <= 0) return leaf(type, scope);
      const part = (wanted, inner = scope) => expression(wanted, inner, size - 1 - below(2));
      const other = anyType();
      const alternatives = () => `{ ${clauses('', [other], '->', type, scope, size - 2).join('; ')} }`;
      const drawn = (monad, inner, source = part([monad, other])) => `${pattern(other, inner, 2)} <- ${source}`;
      const forms = [
        () => leaf(type, scope),
        () => `(case ${part(other)} of ${alternatives()})`,
        () => `((\\case ${alternatives()}) ${part(other)})`,
        (inner = [...scope]) => `(let { ${definition(inner, size - 1)} } in ${part(type, inner)})`,
        (inner = [...scope]) => `((\\ ${pattern(other, inner, 2)} -> ${part(type, inner)}) ${part(other)})`,
        ...formsOf(type, other).map((table) => () => typed(fill(pick(table), part), type)),
      ];
      for (const { name, params } of declared.filter(({ result }) => written(result) === written(type)))
        forms.push(...Array(3).fill(() => `(${[name, ...params.map((param) => part(param))].join(' ')})`));
      if (type[0] === '[]')
        forms.push((inner = [...scope]) => {
          const qualifiers = [drawn('[]', inner), below(2) ? drawn('[]', inner) : expression(BOOL, inner, size - 2)];
          return `[${part(type[1], inner)} | ${qualifiers.join(', ')}]`;
        });
      if (type[0] === '[]' || type[0] === 'Maybe')
        forms.push((inner = [...scope]) => `(do { ${drawn(type[0], inner)}; ${part(type, inner)} })`);
      return pick(forms)();
    }

    function block(outer, size) {
      const scope = [...outer];
      const value = (type = pick([anyType(), ...declared.map(({ result }) => result), ...scope.map((v) => v.type)])) =>
        expression(type, scope, 2);
      const observed = () => `observe ${value()}`;
      const taken = (type, action) => `${pattern(type, scope, 0)} <- ${action}`;
      const simple = [
        observed,
        observed,
        () => `let { ${definition(scope, 1)} }`,
        (type = anyType()) => taken(type, `${pick(['return', 'evaluate'])} ${value(type)}`),
        () => `modifyIORef${pick(['', "'"])} cell (+ ${value(INT)})`,
        () => taken(INT, 'readIORef cell'),
        () => `when ${value(BOOL)} (throwIO (Oops 2))`,
        ...(reads ? [() => taken(INT, 'fmap length getLine')] : []),
      ];
      const inner = () => block(scope, size - 1);
      const compound = [
        () => `${inner()} \`catch\` report`,
        () => `(${inner()} \`catch\` \\(Oops n) -> writeIORef cell n) \`catch\` report`,
        () => `(${inner()} \`finally\` (readIORef cell >>= observe)) \`catch\` report`,
        () => `replicateM_ 2 ${inner()}`,
      ];
      const statements = several(3, () => pick(size > 0 ? [...simple, ...compound] : simple)());
      return `(do { ${[...statements, observed()].join('; ')} })`;
    }

    const lines = [];
    for (let count = below(3); count > 0; count--) {
      const [name, params, result] = [`f${count}`, several(2, () => anyType()), anyType(1)];
      lines.push(`${name} :: ${[...params, result].map(written).join(' -> ')}`);
      lines.push(...clauses(`${name} `, params, '=', result, [], 1));
      declared.push({ name, params, result });
    }
    const declarations = [HEADER, ...lines].join('\n');
    const main = `newIORef (0 :: Int) >>= \\cell -> ${block([], 1)}`;
    return { declarations, main, text: `${declarations}\nmain :: IO ()\nmain = ${main}\n` };
  });
