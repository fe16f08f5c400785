import fc from 'fast-check';
import { fromChoices, funPrograms, programsFor, runsImp } from './generators.ts';

export const DECLARATIONS = `import Data.List
import Data.Char
import Data.Maybe
infixr 5 :+
data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum)
data Tree a = Leaf | Node (Tree a) a (Tree a) | a :+ a deriving (Eq, Ord, Show)`;

const [INT, BOOL, CHAR, COLOUR] = ['Integer', 'Bool', 'Char', 'Colour'];
const [INTS, STRING, PAIR, MAYBE, TREE] = [
  '[Integer]',
  '[Char]',
  '(Integer, [Char])',
  '(Maybe [Integer])',
  '(Tree Integer)',
];
const PAIRS = `[${PAIR}]`;
const TYPES = [INT, INTS, BOOL, STRING, PAIR, MAYBE, TREE, CHAR, COLOUR, PAIRS];

const LITERALS = {
  [INT]: ['0', '1', '2', '3', '(-1)', '(-7)', '12345678901234567890'],
  [BOOL]: ['True', 'False'],
  [CHAR]: ["'a'", "'b'", "' '", "'\\n'", "'\\''", "'7'", "'Z'"],
  [COLOUR]: ['Red', 'Green', 'Blue'],
  [STRING]: ['""', '"ab"', '"a b\\t\\"c\\""', '"\\1234\\&5\\SO\\&H"'],
};
const EMPTY = { [INTS]: '[]', [PAIRS]: '[]', [MAYBE]: 'Nothing', [TREE]: 'Leaf' };

/** How each type is made: `#` stands for a field, in an expression or in a pattern. */
const CONSTRUCTORS = {
  [INTS]: [
    ['(# : #)', INT, INTS],
    ['[#]', INT],
    ['[#, #]', INT, INT],
  ],
  [STRING]: [
    ['(# : #)', CHAR, STRING],
    ['[#]', CHAR],
  ],
  [PAIRS]: [
    ['(# : #)', PAIR, PAIRS],
    ['[#, #]', PAIR, PAIR],
  ],
  [PAIR]: [['(#, #)', INT, STRING]],
  [MAYBE]: [['(Just #)', INTS]],
  [TREE]: [
    ['(Node # # #)', TREE, INT, TREE],
    ['(# :+ #)', INT, INT],
  ],
};

/** Uses of the prelude that cannot fail. */
const CALLS = {
  [INT]: [
    ['(# + #)', INT, INT],
    ['(- # * #)', INT, INT],
    ['(- # `div` 2)', INT],
    ['(# `mod` (-3))', INT],
    ['(# `quot` (-2) - # `rem` 3)', INT, INT],
    ['(sum #)', INTS],
    ['(foldr (-) # #)', INT, INTS],
    ['(foldl (-) # #)', INT, INTS],
    ['(toInteger (length #))', STRING],
    ['(fst #)', PAIR],
    ['(maximum (# : #))', INT, INTS],
    ['(abs # ^ 2)', INT],
    ['(lcm # #)', INT, INT],
    ['(toInteger $ fromEnum #)', COLOUR],
  ],
  [BOOL]: [
    ['(# && #)', BOOL, BOOL],
    ['(# || not #)', BOOL, BOOL],
    ['(# `elem` #)', INT, INTS],
    ['(null #)', STRING],
    ['(all even #)', INTS],
    ['(isInfixOf # #)', STRING, STRING],
    ['(isAlpha #)', CHAR],
    ['(isJust #)', MAYBE],
  ],
  [CHAR]: [
    ['(toUpper #)', CHAR],
    ['(succ #)', CHAR],
    ['(last (# : #))', CHAR, STRING],
  ],
  [COLOUR]: [
    ['(max # #)', COLOUR, COLOUR],
    ['(last [# ..])', COLOUR],
  ],
  [INTS]: [
    ['(# ++ #)', INTS, INTS],
    ['(map (* #) #)', INT, INTS],
    ['(filter (# <) #)', INT, INTS],
    ['(sort #)', INTS],
    ['(nub # \\\\ #)', INTS, INTS],
    ['[# `mod` 3 .. 3]', INT],
    ['[5, 3 .. # `mod` 4]', INT],
    ['(zipWith (+) # #)', INTS, INTS],
    ['(scanl (+) # #)', INT, INTS],
    ['(concat (permutations3 #))', INTS],
    ['(fromMaybe # #)', INTS, MAYBE],
    ['((reverse . take 2) #)', INTS],
    ['(union # #)', INTS, INTS],
    ['(concat (transpose [#, #]))', INTS, INTS],
    ['(map fst #)', PAIRS],
  ],
  [STRING]: [
    ['(# ++ #)', STRING, STRING],
    ['(unwords (words #))', STRING],
    ['(unlines (lines #))', STRING],
    ['(snd #)', PAIR],
    ['(concat (group #))', STRING],
    ["['a' .. 'c']"],
    ['(dropWhile isAlpha #)', STRING],
  ],
  [PAIRS]: [
    ['(zip # (tails #))', INTS, STRING],
    ['(sortBy (flip compare) #)', PAIRS],
    ['(insert # #)', PAIR, PAIRS],
  ],
  [MAYBE]: [
    ['(lookup # [(1, #)])', INT, INTS],
    ['(listToMaybe (inits #))', INTS],
  ],
};

