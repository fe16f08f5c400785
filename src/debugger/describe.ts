import { basename } from 'node:path';
import { advised } from '../machines/run.ts';
import { Failure } from '../source/diagnostic.ts';
import { summarise } from '../source/report.ts';
import { lineOf, type Span } from '../source/source.ts';
import { describeBreakpoint } from './breaking/breakpoints.ts';
import { Evaluator } from './breaking/evaluator.ts';
import type { Hit } from './breaking/hits.ts';
import type { Session } from './session.ts';

export const shortPlace = (span: Span): string => `${basename(span.source.name)}:${lineOf(span)}`;

export function describeHit({ breakpoint, change, failure }: Hit): string {
  const detail = change ? `${change.old} → ${change.new}` : failure;
  return describeBreakpoint(breakpoint) + (detail ? `: ${detail}` : '');
}

const IDLE = 'this file has only definitions. `print EXPR` gives a value, and `eval EXPR` starts a run to step through';

/** What happens next: `label` is the rule's name, or the reason why there is none. */
export function outlook(
  { machine, screen, position: { config, halt } }: Session,
  limit: number,
): { label: string; text: string } {
  if (!halt) return { label: `next: ${machine.rule(config)}`, text: machine.explain(config) };
  if (halt.wantsInput && screen)
    return {
      label: 'input:',
      text: `the program is waiting for ${halt.wantsInput === 'line' ? 'a line' : 'an integer'}. Any move forwards asks for it`,
    };
  if (halt.kind !== 'done') {
    const choosing = (name: string): string => `\`${screen ? ':' : ''}machine ${name}\``;
    return { label: `${halt.kind}:`, text: summarise(advised(machine, halt, choosing)) };
  }
  if (machine.idle) return { label: 'nothing to run:', text: IDLE };
  const output = machine.building?.output(config, limit);
  if (output !== undefined) return { label: 'output:', text: output.trimEnd().split('\n').join(' ↵ ') };
  // A Haskell program's result is the lines that it printed, which have commas of their own.
  const between = machine.view.ownWords ? ' ↵ ' : ', ';
  const result =
    machine.readings.describeResult?.(config, limit) ?? machine.result(config, limit).slice(0, limit).join(between);
  if (halt.exitCode) return { label: `exit code ${halt.exitCode}:`, text: result || 'no output' };
  return { label: 'result:', text: result || (machine.reading ? 'no output' : 'the state is empty') };
}

/** `EXPR = value` for each displayed expression, in the selected frame. */
export function displayLines(session: Session, limit: number): string[] {
  const { machine, frame, displays } = session;
  const evaluator = new Evaluator(machine);
  return displays.map((text, index) => {
    try {
      const halt = evaluator.run(machine.inspector.prepare(session.expression(text), frame.config).start);
      return halt
        ? `${index + 1}: ${text} has no value (${halt.message})`
        : `${index + 1}: ${text} = ${machine.inspector.show(evaluator.value, limit)}`;
    } catch (error) {
      if (error instanceof Failure) return `${index + 1}: ${text} is out of scope`;
      throw error;
    }
  });
}

const TEXT_LIMIT = 2_000;

/** What a line-by-line front end prints after a move. */
export function describePosition(session: Session): string[] {
  const { machine, position } = session;
  const { config, stop, hits } = position;
  const reason = hits.length > 0 ? hits.map(describeHit).join('; ') : stop === 'step' ? '' : stop;
  const { label, text } = outlook(session, TEXT_LIMIT);
  return [
    `step ${config.step}, ${machine.view.depthName} ${config.depth}, ${shortPlace(machine.focus(config))}${reason && `: ${reason}`}`,
    `  ${label}${position.halt ? ' ' : '  '}${text}`,
    ...displayLines(session, TEXT_LIMIT).map((line) => `  ${line}`),
  ];
}
