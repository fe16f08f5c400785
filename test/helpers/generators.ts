import { fromChoices } from './choices.ts';
import { lispPrograms } from './lisp-programs.ts';

export { fromChoices };

/** `PROPERTY_RUNS=50` makes every property try fifty times as many cases. */
export const seeded = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 2026),
  numRuns: runs * Number(process.env.PROPERTY_RUNS ?? 1),
});

const NUMBERS = ['0', '1', '2', '3', '7', '(-1)', '(-5)', '94906267', '9007199254740991'];
const ARITHMETIC = ['+', '-', '*', '+', '-', '*', '/', '%'];
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

// A type is its text. These arguments and results are enough for every rule.
const UNARY = '(int -> int)';
const BINARY = '(int -> (int -> int))';
const FUNCTIONS = { [UNARY]: ['int', 'int'], [BINARY]: ['int', UNARY], [`(${UNARY} -> int)`]: [UNARY, 'int'] };
const TYPES = ['int', 'bool', '[int]', UNARY, 'int', BINARY, `(${UNARY} -> int)`, `[${UNARY}]`];
const PRELUDE = ['inc x = x + 1', 'add x y = x + y', 'atOne f = f 1', 'twice f x = f (f x)'];
const SIMPLEST = {
  [UNARY]: ['inc', '(add 2)', '(twice inc)', '(twice (add 3))'],
  [BINARY]: ['add'],
  [`(${UNARY} -> int)`]: ['atOne'],
};

/** Well-typed FUN programs, higher-order and recursive ones included. Some get stuck. */
export const funPrograms = ({ lambdas = true } = {}) =>
  fromChoices((below, pick) => {
    const declared = [];
    let names = 0;
    // Reusing names makes inner variables hide outer ones.
    const fresh = () => `v${names++ % 4}`;
    const binding = (scope, name, type) => [...scope.filter((other) => other.name !== name), { name, type }];

    function leaf(type, scope) {
      const variables = scope.filter((variable) => variable.type === type);
      if (variables.length > 0 && below(4) > 0) return pick(variables).name;
      if (type === 'int') return pick(NUMBERS);
      if (type === 'bool') return pick(['T', 'F']);
      return SIMPLEST[type]
        ? pick(SIMPLEST[type])
        : pick(['nil', `[${leaf(type.slice(1, -1), scope)}]`, `[${leaf(type.slice(1, -1), scope)}]`]);
    }

    function expression(type, scope, size) {
      if (size <= 0) return leaf(type, scope);
      const part = (wanted, inner = scope) => expression(wanted, inner, size - 1 - below(2));
      const gap = () => pick([' ', ' ', '\n    ']);
      const forms = [
        () => leaf(type, scope),
        () => `(if ${part('bool')}${gap()}then ${part(type)}${gap()}else ${part(type)})`,
      ];
      for (const { name, params, result, counts } of declared) {
        const call = () =>
          `(${[name, ...(counts ? [pick(['1', '2', '3'])] : []), ...params.map((param) => part(param))].join(' ')})`;
        if (result === type) forms.push(call, call);
      }
      for (const [fn, [from, to]] of Object.entries(FUNCTIONS))
        if (to === type) forms.push(() => `(${part(fn)} ${part(from)})`);
      if (type === 'int' || type === UNARY) forms.push(() => `(hd (${part(type)} : ${part(`[${type}]`)}))`);
      if (type === 'int')
        forms.push(
          () => `(hd ${part('[int]')})`,
          ...Array(2).fill(() => `(${part('int')} ${pick(ARITHMETIC)}${gap()}${part('int')})`),
        );
      if (type === UNARY) forms.push(() => `(twice ${part(UNARY)})`);
      if (type[0] === '[')
        forms.push(
          () => `(${part(type.slice(1, -1))} : ${part(type)})`,
          () => `(tl (${part(type.slice(1, -1))} : ${part(type)}))`,
        );
      if (type === 'bool') {
        forms.push(
          () => `(${part('int')} ${pick(COMPARISONS)} ${part('int')})`,
          () => `(${part('bool')} ${pick(['&&', '||', '=='])} ${part('bool')})`,
          () => `(${part('[int]')} ${pick(['==', '!='])} ${part('[int]')})`,
          () => `(${pick(['not', 'twice not'])} ${part('bool')})`,
          () => `(elist ${part('[int]')})`,
        );
      }
      if (lambdas) {
        const [name, param, bound] = [fresh(), fresh(), pick(TYPES)];
        forms.push(
          () => `(let ${name} = (inc 0 : nil) in ${part(type, binding(scope, name, '[int]'))})`,
          () => `((\\${name} -> ${part(type, binding(scope, name, bound))}) ${part(bound)})`,
          () => {
            const hidden = scope.filter((other) => other.name !== name);
            return `(let ${name} ${param} = ${part('int', binding(hidden, param, 'int'))} in ${part(type, binding(scope, name, UNARY))})`;
          },
        );
        if (FUNCTIONS[type])
          forms.push(() => `(\\${name} -> ${part(FUNCTIONS[type][1], binding(scope, name, FUNCTIONS[type][0]))})`);
      }
      return pick(forms)();
    }

    const lines = [...PRELUDE];
    for (let count = below(4); count > 0; count--) {
      const name = `f${count}`;
      const params = Array.from({ length: below(3) }, () => pick(TYPES));
      const result = pick(TYPES);
      const counts = below(2) === 1;
      const scope = params.map((type, index) => ({ name: `p${index}`, type }));
      const heading = [name, ...(counts ? ['n'] : []), ...scope.map((param) => param.name)].join(' ');
      if (counts) {
        // The recursive call is offered to the generator as if it were a variable.
        const again = { name: `(${[name, '(n - 1)', ...scope.map((param) => param.name)].join(' ')})`, type: result };
        const inner = [...scope, { name: 'n', type: 'int' }];
        lines.push(
          `${heading} = if n <= 0 then ${expression(result, inner, 1)} else ${expression(result, [...inner, again, again], 2)}`,
        );
      } else lines.push(`${heading} = ${expression(result, scope, 3)}`);
      declared.push({ name, params, result, counts });
    }
    const type = pick(TYPES);
    const declarations = lines.join('\n');
    const main = expression(type, [], 4);
    return { declarations, main, type, text: `${declarations}\nin ${main}\n` };
  });

