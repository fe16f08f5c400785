import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { remembered } from '../../src/base/collections.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { preorder } from '../../src/base/tree.ts';
import { startRun } from '../../src/debugger/run.ts';
import { printExpr } from '../../src/fun/core/print.ts';
import { showValue } from '../../src/fun/core/print-value.ts';
import { eagerSemantics, goalOf as funGoal } from '../../src/fun/semantics/eager.ts';
import { goalOf as lazyGoal, lazySemantics } from '../../src/fun/semantics/lazy.ts';
import { printSyntax } from '../../src/fun/syntax/print.ts';
import { coreListing } from '../../src/haskell/to-fun/listing.ts';
import { showOutcome } from '../../src/imp/core/state.ts';
import { goalOf as impGoal, impSemantics } from '../../src/imp/semantics/big-step.ts';
import { printPhrase } from '../../src/imp/syntax/print.ts';
import { CssConfig } from '../../src/machines/css-shared/config.ts';
import { Phrases } from '../../src/machines/css-shared/phrases.ts';
import { readBackPhrase } from '../../src/machines/css-shared/read-back.ts';
import { bindingsOf } from '../../src/machines/css-shared/store.ts';
import { loadMachine } from '../../src/machines/registry.ts';
import { runToEnd, stepOnce } from '../../src/machines/run.ts';
import { SecdConfig } from '../../src/machines/secd/config.ts';
import { readBackTerm } from '../../src/machines/secd/read-back.ts';
import { Cell } from '../../src/machines/stack.ts';
import { derive, evaluate } from '../../src/proof/search.ts';
import { Failure } from '../../src/source/diagnostic.ts';
import { funPrograms, IMP_STATE, impPrograms, MACHINES, programsFor, seeded } from '../helpers/generators.ts';
import { everyFormFor, haskellPrograms } from '../helpers/haskell-programs.ts';
import { fun, imp, machineOf, programFor, traceOf } from '../helpers/programs.ts';
import { isFunRuleInstance, isImpRuleInstance } from '../helpers/rule-checker.ts';

const STEPS = 1_000_000;
const eager = eagerSemantics(DEFAULT_LIMITS.maxDepth);

// The properties have one seed, so most meet the same programs. Nothing here changes a program, so each is read once.
const MOST_KEPT = 1_500;
const kept = new Map();
afterAll(() => kept.clear());

function shared(name, text) {
  if (kept.size >= MOST_KEPT) kept.clear();
  return remembered(kept, text, () => programFor(name, text));
}

/** A generated program with its whole run; the property skips one that runs for too long. */
function runOf(name, text, most = 1_500) {
  const program = shared(name, text);
  const machine = loadMachine(program, DEFAULT_LIMITS, name);
  const trace = traceOf(machine, most);
  fc.pre(trace !== undefined);
  const last = trace.at(-1);
  const isDone = stepOnce(machine, last).halt.kind === 'done';
  return { program, machine, trace, last, isDone, result: isDone ? machine.result(last, Infinity) : 'stuck' };
}

function finishedRunOf(...args) {
  const run = runOf(...args);
  fc.pre(run.isDone);
  return run;
}

/** What the big-step semantics gives for the program, or for another term or phrase in its place. */
function bigStep(program, term = program.main?.body ?? program.body, state = program.start) {
  try {
    if (program.language === 'fun') return [showValue(evaluate(eager, funGoal(term, program.main), STEPS))];
    const outcome = evaluate(impSemantics(program.locations), impGoal(term, state, false), STEPS);
    return showOutcome(outcome.value, outcome.state.bindings(program.locations), Infinity);
  } catch (error) {
    if (error instanceof Failure && error.kind === 'stuck') return 'stuck';
    throw error;
  }
}

const derivationOf = (program) =>
  program.language === 'fun'
    ? derive(eager, funGoal(program.main.body, program.main), STEPS)
    : derive(impSemantics(program.locations), impGoal(program.body, program.start, true), STEPS);

