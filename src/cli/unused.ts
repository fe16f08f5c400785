import { quoted } from '../base/text.ts';
import { aboutMachine } from '../machines/registry.ts';
import type { Diagnostic } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { FLAGS } from './flags.ts';

const SCREEN_FLAGS = ['plain', 'theme', 'no-mouse'];

/** Whether `derive` is to show one step of a machine, and not a big-step or a typing derivation. */
export function derivesOneStep(args: Arguments): boolean {
  const machine = args.text('machine');
  return machine !== undefined && aboutMachine(machine).hasTransitions === true && !args.has('typing');
}

/** Why a flag that is accepted would do nothing here. */
function whyIdle(name: string, args: Arguments): string | undefined {
  const { subcommand } = args;
  if (subcommand === 'completion') return 'on `completion`';
  if (name === 'machine' && ((subcommand === 'derive' && !derivesOneStep(args)) || args.has('core')))
    return 'here, as no machine is used';
  if (name.startsWith('max-') && (subcommand === 'compile' || args.has('typing'))) return 'here, as nothing is run';
  if (
    name === 'width' &&
    subcommand === 'derive' &&
    (args.has('standalone') || (args.text('format') ?? 'text') !== 'text')
  )
    return 'on this format';
  const without = ['batch', 'json', 'plain'].find((other) => other !== name && args.has(other));
  return without && SCREEN_FLAGS.includes(name) ? `with --${without}` : undefined;
}

/** A warning for each thing on the command line that is dropped. */
export function unusedIn(args: Arguments): Diagnostic[] {
  const messages = FLAGS.filter(({ name }) => args.has(name)).flatMap(({ name, repeats }) => {
    const why = whyIdle(name, args);
    if (why) return `--${name} has no effect ${why}`;
    const values = [...new Set(args.all(name))];
    const usesAll = repeats || (name === 'machine' && /^(check|compare)$/.test(args.subcommand));
    if (usesAll || values.length < 2) return [];
    return `--${name} is given more than once, and only the last is used: ${quoted(args.text(name) ?? '')}`;
  });
  return messages.map((message) => ({ severity: 'warning', message }));
}