export const IMP_STATE = 'state a = 3, b = -2, p = T, i0 = 0, i1 = 0, i2 = 0';

/** Well-typed IMP programs with nested loops. Some get stuck, as `c` starts with no value. */
export const impPrograms = () =>
  fromChoices((below, pick) => {
    const integer = (size) =>
      size <= 0 || below(3) === 0
        ? pick([...NUMBERS, 'a', 'b', 'a', 'b', 'i0', 'i1', 'a', 'b', 'c'])
        : `(${integer(size - 1)} ${pick(ARITHMETIC)} ${integer(size - 1)})`;
    const boolean = (size) =>
      pick([
        () => pick(['p', 'T', 'F']),
        () => `(${integer(1)} ${pick(COMPARISONS)} ${integer(1)})`,
        ...(size > 0
          ? [
              () => `(not ${boolean(size - 1)})`,
              () => `(${boolean(size - 1)} ${pick(['&&', '||', '=='])} ${boolean(size - 1)})`,
            ]
          : []),
      ])();
    function command(size, loops) {
      const gap = () => pick([' ', '\n']);
      const part = (inside = loops) => command(size - 1, inside);
      const simple = [
        () => 'skip',
        () => `${pick(['a', 'b', 'c'])} := ${integer(2)}`,
        () => `${pick(['a', 'b'])} := ${integer(1)}`,
        () => `p := ${boolean(2)}`,
      ];
      const sequence = () => `(${part()};${gap()}${part()})`;
      const loop = () =>
        `(i${loops} := 0;${gap()}while i${loops} < ${below(4)} do${gap()}(${part(loops + 1)};${gap()}i${loops} := i${loops} + 1))`;
      const compound = [
        sequence,
        sequence,
        sequence,
        () => `(if ${boolean(2)} then${gap()}${part()}${below(3) > 0 ? `${gap()}else ${part()}` : ''})`,
        ...(loops < 3 ? [loop, loop] : []),
      ];
      return pick(size <= 0 ? simple : [simple[1], ...compound])();
    }
    const main = below(8) === 7 ? pick([integer, boolean])(3) : command(4, 0);
    return { main, text: `${IMP_STATE}\n${main}\n` };
  });

export const MACHINES = ['secd', 'css', 'css-interpreted'];
export const LAZY_MACHINES = ['krivine', 'lazy'];
export const ALL_MACHINES = [...MACHINES, ...LAZY_MACHINES, 'henderson', 'small-step'];
export const runsImp = (machine) => /^(css|small-step$|am$)/.test(machine);
export const programsFor = (machine) =>
  machine === 'henderson' ? lispPrograms() : runsImp(machine) ? impPrograms() : funPrograms();
