import type { Name } from '../../../fun/syntax/names.ts';
import { nameAt } from '../../../fun/syntax/names.ts';
import type { Span } from '../../../source/source.ts';

/** The prelude's meaning of a name, whatever the program declares. */
export const fromPrelude = (name: string, span: Span): Name => nameAt(`Prelude.${name}`, span);
