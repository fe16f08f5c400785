import { take } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { preorder } from '../../../base/tree.ts';
import { showState } from '../../../imp/core/state.ts';
import { childrenOf, type Phrase } from '../../../imp/syntax/tree.ts';
import { bindingsOf, changedSlots, read, type Store } from '../store.ts';

const SEARCHED_PHRASES = 50;

/**
 * The states before and after a phrase, in about `room` characters each. If they do not fit whole, they show what the
 * phrase changed and then what it reads.
 */
export function showStates(
  phrase: Phrase,
  states: readonly Store[],
  locations: readonly string[],
  room: number,
): string[] {
  const whole = states.map((state) => showState(bindingsOf(state, locations), room));
  if (!whole.some((text) => text.includes('…'))) return whole;

  const parts = take(preorder(phrase, childrenOf), SEARCHED_PHRASES);
  const named = parts.flatMap((part) =>
    part.kind === 'location' ? part.name : part.kind === 'assign' ? part.target.name : [],
  );
  const changed = take(changedSlots(states[0], states[1] ?? states[0]), room);
  const slots = [...new Set([...changed, ...named.map((name) => locations.indexOf(name))])];
  return states.map((state) => {
    const shown: string[] = [];
    for (const slot of slots) {
      const value = read(state, slot);
      if (value === undefined) continue;
      const binding = `${locations[slot]} ↦ ${showConstant(value, room)}`;
      if (shown.length > 0 && [...shown, binding].join(', ').length > room) break;
      shown.push(binding);
    }
    return `⟨${[...shown, '…'].join(', ')}⟩`;
  });
}
