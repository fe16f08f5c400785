import { quoted } from '../base/text.ts';
import type { Config } from '../machines/config.ts';
import { showField } from '../machines/fields.ts';
import type { Machine } from '../machines/machine.ts';
import type { Rule } from '../machines/rules.ts';
import type { Step } from './steps.ts';

const ruleAt = (machine: Machine, config: Config): Rule | undefined => machine.rules.at(config, 1)?.rule;

/** The facts that decide which rule is next, in the machine's terms. They do not name it. */
export function factsAt(machine: Machine, config: Config): string {
  const code = machine.fields(config, 40).C;
  const first = Array.isArray(code) ? code[0] : showField(code);
  return machine.rules.reason?.(config) ?? `C starts with ${quoted(first ?? '-')}: ${ruleAt(machine, config)?.when}`;
}

export const whyRule = (machine: Machine, { config, rule, halt }: Step): string =>
  rule ? `${factsAt(machine, config)}, so this is ${rule}` : `no rule is next: ${halt?.message}`;

/** How a rule changes a part, in its own letters. Nothing if it leaves that part alone. */
function schemaOf(rule: Rule | undefined, part: string): string | undefined {
  const change = rule?.changes[part] ?? rule?.changes[{ state: 's', status: 'S' }[part] ?? part];
  return change && `${change[0]} ↦ ${change[1]}`;
}

export const schemaFor = (machine: Machine, config: Config, part: string): string | undefined =>
  schemaOf(ruleAt(machine, config), part);

export const nameOfPart = (part: string): string => (/^[a-z]/.test(part) && part !== 'printed' ? `the ${part}` : part);

/** What the rule at `config` does, as it bears on one part. Most rules do only one thing to the code. */
export function effectOn(machine: Machine, config: Config, part: string): string {
  const [before = '', after] = ruleAt(machine, config)?.changes.C ?? [];
  const onlyConsumes = part === 'C' && after === 'C' && before.endsWith(' : C');
  return onlyConsumes ? 'its instruction is used up, and the rest of C is left' : machine.explain(config);
}

const STATUS = 'the status counts the functions on S, with Av if the top one has an argument';

/** Why a part is what it is, one step after `before`. */
export function whyPart(machine: Machine, before: Config | undefined, part: string): string {
  if (!before) return `${nameOfPart(part)} is like this at the start of the run`;
  const rule = `the rule before, ${machine.rule(before)},`;
  if (part === 'status') return STATUS;
  const isUnchanged = !schemaFor(machine, before, part) && machine.rules.parts.includes(part === 'state' ? 's' : part);
  return isUnchanged
    ? `${rule} leaves ${nameOfPart(part)} as it was`
    : `${rule} says: ${effectOn(machine, before, part)}`;
}

/** The same, after a row that is not the run's, so with no values. */
export function whyOnPaper(machine: Machine, name: string | undefined, part: string): string {
  if (part === 'status') return STATUS;
  const schema = schemaOf(
    machine.rules.table.find((rule) => rule.name === name),
    part,
  );
  const effect = schema
    ? `takes ${nameOfPart(part)} from ${schema.replace(' ↦ ', ' to ')}`
    : `leaves ${nameOfPart(part)} as it was`;
  return `from the row above as it is written, ${name} ${effect}`;
}
