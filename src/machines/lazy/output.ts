import { ACTION, outputOf, PUT, PUT_LINE, THEN } from '../../fun/core/action.ts';
import { ANY_SHAPE } from '../../fun/core/data.ts';
import { showValue } from '../../fun/core/print-value.ts';
import { haskellShow } from '../../fun/core/show.ts';
import { Cons, type List, textOfList, type Value } from '../../fun/core/value.ts';
import { type Frame, framesOf, type LazyConfig, Waits } from './config.ts';
import { Built, Pair } from './values.ts';

/** The elements that are whole, of the list whose cells are being evaluated from `frames[from]` on. */
function elementsFrom(frames: readonly Frame[], from: number): List {
  let end = from;
  while (frames[end]?.waits === Waits.Part && frames[end].held instanceof Pair && frames[end].more) end++;
  let list: List = null;
  for (let index = end - 1; index >= from; index--) list = new Cons(frames[index].more?.top as Value, list);
  return list;
}

/** A list as it is printed, without its closing bracket or quote. */
const opened = (list: List, text: string | undefined): string => (list && text ? text.slice(0, -1) : '');

/** The start of what `run` will print, as far as it is known: the elements of a list, or what an action has written. */
export function resultSoFar({ stack }: LazyConfig, limit: number): { text: string; isOutput: boolean } {
  const frames = [...framesOf(stack)].filter(({ waits }) => waits !== Waits.Update && waits !== Waits.Print).reverse();
  const conAt = (index: number) =>
    frames[index]?.waits === Waits.Part && frames[index].held instanceof Built ? frames[index].held.con : undefined;
  if (conAt(0)?.type !== ACTION) {
    const list = elementsFrom(frames, 0);
    return { text: opened(list, showValue(list, limit)), isOutput: false };
  }
  let [text, index] = ['', 0];
  for (; conAt(index) === THEN && text.length <= limit; index++) {
    const { more } = frames[index];
    if (more) text += outputOf(more.top as Value, limit);
  }
  if (conAt(index) !== PUT && conAt(index) !== PUT_LINE) return { text, isOutput: true };
  const { waits, node } = frames[index + 1] ?? frames[index];
  const show =
    waits === Waits.Builtin && node.expr.kind === 'builtin' && node.expr.name === 'show' ? node.expr : undefined;
  const list = elementsFrom(frames, index + (show ? 2 : 1));
  return {
    text:
      text + (show ? opened(list, haskellShow(list, show.shape ?? ANY_SHAPE, limit)) : (textOfList(list, limit) ?? '')),
    isOutput: true,
  };
}
