import { printPhrase } from '../../src/imp/syntax/print.ts';

// The four courses' rules once more, as plain recursion on whole programs. Null is a bare state.

const floorDivided = (m, n) => (m - (((m % n) + n) % n)) / n;
const OPERATORS = {
  ...{ '+': (m, n) => m + n, '-': (m, n) => m - n, '*': (m, n) => m * n },
  ...{ '/': floorDivided, '%': (m, n) => m - n * floorDivided(m, n), '==': (m, n) => m === n, '!=': (m, n) => m !== n },
  ...{ '<': (m, n) => m < n, '<=': (m, n) => m <= n, '>': (m, n) => m > n, '>=': (m, n) => m >= n },
};
const SKIP = { kind: 'skip' };
const exact = (value) => (typeof value === 'number' ? BigInt(value) : value);
const constant = (value) => ({ kind: 'constant', value });
const isValue = ({ kind }) => kind === 'constant';

function stepExpression(e, state) {
  if (e.kind === 'location') return constant(state[e.name]);
  if (e.kind === 'not')
    return isValue(e.operand) ? constant(!e.operand.value) : { ...e, operand: stepExpression(e.operand, state) };
  if (e.kind === 'if')
    return isValue(e.test) ? (e.test.value ? e.whenTrue : e.whenFalse) : { ...e, test: stepExpression(e.test, state) };
  if (!isValue(e.left)) return { ...e, left: stepExpression(e.left, state) };
  if (!isValue(e.right)) return { ...e, right: stepExpression(e.right, state) };
  return constant(OPERATORS[e.operator](exact(e.left.value), exact(e.right.value)));
}

const evaluated = (e, state) => (isValue(e) ? e.value : evaluated(stepExpression(e, state), state));

function stepCommand(c, state, dialect) {
  const end = dialect === 'skip' || dialect === 'fine' ? SKIP : null;
  const again = { kind: 'sequence', first: c.body, second: c };
  switch (c.kind) {
    case 'skip':
      return null;
    case 'assign':
      if (dialect === 'fine' && !isValue(c.value)) return { ...c, value: stepExpression(c.value, state) };
      state[c.target.name] = evaluated(c.value, state);
      return end;
    case 'sequence': {
      const first = end && c.first.kind === 'skip' ? null : stepCommand(c.first, state, dialect);
      return first ? { ...c, first } : c.second;
    }
    case 'if':
      if (dialect === 'fine' && !isValue(c.test)) return { ...c, test: stepExpression(c.test, state) };
      return evaluated(c.test, state) ? c.whenTrue : c.whenFalse;
    default:
      if (dialect === 'nielson' || dialect === 'fine')
        return { kind: 'if', test: c.test, whenTrue: again, whenFalse: SKIP };
      return evaluated(c.test, state) ? again : end;
  }
}

/** Each configuration of a command, as `trace` has it. It throws on a division by zero. */
export function* modelTrace({ body, start }, dialect) {
  const state = Object.fromEntries(start);
  const shown = ([name, value]) => [name, typeof value === 'boolean' ? 'FT'[Number(value)] : String(value)];
  for (let command = body; ; command = stepCommand(command, state, dialect)) {
    yield { program: command ? printPhrase(command) : '', state: Object.fromEntries(Object.entries(state).map(shown)) };
    if (!command || (command.kind === 'skip' && (dialect === 'skip' || dialect === 'fine'))) return;
  }
}
