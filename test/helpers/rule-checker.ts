import { isDeepStrictEqual as same } from 'node:util';

// A checker of derivations that shares nothing with the evaluators. Programs and values become plain arrays, and each
// rule is one line of the rule tables.

const floorDivide = (m, n) => (m % n !== 0n && m < 0n !== n < 0n ? m / n - 1n : m / n);

/** Negative, zero or positive, as `m` comes before, with or after `n`. */
function order(m, n) {
  if (!Array.isArray(m)) return Number(m > n) - Number(m < n);
  const spread = ([kind, ...parts]) =>
    kind === 'pack' ? [parts[0].index, ...parts.slice(1)] : [kind === 'cons', ...parts];
  const [left, right] = [spread(m), spread(n)];
  return left.reduce((found, part, index) => found || order(part, right[index]), 0);
}

function meaning(operator, m, n) {
  if (/[<>]/.test(operator) && typeof m !== 'bigint') return meaning(operator, BigInt(order(m, n)), 0n);
  if (operator === '==' || operator === '!=') return same(m, n) === (operator === '==');
  if (operator === '/' || operator === '%') return operator === '/' ? floorDivide(m, n) : m - n * floorDivide(m, n);
  return { '+': m + n, '-': m - n, '*': m * n, '<': m < n, '<=': m <= n, '>': m > n, '>=': m >= n }[operator];
}

const constant = (value) => (typeof value === 'number' ? BigInt(value) : value);

function funValue(value) {
  if (value === null) return ['nil'];
  if (typeof value !== 'object') return constant(value);
  if (value.con) return ['pack', value.con, ...value.fields.map(funValue)];
  if (!value.fn) return ['cons', funValue(value.head), funValue(value.tail)];
  return value.arguments().reduce((fn, argument) => ['apply', fn, funValue(argument)], ['name', value.fn.name]);
}

function funTerm(term, args) {
  const part = (inner) => funTerm(inner, args);
  return {
    constant: () => constant(term.value),
    value: () => funValue(term.value),
    variable: () => args[term.index],
    nil: () => ['nil'],
    identifier: () => ['name', term.fn.name],
    apply: () => ['apply', part(term.fn), part(term.argument)],
    op: () => ['op', part(term.left), part(term.right), term.operator],
    cons: () => ['cons', part(term.head), part(term.tail)],
    if: () => ['if', part(term.test), part(term.whenTrue), part(term.whenFalse)],
    primitive: () => [term.primitive, part(term.operand)],
    string: () => [...term.text].reduceRight((tail, head) => ['cons', head, tail], ['nil']),
    pack: () => ['pack', term.con, ...term.fields.map(part)],
    is: () => ['is', part(term.operand), term.con],
    field: () => ['field', part(term.operand), term.con, term.index],
    builtin: () => ['builtin', part(term.operand)],
  }[term.kind]();
}

