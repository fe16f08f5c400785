import { type Line, plainText, toned } from '../../base/styled.ts';
import { shorten } from '../../base/text.ts';
import { widthOf } from '../../base/width.ts';
import type { Letter, Rule } from '../../machines/rules.ts';
import type { Session } from '../session.ts';

const ARROW = '  ↦  ';
const LETTER_TEXT = 60;
const NARROWEST_LETTERS = 26;
const GREEK: Readonly<Record<string, string>> = { α: 'alpha', β: 'beta', δ: 'delta' };

export const spelt = ({ host }: Session, text: string): string =>
  host.lacksGreek ? text.replace(/[αβδ]/g, (letter) => GREEK[letter]) : text;

/** When the rule applies, and each part before and after. A part that does not fit `width` takes two lines. */
function schemaLines(session: Session, { when, changes, isAdded }: Rule, width: number): Line[] {
  const margin = Math.max(...session.machine.rules.parts.map(({ length }) => length)) + 2;
  const parts = session.machine.rules.parts.map((part) => {
    const [before, after] = (changes[part] ?? [part, part]).map((text) => spelt(session, text));
    return { part, before, after, fits: margin + before.length + ARROW.length + after.length <= width };
  });
  const fitting = parts.filter(({ fits }) => fits);
  const longest = (side: 'before' | 'after'): number => Math.max(0, ...fitting.map((part) => part[side].length));
  const column = Math.min(longest('before'), width - margin - ARROW.length - longest('after'));
  return [
    [toned(`${spelt(session, when)}${isAdded ? ' (+)' : ''}`, 'faint')],
    ...parts.flatMap(({ part, before, after, fits }): Line[] => {
      const [lead, result] = [
        toned(part.padEnd(margin), 'accent'),
        [toned(ARROW, 'faint'), toned(after, before === after ? undefined : 'changed')],
      ];
      return fits ? [[lead, toned(before.padEnd(column)), ...result]] : [[lead, toned(before)], result];
    }),
  ];
}

const HELP_WIDTH = 72;

/** The rules of one name, or all of them, and how to read them. Nothing if there is no such rule. */
export function rulesHelp(session: Session, name?: string): string[] {
  const { table, legend } = session.machine.rules;
  const rules = table.filter((rule) => name === undefined || rule.name === name.toLowerCase());
  const lines = rules.flatMap((rule) => {
    const [when, ...parts] = schemaLines(session, rule, HELP_WIDTH).map(plainText);
    return [`${rule.name}: ${when}`, ...parts.map((part) => `  ${part}`), ''];
  });
  return rules.length > 0 ? [...lines, spelt(session, legend)] : [];
}

/** As many letters to a line as fit. */
function flowed(letters: readonly Letter[], width: number): Line[] {
  const lines: Line[] = [];
  for (const [letter, value] of letters) {
    const item = [
      toned(letter, 'strong'),
      toned(' is ', 'faint'),
      toned(shorten(value, Math.max(8, width - letter.length - 4))),
    ];
    const joined = [...(lines.at(-1) ?? []), toned('   '), ...item];
    if (lines.length > 0 && widthOf(plainText(joined)) <= width) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return lines;
}

/** The next rule, with what its letters stand for beside it if there is room, and otherwise below. */
export function ruleLines(session: Session, width: number): Line[] {
  const { config, halt } = session.position;
  const next = session.machine.rules.at(config, LETTER_TEXT);
  if (!next)
    return [[toned(halt?.kind === 'done' ? 'The run is over, so no rule is next.' : 'No rule applies.', 'faint')]];
  const schema = schemaLines(session, next.rule, width);
  const letters = next.letters.map(([letter, value]): Letter => [spelt(session, letter), value]);
  const left = Math.max(...schema.map((line) => plainText(line).length)) + 3;
  const beside = width - left - 2 >= NARROWEST_LETTERS ? flowed(letters, width - left - 2) : undefined;
  if (!beside || beside.length > schema.length + 2) return [...schema, ...flowed(letters, width)];
  return Array.from({ length: Math.max(schema.length, beside.length) }, (_, row) => {
    const line = schema[row] ?? [];
    return [...line, toned(`${' '.repeat(left - plainText(line).length)}│ `, 'faint'), ...(beside[row] ?? [])];
  });
}