const holds = (arbitraries, runs, check) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    seeded(runs),
  );

const RULES = {
  secd: 'num fn var cav0 cav1 avtav call0 call1 call2 res bool nil const op cons hd tl elist br pack is field char str',
  css: 'push fetch op skip sto br loop',
  'css-interpreted': 'const loc skip split assign seq if while op sto br',
};
const BIG_STEP_RULES = {
  fun: 'VAL OP COND1 COND2 AP FID CID CONS HD TL ELIST1 ELIST2 PACK IS1 IS2 FIELD',
  imp: 'CONST LOC OP SKIP ASS SEQ COND1 COND2 LOOP1 LOOP2',
};

describe.each(MACHINES)('%s', (name) => {
  const programs = everyFormFor(name);

  test('P ⇓ V exactly when the machine reaches V, on programs that use every rule and that also get stuck', () => {
    const rules = new Set();
    const endings = new Set();
    holds([programs], 400, ({ text }) => {
      const { program, machine, trace, result, isDone } = runOf(name, text);
      expect(result).toEqual(bigStep(program));
      for (const config of trace.slice(0, -1)) rules.add(machine.rule(config));
      endings.add(isDone);
    });
    expect(rules).toEqual(new Set(RULES[name].split(' ')));
    expect(endings.size).toBe(2);
  });

  test('determinism: from any position, and in strides of any size, the run is the same', () =>
    holds([programs, fc.nat()], 100, ({ text }, choice) => {
      const { machine, trace, last, program } = runOf(name, text);
      const before = trace.map((config) => machine.fields(config, 200));
      const { config } = complete(runToEnd(machine, trace[choice % trace.length], STEPS));
      expect([config.step, machine.fields(config, Infinity)]).toEqual([last.step, machine.fields(last, Infinity)]);
      expect(trace.map((earlier) => machine.fields(earlier, 200))).toEqual(before);
      expect(bigStep(program)).toEqual(bigStep(program));
    }));

  test('the read-back at any step evaluates to the final result', () =>
    holds([programs], 120, ({ text }) => {
      const { program, trace, result } = runOf(name, text, 300);
      const phrases = name === 'secd' ? undefined : new Phrases(program.body);
      const results = trace.map((config) =>
        phrases
          ? bigStep(program, readBackPhrase(config, phrases).phrase, bindingsOf(config.state, program.locations))
          : bigStep(program, readBackTerm(config).term),
      );
      expect(results).toEqual(trace.map(() => result));
    }));

  test('the derivation read off the run is the derivation of the semantics, and every step lies in it', () =>
    holds([programs], 100, ({ text }) => {
      const { program, machine, trace } = finishedRunOf(name, text, 400);
      const run = startRun(machine, STEPS, 8);
      complete(run.timeline.at(Infinity));
      const root = run.derivation().at(trace.at(-1));
      const branches = [...preorder(root, (branch) => branch.children())];
      const nodes = [...preorder(derivationOf(program), (node) => node.premises)];
      fc.pre(nodes.every((node) => !node.judgement().includes('…')));
      expect(branches.map((branch) => [branch.tag(), branch.label(100_000), branch.children().length])).toEqual(
        nodes.map((node) => [node.rule, node.judgement(), node.premises.length]),
      );
      expect(branches.every((branch) => branch.children().every((child) => child.parent() === branch))).toBe(true);
      const all = new Set(branches);
      expect(trace.filter((config) => !all.has(run.derivation().at(config))).map(({ step }) => step)).toEqual([]);
    }));
});

