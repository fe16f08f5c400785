import { firstWord, plural } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import { type Breakpoint, type BreakpointKind, describeBreakpoint } from '../breaking/breakpoints.ts';
import { findKind } from '../breaking/places.ts';
import type { Session } from '../session.ts';
import { type Command, type CommandGroup, namesInScope, type Reply, say, wholeNumber } from './command.ts';

function completePlace(session: Session, words: readonly string[]): readonly string[] {
  const { stops } = session.machine;
  const functions = [...stops.entries().keys()];
  if (words.length === 0) return [...stops.kinds().map(({ name }) => name), ...functions];
  if (words.slice(1).includes('if')) return namesInScope(session);
  if (words.length > 1) return ['if'];
  return words[0] === 'fn' ? functions : (findKind(session.machine, words[0])?.subjects ?? ['if']);
}

function remarkOn({ meaning: { place } }: Breakpoint, { machine }: Session): string {
  if (place?.trigger.sites.length === 0) return ' Nothing in this program can reach it.';
  const isChoice = place?.line !== undefined && machine.stops.choices?.isChoice(place.line, place.source);
  return isChoice ? ' It stops when this line is chosen, and not when it is only tried.' : '';
}

const setter =
  (kind: BreakpointKind): Command['run'] =>
  (spec, { session }) => {
    const breakpoint = session.breakpoints.add(session.machine, kind, spec);
    return say(`Set ${describeBreakpoint(breakpoint)}.${remarkOn(breakpoint, session)}`);
  };

function changer(
  name: string,
  done: string,
  summary: string,
  change: (chosen: readonly Breakpoint[], session: Session) => void,
): Command {
  return {
    name,
    takes: '[NUMBER…]',
    summary,
    complete: ({ breakpoints }) => breakpoints.all.map(({ id }) => String(id)),
    run(argument, { session }) {
      const chosen = session.breakpoints.named(argument);
      change(chosen, session);
      return say(
        `${done} ${chosen.length === 1 ? describeBreakpoint(chosen[0]) : plural(chosen.length, 'breakpoint')}.`,
      );
    },
  };
}

const setEnabled = (enabled: boolean) => (chosen: readonly Breakpoint[]) => {
  for (const breakpoint of chosen) breakpoint.enabled = enabled;
};

function list({ breakpoints }: Session): Reply {
  const state = ({ enabled, problem, ignoreCount }: Breakpoint): string =>
    (problem ? `, asleep: ${problem}` : enabled ? '' : ', disabled') +
    (ignoreCount > 0 ? `, to be passed ${plural(ignoreCount, 'more time')}` : '');
  return breakpoints.all.length > 0
    ? { lines: breakpoints.all.map((breakpoint) => describeBreakpoint(breakpoint) + state(breakpoint)) }
    : say('No breakpoints.');
}

/** The breakpoint that the first word names, and the rest. */
function oneNamed({ breakpoints }: Session, argument: string): [Breakpoint, string] {
  const [number, rest] = firstWord(argument);
  const named = breakpoints.named(number);
  if (number === 'all' || named.length !== 1) throw usageError('name one breakpoint, by its number or as `last`');
  return [named[0], rest];
}

const numbersFirst: Command['complete'] = (session, words) =>
  words.length === 0 ? session.breakpoints.all.map(({ id }) => String(id)) : namesInScope(session);

export const BREAKING: CommandGroup = {
  title: 'Breakpoints',
  commands: [
    {
      name: 'break',
      aliases: ['b'],
      takes: 'PLACE [if EXPR]',
      summary: 'stop at an instruction, a rule, a function or a line',
      details: [
        '`break APP`, `break LOOP`: that instruction is next, in any letter case.',
        '`break call`, `break restore`, `break cav1`: that kind of rule is next.',
        '`break call fac`, `break restore fac`, `break STO l`, `break OP *`: only for that function, location or operator.',
        '`break fac`: fac has just been entered. Write `break fn var` if the name is also a kind.',
        '`break 12`: a visit to line 12 begins.',
        '`break fac if x < 3`: only where the condition is in scope and true.',
      ],
      complete: completePlace,
      run: setter('break'),
    },
    {
      name: 'tbreak',
      aliases: ['tb'],
      takes: 'PLACE [if EXPR]',
      summary: 'the same, for one stop only',
      complete: completePlace,
      run: setter('tbreak'),
    },
    {
      name: 'watch',
      takes: 'EXPR [if EXPR]',
      summary: 'stop wherever the value differs from one step before',
      details: ['An expression that is out of scope or stuck has no value; gaining or losing one is a change too.'],
      complete: namesInScope,
      run: setter('watch'),
    },
    {
      name: 'condition',
      aliases: ['cond'],
      takes: 'NUMBER [EXPR]',
      summary: "set a breakpoint's condition, or remove it",
      complete: numbersFirst,
      run(argument, { session }) {
        const [breakpoint, condition] = oneNamed(session, argument);
        session.breakpoints.setCondition(session.machine, breakpoint, condition);
        return say(`It is now ${describeBreakpoint(breakpoint)}.`);
      },
    },
    {
      name: 'ignore',
      takes: 'NUMBER COUNT',
      summary: 'pass a breakpoint that many times, in either direction, before it stops again',
      complete: numbersFirst,
      run(argument, { session }) {
        const [breakpoint, count] = oneNamed(session, argument);
        if (count === '') throw usageError('how many times?', 'the form is `ignore NUMBER COUNT`');
        breakpoint.ignoreCount = wholeNumber(count, 'a count');
        return say(
          `Will pass ${describeBreakpoint(breakpoint)} ${plural(breakpoint.ignoreCount, 'time')} before stopping.`,
        );
      },
    },
    {
      ...changer('delete', 'Deleted', 'remove breakpoints by number, or all', (chosen, { breakpoints }) =>
        breakpoints.remove(chosen),
      ),
      aliases: ['d'],
    },
    changer('disable', 'Disabled', 'switch breakpoints off; `last` is the one just set', setEnabled(false)),
    changer('enable', 'Enabled', 'switch them on again', setEnabled(true)),
    {
      name: 'breakpoints',
      aliases: ['info breakpoints', 'info break', 'info b', 'info watchpoints'],
      summary: 'list them',
      run: (_, { session }) => list(session),
    },
  ],
};
