import type { Program } from '../machines/registry.ts';
import { failureIn } from '../source/diagnostic.ts';
import { reportAll } from '../source/report.ts';
import { lineOf, type Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { EXIT, found, worstOf } from './exit-codes.ts';
import { checkedProgram, programsIn, warn } from './load.ts';
import { err } from './output.ts';

/** The exit code of `action`. Its failure is reported, and stops nothing else. */
export function attempt(action: () => number): number {
  try {
    return found(action());
  } catch (error) {
    const { diagnostics, kind } = failureIn(error);
    err.lines(reportAll(diagnostics));
    return found(EXIT[kind]);
  }
}

/** Acts on each program of a file, going on past a bad one. Where there are several, each is first announced by its title. */
export function eachProgram(
  source: Source,
  args: Arguments,
  announce: (title: string) => void,
  act: (program: Program, isAnnounced: boolean) => number,
): number {
  const { spans, warnings } = args.has('program') ? { spans: [], warnings: [] } : programsIn(source, args);
  warn(warnings);
  if (spans.length === 0) return act(checkedProgram(source, args), false);
  return worstOf(
    spans.map((span, index) => {
      announce(`program ${index + 1}, line ${lineOf(span)}`);
      return attempt(() => act(checkedProgram(source, args, index + 1), true));
    }),
  );
}
