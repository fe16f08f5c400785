import { fromChoices } from './choices.ts';

const NUMBERS = ['0', '1', '2', '3', '7', '-1', '-5', '94906267', '9007199254740991'];
const TYPES = ['int', 'int', 'list', 'bool', 'unary'];

/**
 * LispKit programs in either dialect, with closures, shadowing and recursion. Some get stuck. With `book`, they are
 * written as the book's own compiler needs them. Each has the function INC, whose parameter is X.
 */
export const lispPrograms = ({ book = false } = {}) =>
  fromChoices((below, pick) => {
    const isBook = book || below(2) === 0;
    const word = (name, sign) => (isBook ? name : (sign ?? name.toLowerCase()));
    const quoted = (text) => (isBook ? `(QUOTE ${text})` : /^-?\d/.test(text) ? text : `'${text}`);
    const form = (...parts) => `(${parts.join(pick([' ', ' ', '\n  ']))})`;
    const lambda = (params, body) => form(word('LAMBDA'), `(${params.join(' ')})`, body);
    const block = (name, bindings, body) =>
      isBook
        ? form(name, body, ...bindings.map(([bound, value]) => `(${bound} . ${value})`))
        : form(word(name), `(${bindings.map((binding) => `(${binding.join(' ')})`).join(' ')})`, body);
    let names = 0;
    const fresh = () => `V${names++ % 4}`;
    const within = (scope, name, type) => [...scope.filter((other) => other.name !== name), { name, type }];

    function leaf(type, scope) {
      const variables = scope.filter((variable) => variable.type === type);
      if (variables.length > 0 && below(4) > 0) return pick(variables).name;
      return type === 'unary'
        ? 'INC'
        : quoted(pick({ int: NUMBERS, bool: ['T', 'F', 'NIL'], list: ['(1 2)', '(3)', 'NIL'] }[type]));
    }

    function expression(type, scope, size) {
      if (size <= 0) return leaf(type, scope);
      const part = (wanted, inner = scope) => expression(wanted, inner, size - 1 - below(2));
      const [name, other, bound] = [fresh(), fresh(), pick(TYPES)];
      const operation = ([book, sign], ...types) => form(word(book, sign), ...types.map((wanted) => part(wanted)));
      function recursion() {
        const loop = `LOOP${names}`;
        const inner = within(scope, name, 'int');
        const again = form(loop, form(word('SUB', '-'), name, quoted('1')));
        const test = form(word('LEQ', '<='), name, quoted('0'));
        const step = block('LET', [[other, again]], part(type, within(inner, other, type)));
        const fn = lambda([name], form(word('IF'), test, part(type, inner), step));
        return block('LETREC', [[loop, fn]], form(loop, quoted(pick(['1', '2', '3']))));
      }
      const own = {
        int: [
          () => operation(pick([['ADD', '+'], ['SUB', '-'], ['MUL', '*'], ['DIV', '/'], ['REM']]), 'int', 'int'),
          () => operation(['CAR'], 'list'),
          () => form(part('unary'), part('int')),
          () => form('INC', part('int')),
        ],
        list: [() => operation(['CONS'], 'int', 'list'), () => operation(['CDR'], 'list')],
        bool: [
          () =>
            operation(
              pick([
                ['LEQ', '<'],
                ['LEQ', '>'],
                ['LEQ', '>='],
                ['EQ', '='],
              ]),
              'int',
              'int',
            ),
          () => operation(['EQ'], bound, bound),
          () => operation(pick([['ATOM'], ['ATOM', 'null']]), bound),
        ],
        unary: [() => lambda([name], part('int', within(scope, name, 'int')))],
      };
      return pick([
        ...own[type],
        () => form(word('IF'), part('bool'), part(type), part(type)),
        () =>
          block(
            'LET',
            [
              [name, part(bound)],
              [other, part('int')],
            ],
            part(type, within(within(scope, name, bound), other, 'int')),
          ),
        () => form(lambda([name], part(type, within(scope, name, bound))), part(bound)),
        recursion,
      ])();
    }

    const main = expression(pick(TYPES), [], 4);
    const inc = lambda(['X'], form(word('ADD', '+'), 'X', quoted('1')));
    return { main, text: `${block('LETREC', [['INC', inc]], isBook ? lambda([], main) : main)}\n` };
  });
