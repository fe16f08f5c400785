import type { Program } from '../machines/registry.ts';
import { failureIn } from '../source/diagnostic.ts';
import { reportAll } from '../source/report.ts';
import { lineOf, type Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { EXIT, found, worstOf } from './exit-codes.ts';
import { checkedProgram, programsIn, warn } from './load.ts';
import { err, out } from './output.ts';
import { sourceAt } from './prepare.ts';
import { timeoutIn, withinTime } from './timeout.ts';

/** Where a program is: its file, and its number if that holds several. These are the first keys of a JSON record. */
export interface Whose {
  readonly file: string;
  readonly program?: number;
}

/** The exit code of `action`. Its failure is reported, also as JSON if that is the format, and stops nothing else. */
function attempt(whose: Whose, args: Arguments, action: () => number): number {
  try {
    return found(action());
  } catch (error) {
    const { diagnostics, kind, message } = failureIn(error);
    found(EXIT[kind]);
    err.lines(reportAll(diagnostics));
    if (args.text('format') === 'json')
      out.json({ ...whose, outcome: kind === 'stuck' || kind === 'limit' ? kind : 'error', error: message });
    return EXIT[kind];
  }
}

/** Acts on each program of a file, going on past a bad one. Where there are several, each is first announced by its title. */
export function eachProgram(
  path: string | undefined,
  args: Arguments,
  announce: (title: string, source: Source) => void,
  act: (program: Program, whose: Whose) => number,
): number {
  const file = path ?? '--eval';
  const seconds = timeoutIn(args);
  const inTime = (action: () => number): number => (seconds === undefined ? action() : withinTime(seconds, action));
  return attempt({ file }, args, () => {
    const source = sourceAt(path);
    const { spans, warnings } = args.has('program') ? { spans: [], warnings: [] } : programsIn(source, args);
    warn(warnings);
    if (spans.length === 0) return inTime(() => act(checkedProgram(source, args), { file }));
    return worstOf(
      spans.map((span, index) => {
        const whose = { file, program: index + 1 };
        if (args.text('format') !== 'json') announce(`program ${whose.program}, line ${lineOf(span)}`, source);
        return attempt(whose, args, () => inTime(() => act(checkedProgram(source, args, whose.program), whose)));
      }),
    );
  });
}