/** Well-typed Haskell, which is FUN too, with patterns, guards, local definitions and comprehensions. Unless `total`, some get stuck. */
export const haskellPrograms = ({ total = false } = {}) =>
  fromChoices((below, pick) => {
    let names = 0;
    const fresh = () => `v${names++}`;
    const fill = ([template, ...types], make) => template.replace(/#/g, () => make(types.shift()));
    const declared = [];

    function leaf(type, scope) {
      const variables = scope.filter((variable) => variable.type === type);
      if (variables.length > 0 && below(5) > 0) return pick(variables).name;
      if (LITERALS[type]) return type === INT ? `(${pick(LITERALS[INT])} :: Integer)` : pick(LITERALS[type]);
      if (EMPTY[type] && below(3) === 0) return `(${EMPTY[type]} :: ${type})`;
      return fill(pick(CONSTRUCTORS[type]), (field) =>
        field === type ? `(${EMPTY[type]} :: ${type})` : leaf(field, scope),
      );
    }

    /** Adds its variables to `scope`. */
    function pattern(type, scope, size) {
      const variable = () => scope[scope.push({ name: fresh(), type }) - 1].name;
      const made = () => fill(pick(CONSTRUCTORS[type]), (field) => pattern(field, scope, size - 1));
      const forms = [variable, variable, () => '_'];
      if (size > 0 && (LITERALS[type] || EMPTY[type])) forms.push(() => EMPTY[type] ?? pick(LITERALS[type]));
      if (size > 0 && CONSTRUCTORS[type]) forms.push(made, made, made, () => `${variable()}@(${made()})`);
      return pick(forms)();
    }

    /** Definitions in any order, one of which may have no value and is never needed. */
    function definitions(scope, size) {
      const lines = Array.from({ length: 1 + below(2) }, () => {
        const [name, type, param, other] = [fresh(), pick(TYPES), fresh(), fresh()];
        const body = (inner = scope) => expression(type, inner, size);
        return pick([
          () => [`${name} = ${body()}`, scope.push({ name, type })],
          () => [`(${name}, ${other}) = (${body()}, ${body()})`, scope.push({ name, type }, { name: other, type })],
          () => [
            `${other} = head [] \`asTypeOf\` ${body()}; ${name} = if 1 > (2 :: Int) then ${other} else ${body()}`,
            scope.push({ name, type }),
          ],
          () => [
            `${name} [] = ${body()}; ${name} (${param} : ${other}) = ${body([...scope, { name: `(${param} + (0 :: Integer))`, type: INT }, { name: `(${name} ${other})`, type }])}`,
            scope.push({ name: `(${name} [1, 2])`, type }),
          ],
        ])()[0];
      });
      return `{ ${(below(2) ? lines : lines.reverse()).join('; ')} }`;
    }

    function rightSide(arrow, type, outer, size) {
      const scope = [...outer];
      const where = below(3) === 1 ? ` where ${definitions(scope, size - 1)}` : '';
      const guard = () => ` | ${expression(BOOL, scope, size)} ${arrow} ${expression(type, scope, size)}`;
      const plain = () => ` ${arrow} ${expression(type, scope, size)}`;
      return pick([plain, guard, () => guard() + guard(), () => `${guard()} | otherwise${plain()}`])() + where;
    }

    function clauses(lead, types, arrow, type, outer, size) {
      const all = Array.from({ length: 1 + below(3) }, () => {
        const scope = [...outer];
        return (
          lead + types.map((subject) => pattern(subject, scope, 2)).join(' ') + rightSide(arrow, type, scope, size)
        );
      });
      const last = `${lead}${types.map(() => '_').join(' ')} ${arrow} ${leaf(type, outer)}`;
      return total || below(5) < 4 ? [...all, last] : all;
    }

    function comprehension(type, outer, size) {
      const scope = [...outer];
      const generator = () => {
        const list = pick([INTS, STRING, PAIRS]);
        const source = expression(list, scope, size);
        return `${pattern(list.slice(1, -1), scope, 1)} <- ${source}`;
      };
      const later = Array.from({ length: below(3) }, () =>
        pick([() => expression(BOOL, scope, size), generator, () => `let ${definitions(scope, 0)}`]),
      );
      const qualifiers = [generator, ...later].map((make) => make());
      return `[${expression(type.slice(1, -1), scope, size)} | ${qualifiers.join(', ')}]`;
    }

    function expression(type, scope, size) {
      if (size <= 0) return leaf(type, scope);
      const part = (wanted, inner = scope) => expression(wanted, inner, size - 1 - below(2));
      const other = pick(TYPES);
      const forms = [
        () => leaf(type, scope),
        () => `(if ${part(BOOL)} then ${part(type)} else ${part(type)})`,
        () => `(case ${part(other)} of { ${clauses('', [other], '->', type, scope, size - 2).join('; ')} })`,
        (inner = [...scope]) => `(let ${definitions(inner, size - 1)} in ${part(type, inner)})`,
        (a = fresh(), b = fresh()) =>
          `((\\(${a}, ${b}) -> ${part(type, [...scope, { name: a, type: INT }, { name: b, type: STRING }])}) ${part(PAIR)})`,
      ];
      for (const table of [CONSTRUCTORS, CALLS, CALLS])
        if (table[type]) forms.push(() => fill(pick(table[type]), part));
      for (const { name, params } of declared.filter(({ result }) => result === type))
        forms.push(...Array(3).fill(() => `(${[name, ...params.map((param) => part(param))].join(' ')})`));
      if (type[0] === '[') forms.push(() => comprehension(type, scope, size - 2));
      if (type === STRING) forms.push(() => `(show ${part(other)})`);
      if (type === BOOL)
        forms.push(
          ...Array(2).fill(() => `(${part(other)} ${pick(['==', '/=', '<', '<=', '>', '>='])} ${part(other)})`),
        );
      return pick(forms)();
    }

    const lines = [DECLARATIONS, 'permutations3 xs = [y : delete y xs | y <- take 3 xs]'];
    for (let count = below(3); count > 0; count--) {
      const [name, params, result] = [
        `f${count}`,
        Array.from({ length: 1 + below(2) }, () => pick(TYPES)),
        pick(TYPES),
      ];
      lines.push(`${name} :: ${[...params, result].join(' -> ')}`, ...clauses(`${name} `, params, '=', result, [], 1));
      declared.push({ name, params, result });
    }
    const type = pick([...TYPES, ...declared.flatMap(({ result }) => Array(5).fill(result))]);
    const declarations = lines.join('\n');
    const main = expression(type, [], 3);
    return { declarations, main, type, text: `${declarations}\nmain = ${main}\n` };
  });

/** Programs for a machine, with every form that its language has. */
export const everyFormFor = (machine) =>
  runsImp(machine) || machine === 'henderson' ? programsFor(machine) : fc.oneof(funPrograms(), haskellPrograms());
