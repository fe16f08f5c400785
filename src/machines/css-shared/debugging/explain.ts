import { take } from '../../../base/collections.ts';
import type { Constant } from '../../../base/constant.ts';
import { printPhrase, showText } from '../../../imp/syntax/print.ts';
import { childrenOf, type Phrase } from '../../../imp/syntax/tree.ts';
import { itemsOf } from '../../stack.ts';
import type { CssConfig } from '../config.ts';
import type { Engine } from '../engine.ts';
import { Action, subjectOf } from '../site.ts';
import { read } from '../store.ts';

const BRIEF = 32;
const code = (phrase: Phrase): string => `\`${printPhrase(phrase, { limit: BRIEF })}\``;

/** What the next rule does. `after` is the next configuration, which has the result. */
export function explain(
  { head, stack, state }: CssConfig,
  after: CssConfig,
  { unfolding, showValue }: Engine<unknown>,
): string {
  const brief = (value: Constant | undefined): string => (value === undefined ? '?' : showValue(value, BRIEF));
  const [top, second] = take(itemsOf(stack), 2);
  const result = brief(after.stack?.top);
  const { phrase, role } = head;
  const subject = subjectOf(head);
  const parts = childrenOf(phrase);
  switch (head.action) {
    case Action.Push:
      return `push the constant ${result}`;
    case Action.Fetch:
      return `look up ${subject} in the state and push its value, ${result}`;
    case Action.Operator:
      return `pop ${brief(top)} and ${brief(second)}, and push ${brief(top)} ${subject} ${brief(second)}, which is ${result}`;
    case Action.Not:
      return `pop ${brief(top)} and push its negation, ${result}`;
    case Action.Skip:
      return role === 'exit' ? 'do nothing: the loop is over' : 'do nothing';
    case Action.Sto: {
      const old = read(state, head.slot);
      return `pop ${brief(top)} and store it in ${subject}, which ${old === undefined ? 'had no value' : `was ${brief(old)}`}`;
    }
    case Action.Br:
      if (phrase.kind === 'while')
        return `pop ${brief(top)} and ${top ? 'run the body, then the loop again' : 'leave the loop'}`;
      return `pop ${brief(top)} and go on with the ${top ? 'first code (then)' : 'second code (else)'}`;
    case Action.Loop:
      return `unfold the loop: test ${code(parts[0])}, then ${unfolding}`;
    case Action.Split:
      return `work out ${parts.map(code).reverse().join(', then ')}, then apply ${subject}`;
    case Action.Assign:
      return `work out ${code(parts[0])}, then store it in ${subject}`;
    case Action.Seq:
      return role === 'again'
        ? 'split the sequence: run the body, then the loop again'
        : `split the sequence: run ${code(parts[0])}, then the rest`;
    case Action.If:
      return `work out the test ${code(parts[0])}, then branch on it`;
    case Action.Read:
      return `take the next integer of the input and push it, ${result}`;
    case Action.Print:
      return phrase.kind === 'print-text'
        ? `print the line ${showText(phrase.text, BRIEF)}`
        : `pop ${brief(top)} and print it`;
    case Action.Output:
      return `work out ${code(parts[0])}, then print it`;
    case Action.End:
      return '';
  }
}
