import { once } from '../../base/collections.ts';
import type { ImpProgram } from '../../imp/program.ts';
import type { Instruction } from '../css/code.ts';
import { compile } from '../css/compile.ts';
import { CSS_ENGINE } from '../css/machine.ts';
import type { CssConfig } from '../css-shared/config.ts';
import type { Engine } from '../css-shared/engine.ts';
import { type ImpMachine, impMachine } from '../css-shared/machine.ts';
import { Action, type Site } from '../css-shared/site.ts';
import { kindAt } from '../debugging/stops.ts';
import type { Machine } from '../machine.ts';
import type { Kind } from '../stops.ts';
import { amByHand, renamed } from './by-hand.ts';
import { AmInstruction, mnemonicOf, NAMES, OPERATIONS, showValue } from './code.ts';
import { RULES } from './rule-table.ts';

const ruleOf = (site: Site) => RULES.find(({ name }) => name === mnemonicOf(site).toLowerCase());

/** The CSS machine's loop. Where that is stuck, the message names AM's own rule. */
const run: Engine<Instruction>['run'] = (from, until, traps, floor) => {
  const to = CSS_ENGINE.run(from, until, traps, floor);
  if (to.halt?.kind !== 'stuck') return to;
  const message = to.halt.message.replace(/^rule \w+/, `rule ${ruleOf(to.head)?.name}`);
  return Object.assign(to, { halt: { ...to.halt, message } });
};

const ENGINE: Engine<Instruction> = {
  ...CSS_ENGINE,
  name: 'am',
  aliases: new Map([...NAMES, [Action.Operator, 'OP']]),
  unfolding: 'BRANCH(body : LOOP, NOOP)',
  showValue,
  compile(phrase, layout) {
    const code = compile(phrase, layout, AmInstruction);
    return { code, head: code };
  },
  run,
  byHand: amByHand,
};

function kindsOf({ stops, sites }: ImpMachine<Instruction>): Kind<CssConfig<Instruction>>[] {
  const kindOf = (name: string, summary: string): Kind =>
    kindAt(
      name,
      summary,
      sites.filter((site) => mnemonicOf(site) === name),
    );
  return [
    // The course's names for the rules are not this machine's, and its PUSH is for booleans too.
    ...stops.kinds().filter(({ name }) => name === name.toUpperCase() && name !== 'PUSH'),
    kindOf('PUSH', 'a number is pushed'),
    ...['TRUE', 'FALSE'].map((name) => kindOf(name, 'that boolean is pushed')),
    ...Object.entries(OPERATIONS).map(([operator, name]) => kindOf(name, `${operator} is applied`)),
  ];
}

/** Nielson and Nielson's abstract machine: the CSS machine under their names, where AND takes two values. */
export function amMachine(program: ImpProgram): Machine<CssConfig<Instruction>> {
  const css = impMachine(program.strictly(), ENGINE);
  return {
    ...css,
    stops: { ...css.stops, kinds: once(() => kindsOf(css)) },
    rules: {
      ...css.rules,
      table: RULES,
      at(config, limit) {
        const [rule, letters] = [ruleOf(config.head), css.rules.at(config, limit)?.letters];
        return rule && letters && { rule, letters: letters.filter(([letter]) => letter !== 'op') };
      },
    },
    followThrough: renamed(css.followThrough),
    rule: ({ head }) => ruleOf(head)?.name ?? null,
  };
}
