import { isatty } from 'node:tty';
import { MAX_PRINTED_CHARACTERS } from '../../base/limits.ts';
import { commas, toJson, visible } from '../../base/text.ts';
import { startRun } from '../../debugger/run.ts';
import { Calculation, type CalculationLine, USUAL_WIDTH } from '../../debugger/views/calculation.ts';
import type { Reading } from '../../machines/readings.ts';
import { limitError, usageError } from '../../source/diagnostic.ts';
import { type CalculationWriter, latexWriter, markdownWriter, textWriter } from '../../teaching/calculation-text.ts';
import type { Arguments } from '../arguments.ts';
import { formatIn } from '../format.ts';
import { limitsIn, machineFor, readProgram } from '../load.ts';
import { err, out } from '../output.ts';
import { showProgress, withProgress } from '../progress.ts';
import { rangeIn, requireReached } from '../stretch.ts';
import { haltFailure } from './run.ts';

// Unless they are asked for, more lines than this come from a calculation that has no end.
const MOST_LINES = 10_000;
const MOST_STEPS = 10_000_000;
const FULL_WIDTH = 100_000;
const NARROWEST = 20;

function jsonOf({ expression, by, step }: CalculationLine, width: number): string {
  const { before, redex, after } = expression.cutTo(width);
  const marked = redex === '' ? null : { start: before.length, end: before.length + redex.length };
  return toJson({ expression: before + redex + after, by: by ?? null, step, redex: marked, state: expression.state });
}

function withState({ expression }: CalculationLine, width: number): Reading {
  const reading = expression.cutTo(width);
  return expression.state === undefined ? reading : { ...reading, after: `${reading.after}   ${expression.state}` };
}

const safe = (text: string): string => visible(out.respell(text));

function writerFor(format: string, args: Arguments): CalculationWriter {
  if (format === 'latex') return latexWriter(args.has('standalone'));
  if (format === 'markdown') return markdownWriter(safe);
  const canMark = isatty(1) && !args.has('no-color') && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return textWriter((text) => (canMark && text ? `\x1b[1;4m${safe(text)}\x1b[0m` : safe(text)), safe);
}

export function calculate(args: Arguments): void {
  const [from, to] = rangeIn(args);
  const format = formatIn(args, 'calculate');
  const isFull = args.has('full');
  const width = Math.min(args.count('width') ?? (isFull ? FULL_WIDTH : USUAL_WIDTH), MAX_PRINTED_CHARACTERS);
  if (width < NARROWEST) throw usageError(`--width must be at least ${NARROWEST}`);
  const limits = limitsIn(args, Math.max(from + MOST_STEPS, to < Infinity ? to + 1 : 0));
  const { machine, timeline } = startRun(machineFor(readProgram(args), args, limits), limits.maxSteps);
  if (args.has('library') && !machine.calculating)
    throw usageError(`--library is for the haskell machine: the ${machine.name} machine shows every reduction`);
  // A narrower line is cut from the same reading, so that the lines are those of the debugger.
  const options = { showsLibrary: args.has('library'), width: Math.max(width, USUAL_WIDTH), isFull };
  const calculation = new Calculation(machine, timeline, options);

  const { config: first } = withProgress(timeline.at(from));
  requireReached(machine, from, first, timeline.haltAt(first));

  const writer = writerFor(format, args);
  let isEmpty = true;
  let left = args.has('to') || args.has('max-steps') ? Infinity : MOST_LINES;
  if (format !== 'json') out.lines(writer.opening);
  const last = withProgress(
    calculation.each(first, to, (line) => {
      showProgress('');
      isEmpty = false;
      const texts = format === 'json' ? [jsonOf(line, width)] : writer.line(line.by, withState(line, width));
      out.raw(`${texts.join('\n')}\n`);
      out.flush();
      return --left > 0;
    }),
  );
  if (format !== 'json') out.lines(writer.closing);
  const halt = timeline.haltAt(last);
  if (halt && halt.kind !== 'done') throw haltFailure(machine, last, halt);
  if (isEmpty)
    err.lines(['note: no line starts in that range; --from and --to count machine steps, which --format json gives']);
  if (!halt && left === 0)
    throw limitError({
      message: `the calculation was stopped after ${commas(MOST_LINES)} lines`,
      hint: `--from ${last.step} carries on; --to or --max-steps lifts this limit`,
    });
}
