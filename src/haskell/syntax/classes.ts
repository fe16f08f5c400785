import { recurse } from '../../base/recursion.ts';
import { programError } from '../../source/diagnostic.ts';
import { capitalised } from './data.ts';
import type { DeclarationParser } from './declaration.ts';
import type { LayoutReader } from './layout.ts';
import { acceptName } from './operators.ts';
import type { ClassDeclaration, Declaration, InstanceDeclaration, Type, ValueDeclaration } from './tree.ts';
import { TypeParser } from './type.ts';

// Classes, instances, and the rarer declarations.

function members(reader: LayoutReader, declarations: DeclarationParser, form: string): ValueDeclaration[] {
  const found: ValueDeclaration[] = [];
  if (reader.atEnd || reader.at(';')) return found;
  if (!reader.accept('where')) throw reader.unexpected('`where`', { hint: `the form is \`${form}\`` });
  recurse(
    reader.items(function* member() {
      const first = reader.peek();
      if (reader.at('type') || reader.at('data')) throw reader.setting.refusal('TypeFamilies', first);
      if (first.text === 'default') reader.setting.refuseIfAllowed('DefaultSignatures', first);
      found.push(yield* declarations.declaration(false));
    }),
  );
  return found;
}

export function readClass(reader: LayoutReader, declarations: DeclarationParser): ClassDeclaration {
  const { setting } = reader;
  const keyword = reader.next();
  const types = new TypeParser(reader);
  const variables = (): string[] => types.variables().map(({ name }) => name);
  const context = types.context();
  const name = capitalised('a class', reader);
  const params = variables();
  const form = 'class Shape a where';
  // Without the `where`, the first method's name is read as one more variable.
  if (params.length > 1 && (reader.at('::') || reader.at(',')))
    throw programError({
      message: 'this class needs `where` before its methods',
      span: name.span,
      hint: `the form is \`${form}\``,
    });
  if (params.length > 1 && !setting.isLibrary) throw setting.refusal('MultiParamTypeClasses', reader.since(name.span));
  if (params.length === 0 || /^[A-Z]/.test(params[0])) {
    const hint = `the form is \`${form}\``;
    throw programError({ message: 'a class needs a type variable', span: reader.since(name.span), hint });
  }
  const dependencies: ClassDeclaration['dependencies'][number][] = [];
  while (setting.isLibrary && reader.accept(dependencies.length === 0 ? '|' : ',')) {
    const from = variables();
    reader.expect('->', keyword, 'class C m s | m -> s');
    dependencies.push({ from, to: variables() });
  }
  const found = members(reader, declarations, form);
  return { kind: 'class', context, name, params, dependencies, members: found, span: reader.since(keyword) };
}

export function readInstance(reader: LayoutReader, declarations: DeclarationParser): InstanceDeclaration {
  const keyword = reader.next();
  const types = new TypeParser(reader);
  types.quantified();
  const context = types.context();
  const head = types.constraintOf(types.operand());
  types.refuseExtended();
  const found = members(reader, declarations, 'instance Show Colour where');
  return { kind: 'instance', context, head, members: found, span: reader.since(keyword) };
}

/** `default (Int, Double)`, if that is next. */
export function acceptDefault(reader: LayoutReader): Declaration | undefined {
  if (reader.peek().text !== 'default' || reader.peek(1).text !== '(') return undefined;
  if (reader.setting.dialect !== 'haskell' && !/^[A-Z]/.test(reader.peek(2).text)) return undefined;
  return reader.tentatively(() => {
    const keyword = reader.next();
    const open = reader.enter();
    const types: Type[] = [];
    while (reader.hasMore(types, ')')) types.push(new TypeParser(reader).type());
    reader.close(open);
    return reader.atEnd || reader.at(';') ? { kind: 'default', types, span: reader.since(keyword) } : undefined;
  });
}

/** `foreign import prim name :: type`, if that is next. */
export function acceptForeign(reader: LayoutReader): Declaration | undefined {
  const keyword = reader.peek();
  const isForeign =
    reader.peek(1).text === 'import' || (reader.peek(1).text === 'export' && reader.peek(2).text === 'ccall');
  if (keyword.text !== 'foreign' || !isForeign) return undefined;
  if (!reader.setting.isLibrary || reader.peek(2).text !== 'prim')
    throw reader.setting.refusal('ForeignFunctionInterface', keyword);
  reader.position += 3;
  const name = acceptName(reader);
  if (!name) throw reader.unexpected('a name');
  reader.expect('::', keyword, 'foreign import prim name :: type');
  return { kind: 'primitive', name, signature: new TypeParser(reader).signature(), span: reader.since(keyword) };
}
