import { clamp } from '../../base/collections.ts';
import type { Task } from '../../base/task.ts';
import { commas } from '../../base/text.ts';
import type { Chain } from '../../machines/hindsight.ts';
import type { FrameSummary } from '../../machines/view.ts';
import { usageError } from '../../source/diagnostic.ts';
import { shortPlace } from '../describe.ts';
import type { Session } from '../session.ts';
import { type Command, countIn, type Reply, say, wholeNumber } from './command.ts';

const BACKTRACE_FRAMES = 50;
const MOST_FRAMES = 100_000;
const LABEL_LIMIT = 200;

const describeFrame = (number: number, { label, span }: FrameSummary): string =>
  `#${number} ${label(LABEL_LIMIT)}  at ${shortPlace(span)}`;

function unlessInterrupted<Result>(result: Result | undefined): Result {
  if (result === undefined) throw usageError('interrupted');
  return result;
}

/** On a machine whose frames are a chain of calls, and not its stack. */
function* chainOf({ run, config }: Session, most: number): Task<Chain | undefined> {
  return run.hindsight && unlessInterrupted(yield* run.hindsight.chain(config, Math.min(most, MOST_FRAMES)));
}

/** With `isCounted` a number that overshoots stops at the last frame, but there has to be one to move to. */
function* selectFrame(session: Session, wanted: number, isCounted = false): Task<Reply> {
  const chain = yield* chainOf(session, Math.max(1, wanted + 1));
  const last = chain ? chain.links.length - 1 : session.config.depth;
  const number = clamp(wanted, 0, last);
  if (number !== wanted && (!isCounted || number === session.frame.number)) {
    throw usageError(
      wanted < 0 ? 'this is the innermost frame' : `there is no frame ${isCounted ? last + 1 : wanted}`,
      chain?.isCut ? '`backtrace` lists them' : last === 0 ? 'there is only frame 0' : `the frames are 0 to ${last}`,
    );
  }
  const link = chain?.links[number];
  if (link && number > 0) session.frame = { number, link, config: unlessInterrupted(yield* link.standing()) };
  else session.selectFrame(number);
  return say(describeFrame(number, link ?? session.selectedFrame));
}

function stackLines({ machine, config, frame }: Session, count: number): string[] {
  const lines: string[] = [];
  let passed = 0;
  let innermost: (FrameSummary & { number: number }) | undefined;
  // A call has one line, with the number and the place of its innermost frame.
  for (const summary of machine.view.frames(config)) {
    innermost ??= { ...summary, number: passed };
    passed++;
    if (summary.isPart) continue;
    const isSelected = innermost.number <= frame.number && frame.number < passed;
    lines.push(`${isSelected ? '▶' : ' '} ${describeFrame(innermost.number, { ...summary, span: innermost.span })}`);
    innermost = undefined;
    if (lines.length >= Math.min(count, MOST_FRAMES)) break;
  }
  const hidden = config.depth + 1 - passed;
  return hidden > 0 ? [...lines, `  … and ${commas(hidden)} more; \`backtrace N\` shows N`] : lines;
}

function* backtrace(session: Session, count: number): Task<Reply> {
  const chain = yield* chainOf(session, count);
  if (!chain) return { lines: stackLines(session, count) };
  const lines = chain.links.map(
    (link, number) => `${number === session.frame.number ? '▶' : ' '} ${describeFrame(number, link)}`,
  );
  return { lines: chain.isCut ? [...lines, '  … and more; `backtrace N` shows N'] : lines };
}

export const FRAMES: readonly Command[] = [
  {
    name: 'backtrace',
    aliases: ['bt', 'where', 'info stack'],
    takes: '[COUNT]',
    summary: 'list the unfinished calls (IMP: loops), innermost first',
    details: ['In Haskell each call is followed by the one whose text has it, even if that has returned.'],
    run: (count, { session }) => backtrace(session, countIn(count, BACKTRACE_FRAMES)),
  },
  {
    name: 'frame',
    aliases: ['info frame'],
    takes: '[NUMBER]',
    summary: 'select a frame; the source, S, E and C follow it',
    run: (text, { session }) => selectFrame(session, text === '' ? session.frame.number : wholeNumber(text, 'a frame')),
  },
  {
    name: 'up',
    takes: '[COUNT]',
    summary: "select the caller's frame",
    run: (count, { session }) => selectFrame(session, session.frame.number + countIn(count), true),
  },
  {
    name: 'down',
    takes: '[COUNT]',
    summary: 'select the frame that it called',
    run: (count, { session }) => selectFrame(session, session.frame.number - countIn(count), true),
  },
];
