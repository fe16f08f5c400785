import { type Constant, isInteger } from '../../../base/constant.ts';
import { isHalt } from '../../../base/limits.ts';
import { Channels } from '../../../imp/core/channels.ts';
import { isCommand, locationsIn } from '../../../imp/syntax/tree.ts';
import { constantOf, constantText } from '../../by-hand/constants.ts';
import { ELLIPSIS } from '../../by-hand/symbols.ts';
import type { FollowThrough, Items, Move, WrittenRow } from '../../capabilities.ts';
import { printedLine } from '../../css-shared/by-hand/notation.ts';
import { bindingsOf, storeOf } from '../../css-shared/store.ts';
import { ENDED, Place, type Remaining } from '../code.ts';
import { compile } from '../compile.ts';
import type { Dialect } from '../dialects.ts';
import { refocus } from '../focus.ts';
import { Axioms } from '../step.ts';
import { axiomAt, inContext } from '../transition.ts';
import { phraseIn, spelt } from './notation.ts';

/** Nothing if some of it is left out. */
function valuesIn(state: Items): Map<string, Constant> | undefined {
  const values = new Map<string, Constant>();
  for (const [name, text] of state.map((binding) => binding.split(' = '))) {
    const value = constantOf(text);
    if (value === undefined || values.has(name)) return undefined;
    values.set(name, value);
  }
  return values;
}

function programOf(remaining: Remaining, { endsInSkip }: Dialect): Items {
  if (remaining === ENDED) return endsInSkip ? ['skip'] : [];
  return [remaining instanceof Place ? spelt(inContext(remaining).phrase) : constantText(remaining)];
}

/** A written row is a program and a state, so the machine's own rules take its step. `own` are the locations that it should have. */
export function smallStepFollowThrough(own: readonly string[], dialect: Dialect): FollowThrough {
  function moves(row: WrittenRow): Move[] {
    const [phrase, values] = [phraseIn(row.program.join(), own), valuesIn(row.state)];
    // Unless expressions take steps, one that is the whole program has none.
    if (!phrase || !values || !(isCommand(phrase) || dialect.stepsInExpressions)) return [];
    const locations = [...new Set([...values.keys(), ...Array.from(locationsIn(phrase), ({ name }) => name)])].sort();
    const slots = new Map(locations.map((name, slot) => [name, slot]));
    const input = (row.input ?? []).map((item) => constantOf(item));
    if (!input.every(isInteger)) return [];
    const code = refocus(compile(phrase, { slots }, dialect), undefined, dialect);
    const from = { code, state: storeOf(locations, values), channels: Channels.reading(input) } as const;
    const [axiom, axioms] = [axiomAt(from, dialect), new Axioms(from, dialect)];
    if (!axiom || !(code instanceof Place)) return [];
    const result = axioms.contract(code);
    if (isHalt(result)) return [];

    const { state, channels } = axioms;
    const printed = channels.linesAfter(0).at(-1);
    const changes = {
      program: programOf(refocus(result, code.outer, dialect), dialect),
      state: Array.from(bindingsOf(state, locations), ([name, value]) => `${name} = ${constantText(value)}`),
      ...(row.input && { input: row.input.slice(channels.taken) }),
      ...(printed !== undefined && { printed: printedLine(printed, (name) => own.includes(name)) }),
    };
    return [{ rule: axiom.rule, row: { ...row, ...changes } }];
  }
  return {
    code: 'program',
    moves,
    adopt: (row, part, written) =>
      part === 'program' && written.join().includes(ELLIPSIS) ? row : { ...row, [part]: written },
  };
}
