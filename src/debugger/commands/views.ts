import { plainText } from '../../base/styled.ts';
import type { Task } from '../../base/task.ts';
import { quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { ExtraView } from '../host.ts';
import { EXPLORED_STEPS, requireBigStep } from '../run.ts';
import type { Session } from '../session.ts';
import { USUAL_WIDTH } from '../views/calculation.ts';
import { MORE_ABOVE, outlineLine, outlineOf } from '../views/outline.ts';
import { reductionsUpTo } from '../views/reductions.ts';
import { ruleLines } from '../views/rule-text.ts';
import type { Command, CommandGroup, Reply } from './command.ts';

import { EXPORTING } from './general.ts';

const WIDTH = 120;

function* outline({ run, config }: Session, view: 'calls' | 'derivation'): Task<Reply> {
  const tree = run[view]();
  // A node's result is known once the run has passed its end.
  if (!tree.learn) yield* run.timeline.at(Math.max(run.timeline.frontier.step, config.step + EXPLORED_STEPS));
  for (;;) {
    const { rows, moreAbove } = outlineOf(tree.at(config), { ancestors: 24, rows: 60 });
    const lines = rows.map(
      (row) => `${row.current ? '▶' : ' '} ${plainText(outlineLine(row, WIDTH))}  [step ${row.branch.step}]`,
    );
    const learning = tree.learn?.();
    if (learning) yield* learning;
    if (!learning || (yield 0)) return { lines: moreAbove ? [`  ${MORE_ABOVE}`, ...lines] : lines };
  }
}

function* calculation(session: Session): Task<Reply> {
  const [{ expression, by }] = yield* session.calculation.upTo(session.config, 0);
  const { before, redex, after } = expression.cutTo(USUAL_WIDTH);
  const value = before + redex + after;
  const isPart = redex !== '' && redex !== value;
  return {
    lines: [...(by ? [`= { ${by} }`] : []), `  ${value}`, ...(isPart ? [`  next redex: ${redex}`] : [])],
    value,
  };
}

const library: Command = {
  name: 'library',
  aliases: ['L'],
  takes: '[on|off]',
  summary: 'Haskell: show or hide the equations of library functions in the calculation',
  complete: () => ['on', 'off'],
  run(argument, { session }) {
    const { calculating, name } = session.machine;
    if (!calculating)
      throw usageError(`the ${name} machine shows every reduction`, '`library` is for the haskell machine');
    if (!['', 'on', 'off'].includes(argument)) throw usageError(`\`library\` takes on or off, not ${quoted(argument)}`);
    session.showsLibrary = argument === '' ? !session.showsLibrary : argument === 'on';
    session.selectFrame(0);
    return {
      lines: [session.showsLibrary ? "the library's equations are shown" : 'a call of the library is one line'],
    };
  },
};

function reduction(session: Session): Reply | Task<Reply> {
  if (session.machine.calculating) return calculation(session);
  const { run, config } = session;
  const [{ before, redex, after }] = reductionsUpTo(run, config, 0, 4 * WIDTH);
  const value = before + redex + after;
  return { lines: [value, ...(run.timeline.haltAt(config)?.kind === 'done' ? [] : [`  next redex: ${redex}`])], value };
}

function rule(session: Session): Reply {
  const name = session.machine.rule(session.config);
  return {
    lines: [...(name ? [`rule ${name}`] : []), ...ruleLines(session, WIDTH).map((line) => plainText(line).trimEnd())],
  };
}

function view(
  name: ExtraView,
  alias: string | undefined,
  summary: string,
  asText: (session: Session) => Reply | Task<Reply>,
): Command {
  return {
    name,
    aliases: alias ? [alias] : undefined,
    summary,
    run(_, { session }) {
      if (name === 'derivation') requireBigStep(session.machine);
      if (!session.screen) return asText(session);
      session.screen.show(name);
      return {};
    },
  };
}

export const VIEWS: CommandGroup = {
  title: 'Views',
  commands: [
    view('calls', 't', 'the tree of calls, with arguments and results (IMP: of loops)', (session) =>
      outline(session, 'calls'),
    ),
    {
      ...view('derivation', 'D', 'the big-step proof, at the judgement being proved now', (session) =>
        outline(session, 'derivation'),
      ),
      details: [`To print it whole ${EXPORTING}.`],
    },
    view('reduction', 'R', 'the configuration read back as a program, with the next redex', reduction),
    library,
    view('rule', undefined, 'the next rule as the slides give it, and what its letters stand for', rule),
  ],
};
