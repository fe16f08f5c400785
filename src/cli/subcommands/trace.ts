import { MAX_PRINTED_CHARACTERS, PRINTED_STEPS } from '../../base/limits.ts';
import { toJson } from '../../base/text.ts';
import type { Transitions } from '../../machines/capabilities.ts';
import type { Machine } from '../../machines/machine.ts';
import { cellsOf, columnsOf } from '../../machines/written.ts';
import { usageError } from '../../source/diagnostic.ts';
import { slidesLatex } from '../../teaching/slides/latex.ts';
import { slidesText } from '../../teaching/slides/text.ts';
import { RULE_HEADING, type Step } from '../../teaching/steps.ts';
import { latexTable, markdownTable, textTable } from '../../teaching/tables.ts';
import type { Arguments } from '../arguments.ts';
import { EXIT, found } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { limitsIn, machineFor, readProgram } from '../load.ts';
import { out } from '../output.ts';
import { rangeIn, Stretch } from '../stretch.ts';
import { inFull } from './run.ts';

// A box takes a dozen lines, and has all of the dump.
const BOXED_STEPS = 2_000;

function jsonOf(machine: Machine, { config, rule }: Step, isFull: boolean): string {
  const remainder = isFull ? machine.dump?.remainder(config, MAX_PRINTED_CHARACTERS) : undefined;
  const rest = remainder && {
    inherited: remainder.inherited(),
    dump: remainder.dump().map(({ S, E, C }) => ({ S, E, C })),
  };
  return inFull([
    toJson({
      step: config.step,
      rule,
      ...((isFull && machine.inFull) || machine).fields(config, MAX_PRINTED_CHARACTERS),
      ...rest,
    }),
  ])[0];
}

/** `⟨S, s⟩ ⇒ …`, each beside the rule that led to it. */
function* sequence({ show }: Transitions, steps: Iterable<Step>, margin: string): Generator<string[]> {
  let by: string | undefined;
  for (const { config, rule } of steps) {
    const [text] = inFull([show(config, MAX_PRINTED_CHARACTERS)]);
    yield [String(config.step), by ?? '', by ? `⇒ ${text}` : margin + text];
    by = rule ?? undefined;
  }
}

function linesOf(machine: Machine, steps: Iterable<Step>, format: string, args: Arguments): Iterable<string> {
  const standalone = args.has('standalone');
  const [style, { transitions }] = [args.text('style'), machine];
  if (style === 'slides' && transitions)
    throw usageError('--style slides draws the boxes of a machine, and these rules have none', 'leave it out');
  if (style === 'slides')
    return format === 'latex' ? slidesLatex(machine, steps, standalone) : slidesText(machine, steps, out.glyphs);
  function* rows(): Generator<string[]> {
    for (const { config, rule } of steps)
      yield [String(config.step), rule ?? '-', ...inFull(Object.values(cellsOf(machine, config, args.has('full'))))];
  }
  const margin = format === 'text' ? ' '.repeat(out.respell('⇒ ').length) : '';
  const table =
    transitions && !style
      ? { headings: ['step', 'by', 'configuration'], rows: sequence(transitions, steps, margin) }
      : { headings: ['step', RULE_HEADING, ...columnsOf(machine)], rows: rows() };
  if (format === 'latex') return latexTable(table, standalone);
  return format === 'markdown' ? markdownTable(table) : textTable(table);
}

export function trace(args: Arguments): void {
  const range = rangeIn(args);
  const format = formatIn(args, 'trace');
  const isBoxed = args.text('style') === 'slides';
  if (isBoxed && format !== 'text' && format !== 'latex')
    throw usageError(`--style slides has no ${format} format`, 'choose text or latex');
  const limits = limitsIn(args, range[0] + (isBoxed ? BOXED_STEPS : PRINTED_STEPS));
  const machine = machineFor(readProgram(args), args, limits);
  const stretch = new Stretch(machine, range, limits.maxSteps);
  function* steps(): Generator<Step> {
    for (const step of stretch.steps) {
      if (stretch.failure) found(EXIT[stretch.failure.kind]);
      yield step;
    }
  }
  if (format === 'json') for (const step of steps()) out.raw(`${jsonOf(machine, step, args.has('full'))}\n`);
  else out.lines(linesOf(machine, steps(), format, args));
  out.flush();
  if (stretch.failure) throw stretch.failure;
}
