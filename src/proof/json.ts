import { toJson } from '../base/text.ts';
import type { Derivation } from './derivation.ts';

/** The pieces of one JSON text. JSON.stringify would overflow the stack on a deep derivation. */
export function* derivationJson(root: Derivation): Generator<string> {
  const pending: (string | Derivation)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') yield next;
    else {
      yield `{"rule":${toJson(next.rule)},"judgement":${toJson(next.judgement())},"premises":[`;
      const pieces = next.premises.flatMap((premise, index) => (index > 0 ? [',', premise] : [premise]));
      pending.push(']}', ...pieces.reverse());
    }
  }
}
