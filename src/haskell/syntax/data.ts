import { programError } from '../../source/diagnostic.ts';
import { isConstructorName } from '../spelling.ts';
import { startsKind } from './extensions.ts';
import type { LayoutReader } from './layout.ts';
import { acceptName, operatorAt, unqualified } from './operators.ts';
import type {
  Constraint,
  ConstructorDeclaration,
  DataDeclaration,
  Deriving,
  Name,
  SynonymDeclaration,
} from './tree.ts';
import { TypeParser } from './type.ts';

type DeclaredField = ConstructorDeclaration['fields'][number];

const DATA_FORM = 'data Tree a = Leaf | Node (Tree a) a (Tree a)';
const RECORD_FORM = 'the form is `data Point = Point { x :: Int, y :: Int }`';

export function capitalised(what: string, reader: LayoutReader): Name {
  const name = acceptName(reader);
  if (!name) throw reader.unexpected(`the name of ${what}`);
  if (isConstructorName(name.name)) return name;
  if (what !== 'a constructor') new TypeParser(reader).refuseExtended();
  throw programError({ message: `the name of ${what} starts with a capital`, span: name.span });
}

/** Reads `data`, `newtype` and `type`. */
export class DataParser {
  private readonly types: TypeParser;

  constructor(private readonly reader: LayoutReader) {
    this.types = new TypeParser(reader);
  }

  declaration(): DataDeclaration | SynonymDeclaration {
    const { reader, types } = this;
    const { setting } = reader;
    const keyword = reader.next();
    if (/^(family|instance|role)$/.test(reader.peek().text))
      throw setting.refusal(reader.peek().text === 'role' ? 'RoleAnnotations' : 'TypeFamilies', reader.peek());
    if (types.context().length > 0) setting.use('DatatypeContexts', reader.since(keyword));
    const name = capitalised('a type', reader);
    const params = this.parameters();
    if (reader.at('::'))
      setting.refuseIfAllowed(
        keyword.text === 'type' ? 'StandaloneKindSignatures' : 'KindSignatures',
        reader.peek(),
        startsKind(reader.peek(1)),
      );
    if (keyword.text === 'type') {
      reader.expect('=', keyword, 'type Name = [Char]');
      return { kind: 'synonym', name, params, body: types.type(), span: reader.since(keyword) };
    }
    if (reader.at('where'))
      setting.refuseIfAllowed(setting.pragmas.has('GADTs') ? 'GADTs' : 'GADTSyntax', reader.peek());
    const isNewtype = keyword.text === 'newtype';
    const constructors: ConstructorDeclaration[] = [];
    if (isNewtype || !(reader.atEnd || reader.at(';') || reader.at('deriving'))) {
      reader.expect('=', keyword, DATA_FORM);
      do constructors.push(this.alternative());
      while (reader.accept('|'));
    }
    if (isNewtype && (constructors.length > 1 || constructors[0].fields.length !== 1)) {
      const message = 'GHC wants a `newtype` to have one constructor, with one field';
      setting.tolerate({ message, span: name.span, hint: 'write `data`' });
    }
    const deriving: Deriving[] = [];
    while (reader.accept('deriving')) for (const derived of this.derived()) deriving.push(derived);
    const isOneField = constructors.length === 1 && constructors[0].fields.length === 1;
    const span = reader.since(keyword);
    return { kind: 'data', isNewtype: isNewtype && isOneField, name, params, constructors, deriving, span };
  }

  private parameters(): string[] {
    return this.types.variables().map(({ name, span }) => {
      if (isConstructorName(name))
        this.reader.setting.tolerate({
          message: 'GHC wants the parameter of a type to start with a small letter',
          span,
        });
      return name;
    });
  }

  private alternative(): ConstructorDeclaration {
    const { reader, types } = this;
    const first = reader.peek();
    if (types.atForall() || types.context().length > 0)
      throw reader.setting.refusal('ExistentialQuantification', first);
    const left = reader.tentatively(() => {
      const field = this.field(() => types.operand());
      return isConstructorName(operatorAt(reader)?.name.name ?? '') ? field : undefined;
    });
    const operator = left && operatorAt(reader);
    if (left && operator) {
      reader.position += operator.length;
      const fields = [left, this.field(() => types.operand())];
      return { name: operator.name, fields, style: 'infix', span: reader.since(first) };
    }
    const name = capitalised('a constructor', reader);
    if (reader.at('{')) return { name, fields: this.labelled(), style: 'record', span: reader.since(first) };
    const fields: DeclaredField[] = [];
    while (reader.at('!') || types.atArgument()) fields.push(this.field(() => types.argument()));
    return { name, fields, style: 'prefix', span: reader.since(first) };
  }

  private field(type: () => DeclaredField['type']): DeclaredField {
    return { isStrict: Boolean(this.reader.accept('!')), type: type() };
  }

  /** `{ a, b :: Int, c :: !Bool }` */
  private labelled(): DeclaredField[] {
    const { reader, types } = this;
    const open = reader.enter();
    const fields: DeclaredField[] = [];
    while (reader.hasMore(fields, '}')) {
      const labels: Name[] = [];
      do {
        const label = acceptName(reader);
        if (!label) reader.name('the name of a field', RECORD_FORM);
        else if (!isConstructorName(label.name)) labels.push(unqualified(label));
        else throw programError({ message: 'the name of a field starts with a small letter', span: label.span });
      } while (reader.accept(','));
      if (!reader.accept('::')) throw reader.unexpected('`::`', { hint: RECORD_FORM });
      const field = this.field(() => types.type());
      for (const label of labels) fields.push({ ...field, label });
    }
    reader.close(open, 'put `,` between the fields');
    return fields;
  }

  /** What follows one `deriving`. */
  private derived(): Deriving[] {
    const { reader, types } = this;
    if (reader.peek().text === 'anyclass') throw reader.setting.refusal('DeriveAnyClass', reader.peek());
    const isOfInside = !reader.acceptWord('stock') && reader.acceptWord('newtype');
    const classes: Constraint[] = [];
    const open = reader.at('(') ? reader.enter() : undefined;
    while (classes.length === 0 ? !reader.at(')') : open && reader.accept(',')) {
      if (reader.peek().kind !== 'name') reader.name('a class');
      classes.push(types.constraintOf(open ? types.operand() : types.argument()));
    }
    if (open) reader.close(open);
    if (reader.peek().text === 'via') throw reader.setting.refusal('DerivingVia', reader.peek());
    if (!open && reader.at(','))
      throw reader.unexpected('the end of the declaration', {
        hint: 'several classes need brackets: `deriving (Eq, Show)`',
      });
    return classes.map((one) =>
      isOfInside && /^(Show|Read)$/.test(one.className.name) ? { ...one, isOfInside } : one,
    );
  }
}
