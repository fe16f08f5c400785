import { PlainItems } from '../../../fun/syntax/items.ts';
import type { Module, Syntax } from '../../../fun/syntax/tree.ts';
import type { Source } from '../../../source/source.ts';
import type { Dialect, HaskellModule, Header } from './tree.ts';
import { childrenOf } from './tree.ts';
import type { TypeDeclaration } from './types.ts';

const noHeader = (): Header => ({ name: 'Main', qualifiers: new Set(['Prelude']), hidden: new Set() });

/** Even plain FUN is given this shape, as an expression typed into the debugger may have any of Haskell's forms. */
export function widened(
  module: Module,
  dialect: Dialect,
  header = noHeader(),
  types: readonly TypeDeclaration[] = [],
): HaskellModule {
  const { main, noMain } = module;
  const unit: Syntax = { kind: 'tuple', parts: [], span: main.body.span };
  return { ...module, dialect, header, types, main: noMain ? { ...main, body: unit } : main };
}

/** The top-level items of a file, which may also have a header, imports and declarations of types. */
export class Items extends PlainItems {
  readonly header = noHeader();
  readonly types: TypeDeclaration[] = [];

  protected override childrenOf(syntax: Syntax): readonly Syntax[] {
    return childrenOf(syntax);
  }

  protected override get isEmpty(): boolean {
    return super.isEmpty && this.types.length === 0;
  }

  toModule(source: Source, dialect: Dialect, expression: Syntax | undefined): HaskellModule {
    const lineFor = dialect === 'haskell' ? (example: string): string => `main = print (${example})` : undefined;
    return widened(this.module(source, expression, lineFor), dialect, this.header, this.types);
  }
}
