export const EXIT = {
  done: 0,
  program: 1,
  usage: 2,
  stuck: 3,
  limit: 4,
  disagreement: 5,
  wrong: 6,
  internal: 70,
} as const;

export const EXIT_MEANINGS: Readonly<Record<keyof typeof EXIT, string>> = {
  done: 'done',
  program: 'a syntax or type error',
  usage: 'bad usage, an unreadable file or a failed batch command',
  stuck: 'the program got stuck',
  limit: 'a limit was reached',
  disagreement: '`check` found a disagreement',
  wrong: 'an answer was wrong, or a case failed',
  internal: 'a fault in secd-debug itself',
};

const WORST_FIRST: readonly number[] = [
  EXIT.disagreement,
  EXIT.usage,
  EXIT.program,
  EXIT.stuck,
  EXIT.limit,
  EXIT.wrong,
];

export const worstOf = (codes: readonly number[]): number =>
  WORST_FIRST.find((code) => codes.includes(code)) ?? EXIT.done;

/** Makes a failure count at once, in case the process ends early because its reader has gone. */
export function found(code: number): number {
  process.exitCode = worstOf([Number(process.exitCode ?? EXIT.done), code]);
  return code;
}
