import { once } from '../../base/collections.ts';
import type { ImpProgram } from '../../imp/program.ts';
import type { Instruction } from '../css/code.ts';
import { compile } from '../css/compile.ts';
import { CSS_ENGINE } from '../css/machine.ts';
import type { Engine } from '../css-shared/engine.ts';
import { impMachine } from '../css-shared/machine.ts';
import { Action, type Site } from '../css-shared/site.ts';
import { kindAt } from '../debugging/stops.ts';
import type { Machine } from '../machine.ts';
import { amByHand, renamed } from './by-hand.ts';
import { AmInstruction, mnemonicOf, NAMES, OPERATIONS, showValue } from './code.ts';
import { RULES } from './rule-table.ts';

const ruleOf = (site: Site) => RULES.find(({ name }) => name === mnemonicOf(site).toLowerCase());

/** Nielson and Nielson's abstract machine: the CSS machine under their names, where AND takes two values. */
export function amMachine(program: ImpProgram): Machine {
  let sites: readonly Site[] = [];
  const engine: Engine<Instruction> = {
    ...CSS_ENGINE,
    name: 'am',
    aliases: new Map([...NAMES, [Action.Operator, 'OP']]),
    unfolding: 'BRANCH(body : LOOP, NOOP)',
    showValue,
    byHand: amByHand,
    compile(phrase, layout) {
      sites = layout.sites ?? sites;
      const code = compile(phrase, layout, AmInstruction);
      return { code, head: code };
    },
  };
  const css = impMachine(program.strictly(), engine);
  const kindOf = (name: string, summary: string) =>
    kindAt(
      name,
      summary,
      sites.filter((site) => mnemonicOf(site) === name),
    );
  const machine: typeof css = {
    ...css,
    stops: {
      ...css.stops,
      kinds: once(() => [
        // The course's names for the rules are not this machine's.
        ...css.stops.kinds().filter(({ name }) => name === name.toUpperCase()),
        ...Object.entries(OPERATIONS).map(([operator, name]) => kindOf(name, `${operator} is applied`)),
        ...['TRUE', 'FALSE'].map((name) => kindOf(name, 'that boolean is pushed')),
      ]),
    },
    rules: {
      ...css.rules,
      table: RULES,
      at(config, limit) {
        const [rule, letters] = [ruleOf(config.head), css.rules.at(config, limit)?.letters];
        return rule && letters && { rule, letters: letters.filter(([letter]) => letter !== 'op') };
      },
    },
    followThrough: css.followThrough && renamed(css.followThrough),
    rule: ({ head }) => ruleOf(head)?.name ?? null,
  };
  return machine;
}