describe.each([
  ['fun', 'secd', isFunRuleInstance],
  ['imp', 'css', isImpRuleInstance],
])('%s', (language, name, isInstance) => {
  test('every node of a derivation is an instance of its rule, and every rule is used', () => {
    const rules = new Set();
    holds([everyFormFor(name)], 300, ({ text }) => {
      const { program } = finishedRunOf(name, text, 600);
      for (const node of preorder(derivationOf(program), ({ premises }) => premises)) {
        if (!isInstance(node, program)) throw new Error(`not an instance of ${node.rule}: ${node.judgement()}`);
        rules.add(node.rule);
      }
    });
    expect(rules).toEqual(new Set(BIG_STEP_RULES[language].split(' ')));
  });

  test('the rule checker rejects a wrong result and a wrong rule', () => {
    const program = (language === 'fun' ? fun : imp)('1 + 2');
    const [wrongResult, wrongRule] = [derivationOf(program), derivationOf(program)];
    wrongResult.result = language === 'fun' ? 4 : { ...wrongResult.result, value: 4 };
    wrongRule.rule = 'COND1';
    expect([derivationOf(program), wrongResult, wrongRule].map((node) => isInstance(node, program))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('printing then parsing gives the same tree', () => {
    const printModule = ({ declarations, main }) =>
      [...declarations, main]
        .map(
          ({ binder, params, body }) =>
            `${[binder, ...params].map(({ name }) => name).join(' ')} = ${printSyntax(body)}`,
        )
        .join('\n');
    const shape = (tree) =>
      JSON.stringify(tree, (key, part) =>
        key === 'span' || key === 'implied' ? undefined : typeof part === 'bigint' ? `${part}n` : part,
      );
    holds([programsFor(name)], 300, ({ text }) => {
      const { module, body } = shared(name, text);
      if (language === 'fun') expect(shape(fun(printModule(module)).module)).toBe(shape(module));
      else expect(shape(imp(printPhrase(body)).body)).toBe(shape(body));
    });
  });
});

describe('FUN', () => {
  // A lifted function's name cannot be written in a program, so these are about programs without any.
  const plain = funPrograms({ lambdas: false });

  test('subject reduction: the program has its type at every step, and so has its value', () =>
    holds([plain], 60, ({ text, declarations, type }) => {
      const { trace } = runOf('secd', text, 120);
      for (const term of new Set(trace.map((config) => printExpr(readBackTerm(config).term)))) {
        expect(() => fun(`${declarations}\nmain :: ${type}\nmain = ${term}`)).not.toThrow();
      }
    }));

  const copiesNoParameter = ({ declarations }) =>
    declarations.split(/\n(?=f)/).every((line) => !/\b(p\d)\b.*\b\1\b.*\b\1\b/s.test(line));

  test("a program's code takes no fewer steps than its value's, and as few only if it is that value", () =>
    holds([plain.filter(copiesNoParameter)], 200, ({ text, declarations }) => {
      const { trace, result, program } = finishedRunOf('secd', text);
      const ofValue = runOf('secd', `${declarations}\nin ${result}`);
      expect(ofValue.result).toEqual(result);
      expect(trace.length).toBeGreaterThanOrEqual(ofValue.trace.length);
      expect(trace.length === ofValue.trace.length).toBe(derivationOf(program).rule === 'VAL');
    }));

  test('that lemma needs its proviso: `var` copies a whole value in one step', () => {
    const declarations = 'P a b c = c\nD x = P x x';
    const { trace, result } = runOf('secd', `${declarations}\nin D (D (D (D 1)))`);
    expect([trace.length - 1, runOf('secd', `${declarations}\nin ${result}`).trace.length - 1]).toEqual([33, 61]);
  });

  test('code and stack extension, and code splitting', () =>
    holds([plain], 100, ({ text, declarations, main }) => {
      const { machine, trace, last } = finishedRunOf('secd', text);
      // The code of `P : P : nil` is [[P]] followed by more.
      const longer = machineOf('secd', `${declarations}\nin [${main}, ${main}]`);
      const { code, env } = longer.start;
      const extended = traceOf(
        longer,
        Infinity,
        new SecdConfig(0, new Cell(42, null), env, code, null, 0, undefined, false),
      );
      const more = [...machine.fields(trace[0], Infinity).C, 'NIL', 'CONS', 'CONS'];
      for (const config of trace) {
        const { S, E, C, D } = machine.fields(config, Infinity);
        expect(longer.fields(extended[config.step], Infinity)).toMatchObject(
          D > 0 ? { S, E, C, D } : { S: [...S, '42'], E, C: [...C, ...more], D },
        );
      }
      const [value] = machine.result(last, Infinity);
      expect(longer.fields(extended[2 * last.step], Infinity)).toMatchObject({
        S: [value, value, '42'],
        C: ['NIL', 'CONS', 'CONS'],
      });
    }));

  test('call by name shows the same value whenever call by value gives one', () =>
    holds([haskellPrograms()], 100, ({ declarations, main }) => {
      const { result } = finishedRunOf('secd', `${declarations}\nin show ${main}`, 400);
      const { body } = fun(`${declarations}\nin show ${main} == ${result}`).main;
      expect(printExpr(evaluate(lazySemantics, lazyGoal(body), 50 * STEPS))).toBe('T');
    }));

  test('the core that a program becomes is a program with the same result', () =>
    holds([haskellPrograms().filter(({ text }) => !text.includes('show'))], 100, ({ text }) => {
      const { program, result, last } = runOf('secd', text);
      const core = runOf('secd', [...coreListing(program)].join('\n'));
      expect([core.result, core.last.step]).toEqual([result, last.step]);
    }));

  test('call by name gives the same integer or boolean whenever call by value gives one', () =>
    holds([funPrograms().filter(({ type }) => type === 'int' || type === 'bool')], 150, ({ text }) => {
      const { program, result } = finishedRunOf('secd', text, 400);
      expect([printExpr(evaluate(lazySemantics, lazyGoal(program.main.body), 50 * STEPS))]).toEqual(result);
    }));
});

describe.each(['css', 'css-interpreted'])('IMP on %s', (name) => {
  const commands = impPrograms().filter(({ main }) => /:=|skip/.test(main));
  const header = `${IMP_STATE}\nc :: int`;

  test('code and stack extension, and code splitting', () =>
    holds([commands, commands], 80, (first, second) => {
      const one = finishedRunOf(name, `${header}\n${first.main}`);
      const two = machineOf(name, `${header}\n${second.main}`);
      const both = machineOf(name, `${header}\n(${first.main}); (${second.main})`);
      const restart = ({ code, head }, stack, state) =>
        new CssConfig(0, code, head, stack, state, both.start.channels, undefined, false);
      // The interpreted machine spends a step on taking the sequence apart.
      const begun = name === 'css' ? both.start : stepOnce(both, both.start);
      const extended = traceOf(both, Infinity, restart(begun, new Cell(42, null), begun.state));
      const more = two.fields(two.start, Infinity).C;
      for (const config of one.trace) {
        const { S, state, C } = one.machine.fields(config, Infinity);
        expect(both.fields(extended[config.step], Infinity)).toEqual({ S: [...S, '42'], state, C: [...C, ...more] });
      }
      const rest = traceOf(two, Infinity, restart(two.start, null, one.last.state));
      expect(extended.at(-1).step).toBe(one.last.step + rest.at(-1).step);
      expect(both.fields(extended.at(-1), Infinity).state).toEqual(two.fields(rest.at(-1), Infinity).state);
    }));

  test('subject reduction: every location keeps its type, and an expression gives a value of its own', () =>
    holds([impPrograms()], 100, ({ text }) => {
      const { program, trace, last } = finishedRunOf(name, text);
      const typeOf = (value) => (value === undefined ? 'cmd' : typeof value === 'boolean' ? 'bool' : 'int');
      const bindings = trace.flatMap(({ state }) => [...bindingsOf(state, program.locations)]);
      expect(bindings.filter(([location, value]) => typeOf(value) !== program.types.locations.get(location))).toEqual(
        [],
      );
      expect(typeOf(last.stack?.top)).toBe(program.types.body);
    }));
});
