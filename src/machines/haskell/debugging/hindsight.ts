import type { Entities } from '../../../haskell/core/entities.ts';
import type { Hindsight } from '../../hindsight.ts';
import { Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { TextualCalls } from './call-tree.ts';
import { chainAt } from './chain.ts';
import type { Origins } from './origin.ts';
import { originOfOutput, originOfText } from './output.ts';
import type { Ground } from './survey.ts';

export function haskellHindsight(ground: Ground, entities: Entities, origins: Origins): Hindsight<HaskellConfig> {
  return {
    calls: new TextualCalls(ground, entities),
    chain: (config, most) => chainAt(ground, entities, config, most),
    origin(config, argument) {
      const text = /^(["'])(.*)\1$/.exec(argument)?.[2];
      if (text !== undefined) return originOfText(origins, config, text);
      // At the end of a program, what there is to ask about is what it has printed.
      const isOver = config.halt?.kind === 'done' && config.form !== Form.Finish && config.written > 0;
      if (argument === 'output' || (argument === '' && isOver)) return originOfOutput(origins, config);
      return argument === '' ? origins.further(config) : undefined;
    },
  };
}
