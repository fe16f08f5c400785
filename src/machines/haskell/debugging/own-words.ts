import { bareName, prefixForm } from '../../../haskell/core/globals.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { vocabularyOf } from '../../../haskell/syntax/words.ts';
import type { OwnWords } from '../../view.ts';
import type { HaskellConfig } from '../config.ts';
import { askingPlace, shownPlace, standingAt } from './frames.ts';
import { ValuePrinter } from './show.ts';

function outsideLibrary(config: HaskellConfig): HaskellConfig | undefined {
  const place = askingPlace(config);
  return place.node === config.node ? undefined : standingAt(config, place);
}

export function ownWordsOf({ entities, units, source, options }: HaskellProgram): OwnWords<HaskellConfig> {
  return {
    sources: [...new Set([source, ...units.map((unit) => unit.written.source)])],
    vocabularyOf,
    definitionAt(config) {
      const { span, scope } = shownPlace(config).node;
      return span.source === options.expression ? '' : prefixForm(bareName(scope.definition));
    },
    textAt(config, limit) {
      config.version.visit();
      return new ValuePrinter(entities, limit).code(config);
    },
    outsideLibrary,
  };
}
