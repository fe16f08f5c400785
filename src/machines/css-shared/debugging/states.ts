import { take } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { preorder } from '../../../base/tree.ts';
import { widthOf } from '../../../base/width.ts';
import { showState } from '../../../imp/core/state.ts';
import { childrenOf, type Phrase } from '../../../imp/syntax/tree.ts';
import { bindingsOf, changedSlots, read, type Store } from '../store.ts';

const SEARCHED_PHRASES = 50;
const BRACKETS = '⟨, …⟩'.length;

function slotsIn(phrase: Phrase, locations: readonly string[]): number[] {
  return take(preorder(phrase, childrenOf), SEARCHED_PHRASES).flatMap((part) =>
    part.kind === 'location' || part.kind === 'assign'
      ? locations.indexOf((part.kind === 'assign' ? part.target : part).name)
      : [],
  );
}

function showSome(state: Store, slots: readonly number[], locations: readonly string[], room: number): string {
  const shown = slots.flatMap((slot) => {
    const value = read(state, slot);
    return value === undefined ? [] : `${locations[slot]} ↦ ${showConstant(value, room)}`;
  });
  return `⟨${[...shown, ...(slots.length < locations.length ? ['…'] : [])].join(', ')}⟩`;
}

/** One state. If it does not fit whole, it shows what has changed since `earlier` and then what the phrase uses. */
export function showLatest(
  phrase: Phrase,
  earlier: Store,
  state: Store,
  locations: readonly string[],
  room: number,
): string {
  const whole = showState(bindingsOf(state, locations), room);
  if (!whole.includes('…')) return whole;
  const slots = [
    ...new Set([
      ...take(changedSlots(earlier, state), room),
      ...slotsIn(phrase, locations),
      ...take(locations.keys(), room),
    ]),
  ];
  const textOf = (count: number): string => showSome(state, slots.slice(0, count), locations, Math.floor(room / 2));
  let count = 1;
  while (count < slots.length && widthOf(textOf(count + 1)) <= room) count++;
  return textOf(count);
}

/**
 * The states before and after a phrase, in about `total` characters for the two. If they do not fit whole, they show what the
 * phrase changed and then what it reads.
 */
export function showStates(
  phrase: Phrase,
  states: readonly Store[],
  locations: readonly string[],
  total: number,
): string[] {
  const room = Math.max(8, Math.floor(total / 2) - BRACKETS);
  const whole = states.map((state) => showState(bindingsOf(state, locations), room));
  if (!whole.some((text) => text.includes('…') || widthOf(text) > room + BRACKETS)) return whole;

  const changed = take(changedSlots(states[0], states[1] ?? states[0]), room);
  const slots = [...new Set([...changed, ...slotsIn(phrase, locations)])];
  const textOf = (state: Store, count: number): string => showSome(state, slots.slice(0, count), locations, room);
  /** How many locations fit, from `least` up. */
  const most = (least: number, lengthWith: (count: number) => number): number => {
    let count = least;
    while (count < slots.length && lengthWith(count + 1) <= (total * states.length) / 2) count++;
    return count;
  };
  const together = most(0, (count) => states.reduce((sum, state) => sum + widthOf(textOf(state, count)), 0));
  const wanted = changed.length || slots.length;
  if (states.length === 1 || together >= wanted) return states.map((state) => textOf(state, Math.max(1, together)));
  // There is room for only one to say much: the later if anything changed, and otherwise the earlier.
  const [full, brief] = changed.length > 0 ? states.toReversed() : states;
  const first = textOf(
    full,
    Math.min(
      wanted,
      most(1, (count) => widthOf(textOf(full, count)) + '⟨…⟩'.length),
    ),
  );
  const second = textOf(
    brief,
    most(0, (count) => widthOf(first + textOf(brief, count))),
  );
  return changed.length > 0 ? [second, first] : [first, second];
}