export function isFunRuleInstance(node, program) {
  const judgement = ({ term, context, result }) => [
    funTerm(term, context.env.arguments().map(funValue)),
    funValue(result),
  ];
  const [P, V] = judgement(node);
  const premises = node.premises.map(judgement);
  const [V1, V2] = premises.map(([, value]) => value);
  const are = (...expected) => same(premises, expected);
  const spine = (term) => (term[0] === 'apply' ? [...spine(term[1]), term[2]] : [term]);
  const declaration = ([kind, name]) => kind === 'name' && program.functions.find((fn) => fn.name === name);
  const isValue = (term) => {
    if (!Array.isArray(term) || term[0] === 'nil') return true;
    if (term[0] === 'cons') return isValue(term[1]) && isValue(term[2]);
    if (term[0] === 'pack') return term.slice(2).every(isValue);
    const [head, ...args] = spine(term);
    return args.length < declaration(head).params?.length && args.every(isValue);
  };
  const call = () => {
    const [head, ...args] = spine(P);
    const { params, body } = declaration(head);
    return args.length === params.length && args.every(isValue) && are([funTerm(body, args), V]);
  };
  const [kind, P1, P2, P3] = Array.isArray(P) ? P : [];
  return {
    VAL: () => isValue(P) && same(P, V) && are(),
    // What `show` and its like give is held against Hugs instead.
    OP: () =>
      ({
        not: () => are([P1, !V]),
        builtin: () => are([P1, V1]),
        op: () => are([P1, V1], [P2, V2]) && V === meaning(P3, V1, V2),
      })[kind]?.() ?? false,
    PACK: () =>
      kind === 'pack' && !isValue(P) && V[1] === P1 && are(...P.slice(2).map((field, index) => [field, V[index + 2]])),
    IS1: () => kind === 'is' && V === true && are([P1, V1]) && V1[1] === P2,
    IS2: () => kind === 'is' && V === false && are([P1, V1]) && V1[1] !== P2,
    FIELD: () => kind === 'field' && are([P1, V1]) && V1[1] === P2 && same(V, V1[P3 + 2]),
    COND1: () => kind === 'if' && are([P1, true], [P2, V]),
    COND2: () => kind === 'if' && are([P1, false], [P3, V]),
    AP: () => kind === 'apply' && !(isValue(P1) && isValue(P2)) && are([P1, V1], [P2, V2], [['apply', V1, V2], V]),
    FID: () => kind === 'apply' && call(),
    CID: () => kind === 'name' && call(),
    CONS: () => kind === 'cons' && !isValue(P) && are([P1, V1], [P2, V2]) && same(V, ['cons', V1, V2]),
    HD: () => kind === 'hd' && are([P1, ['cons', V, V1[2]]]),
    TL: () => kind === 'tl' && are([P1, ['cons', V1[1], V]]),
    ELIST1: () => kind === 'elist' && V === true && are([P1, ['nil']]),
    ELIST2: () => kind === 'elist' && V === false && are([P1, V1]) && V1[0] === 'cons',
  }[node.rule]();
}

export function isImpRuleInstance(node, program) {
  const state = (version) =>
    Object.fromEntries([...version.bindings(program.locations)].map(([name, value]) => [name, constant(value)]));
  const judgement = ({ term, context, result }) => [
    term,
    state(context),
    constant(result.value) ?? 'skip',
    state(result.state),
  ];
  const [P, s, V, after] = judgement(node);
  const premises = node.premises.map(judgement);
  const [V1, V2] = premises.map((premise) => premise[2]);
  const [s1, s2] = premises.map((premise) => premise[3]);
  const are = (...expected) =>
    premises.length === expected.length &&
    expected.every(([phrase, ...rest], index) => phrase === premises[index][0] && same(rest, premises[index].slice(1)));
  const gives = (value, final) => V === value && same(after, final);
  return {
    CONST: () => P.kind === 'constant' && are() && gives(constant(P.value), s),
    LOC: () => P.kind === 'location' && are() && gives(s[P.name], s),
    SKIP: () => P.kind === 'skip' && are() && gives('skip', s),
    OP: () =>
      P.kind === 'not'
        ? are([P.operand, s, V1, s]) && gives(!V1, s)
        : are([P.left, s, V1, s], [P.right, s, V2, s]) && gives(meaning(P.operator, V1, V2), s),
    ASS: () => P.kind === 'assign' && are([P.value, s, V1, s]) && gives('skip', { ...s, [P.target.name]: V1 }),
    SEQ: () => are([P.first, s, 'skip', s1], [P.second, s1, 'skip', s2]) && gives('skip', s2),
    COND1: () => P.kind === 'if' && are([P.test, s, true, s], [P.whenTrue, s, V, after]),
    COND2: () => P.kind === 'if' && are([P.test, s, false, s], [P.whenFalse, s, V, after]),
    LOOP1: () =>
      P.kind === 'while' && are([P.test, s, true, s], [P.body, s, 'skip', s2], [P, s2, 'skip', after]) && V === 'skip',
    LOOP2: () => P.kind === 'while' && are([P.test, s, false, s]) && gives('skip', s),
  }[node.rule]();
}
