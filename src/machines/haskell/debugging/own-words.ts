import { quoted } from '../../../base/text.ts';
import { bareName, base, prefixForm } from '../../../haskell/core/globals.ts';
import { calleeOf } from '../../../haskell/core/parts.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { vocabularyOf } from '../../../haskell/syntax/words.ts';
import type { OwnWords } from '../../view.ts';
import type { HaskellConfig } from '../config.ts';
import { callAt } from '../values.ts';
import { askingPlace, shownPlace, standingAt } from './frames.ts';
import { subjectsOf } from './in-scope.ts';
import { ValuePrinter } from './show.ts';

function outsideLibrary(config: HaskellConfig): HaskellConfig | undefined {
  const place = askingPlace(config);
  return place.node === config.node ? undefined : standingAt(config, place);
}

function unmatched(config: HaskellConfig, printer: ValuePrinter): string | undefined {
  config.version.visit();
  const place = askingPlace(config);
  const { expr, scope } = place.node;
  if (calleeOf(expr) !== base('patternFail')) return undefined;
  if (!/: Non-exhaustive patterns in /.test(config.halt?.message ?? '')) return undefined;
  const { routine, args } = callAt(place);
  if (scope.toCall === 0 && routine.name !== '') return `no equation matches ${quoted(printer.call(routine, args))}`;
  const subjects = subjectsOf(place).map((ref) => printer.show(ref));
  return `no pattern here matches ${quoted(subjects.join(', '))}`;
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
    unmatched: (config, limit) => unmatched(config, new ValuePrinter(entities, limit)),
  };
}
