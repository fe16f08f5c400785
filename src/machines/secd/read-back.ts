import { termInOwnWords } from '../../fun/core/own-words.ts';
import { embed, substitute, subterms, type Term, withSubterms } from '../../fun/core/term.ts';
import type { Closure, Value } from '../../fun/core/value.ts';
import { aroundHole, HOLE, type Reading } from '../readings.ts';
import type { Stack } from '../stack.ts';
import { type Instruction, Op } from './code.ts';
import { framesOf, type SecdConfig } from './config.ts';
import { operandCount, waitingAround } from './context.ts';

// A tail call adds a frame but no text, so the frames need a bound of their own.
const FRAMES_PER_LEVEL = 16;

/**
 * The program that a configuration stands for: `focus` is the part that the next instruction belongs to. Only the
 * nearest `levels` of what surrounds it are built.
 */
export function readBackTerm(config: SecdConfig, levels = Infinity): { term: Term; focus: Term; elided: boolean } {
  let stack: Stack<Value> = config.stack;
  let args: Term[] = [];
  const enter = (env: Closure): void => {
    args = env.arguments().map((value) => embed(value, env.fn.span));
  };
  /** `expr` with its first `done` parts taken from the stack, and `running` after them. */
  const rebuild = (expr: Term, done: number, running?: Term): Term => {
    const parts = subterms(expr).map((part, index) =>
      index < done || (running && index === done) ? part : substitute(part, args),
    );
    for (let index = done - 1; index >= 0 && stack; index--, stack = stack.below)
      parts[index] = embed(stack.top, expr.span);
    if (running) parts[done] = running;
    return parts.length > 0 ? withSubterms(expr, parts) : { ...substitute(expr, args) };
  };

  const { code } = config;
  enter(config.env);
  const focus = code.op === Op.End ? embed(stack?.top ?? null, code.expr.span) : rebuild(code.expr, operandCount(code));
  let term = focus;
  let budget = levels;
  const surround = ({ expr, fn }: Instruction): void => {
    for (const waiting of waitingAround(expr, fn)) {
      if (--budget < 0) return;
      term = rebuild(waiting.expr, waiting.at, term);
    }
  };
  if (code.op !== Op.End) surround(code);
  for (const frame of framesOf(config.dump)) {
    budget -= 1 / FRAMES_PER_LEVEL;
    if (budget < 0) break;
    stack = frame.stack;
    enter(frame.env);
    surround(frame.call);
  }
  return { term, focus, elided: budget < 0 };
}

export function readBack(config: SecdConfig, limit: number): Reading {
  const levels = Math.ceil(limit / 4);
  const valueLimit = Math.max(24, Math.min(200, limit / 2));
  const { term, focus, elided } = readBackTerm(config, levels);
  const text = termInOwnWords(term, {
    limit: limit + levels * (valueLimit + 8),
    valueLimit,
    hole: { node: focus, text: HOLE },
  });
  return aroundHole(
    text,
    termInOwnWords(focus, { limit, valueLimit: term === focus ? limit : valueLimit }, term),
    elided,
  );
}
