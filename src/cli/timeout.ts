import { once } from '../base/collections.ts';
import type { Halt } from '../base/limits.ts';
import { quoted } from '../base/text.ts';
import { Failure, usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { showProgress } from './progress.ts';

// A timer cannot be set for much longer.
export const LONGEST_SECONDS = 1_000_000;

export function timeoutIn(args: Arguments): number | undefined {
  const text = args.text('timeout');
  if (text === undefined) return undefined;
  const seconds = /^(\d+\.?\d*|\.\d+)s?$/.test(text) ? Number.parseFloat(text) : 0;
  if (seconds === 0) throw usageError(`--timeout must be a number of seconds above 0, not ${quoted(text)}`);
  return seconds;
}

export const timeLimit = (seconds: number): Halt => ({
  kind: 'limit',
  message: `the time limit of ${seconds} second${seconds === 1 ? '' : 's'} was reached (raise it with --timeout)`,
});

export class OutOfTime extends Failure {
  constructor(seconds: number) {
    super('limit', [{ severity: 'limit', message: timeLimit(seconds).message }]);
  }
}

const watched = once(() => {
  const { createContext, Script } = require('node:vm') as typeof import('node:vm');
  return { script: new Script('action()'), context: createContext({}) };
});

/**
 * Ends `action` wherever it has got to, even within one multiplication. None of its `finally` blocks is then run, so what
 * it was changing must not be used again.
 */
export function withinTime<Result>(seconds: number, action: () => Result): Result {
  const { script, context } = watched();
  context.action = action;
  try {
    return script.runInContext(context, {
      timeout: Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000),
      displayErrors: false,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    showProgress('');
    throw new OutOfTime(seconds);
  }
}
