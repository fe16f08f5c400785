import { take } from '../../../base/collections.ts';
import { bareName, prefixForm } from '../../../haskell/core/globals.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { vocabularyOf } from '../../../haskell/syntax/words.ts';
import type { OwnWords } from '../../view.ts';
import { framesOf, type HaskellConfig } from '../config.ts';
import { callAt, type Place } from '../values.ts';
import { shownPlace } from './frames.ts';

// A library's constant was called from nowhere, so the stack is searched this far for whoever needs it.
const SEARCHED_FRAMES = 1_000;

const ownPlaceOf = (place: Place): Place | undefined => (place.node.scope.isOwn ? place : callAt(place).site);

function outsideLibrary(config: HaskellConfig): HaskellConfig | undefined {
  if (config.node.scope.isOwn) return undefined;
  const place = ownPlaceOf(config) ?? take(framesOf(config.stack), SEARCHED_FRAMES).map(ownPlaceOf).find(Boolean);
  if (!place) return undefined;
  const { node, env } = place;
  return { ...config, form: node.form, site: node.site, node, env, value: undefined, held: undefined };
}

export function ownWordsOf({ units, source, options }: HaskellProgram): OwnWords<HaskellConfig> {
  return {
    sources: [...new Set([source, ...units.map((unit) => unit.written.source)])],
    vocabularyOf,
    definitionAt(config) {
      const { span, scope } = shownPlace(config).node;
      return span.source === options.expression ? '' : prefixForm(bareName(scope.definition));
    },
    outsideLibrary,
  };
}
