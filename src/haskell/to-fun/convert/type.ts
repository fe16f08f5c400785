import { type Recursion, recurse } from '../../../base/recursion.ts';
import { quoted } from '../../../base/text.ts';
import { dataType, isSymbolic } from '../../../fun/core/data.ts';
import { namedType, type Signature, type TypeSyntax } from '../../../fun/syntax/types.ts';
import { programError } from '../../../source/diagnostic.ts';
import { fullName } from '../../syntax/operators.ts';
import type * as Haskell from '../../syntax/tree.ts';
import { spineOf } from '../../syntax/type.ts';
import { refusalOf } from '../syntax/refusals.ts';
import type { Constraint, TypeDeclaration } from '../syntax/types.ts';
import type { Fixities } from './fixities.ts';
import { nameFor, noRecords, refusal } from './words.ts';

const CLASSES = 'Eq Ord Show Read Enum Bounded Num Real Integral Foldable'.split(' ');
const DERIVABLE = 'Eq Ord Show Read Enum Bounded'.split(' ');

/** How many types `[]`, `->` or a tuple takes. */
function arityOf(name: string): number | undefined {
  if (name.startsWith('(,')) return name.length - 1;
  return name === '[]' ? 1 : name === '->' ? 2 : undefined;
}

/** `containers` are the variables that are constrained to be Foldable, and so stand for the list type. */
function* convert(type: Haskell.Type, containers: readonly string[]): Recursion<TypeSyntax> {
  const { span } = type;
  const { head, args: written } = spineOf(type);
  const args: TypeSyntax[] = [];
  for (const arg of written) args.push(yield convert(arg, containers));
  if (head.kind === 'named') {
    if (args.length < (arityOf(head.name.name) ?? 0)) throw refusal('this type', 'classes', span);
    return namedType(fullName(head.name), args, span);
  }
  if (args.length === 0) return head;
  if (containers.includes(head.name)) return namedType('[]', args, span);
  const hint = 'is a `->` missing? The name of a type starts with a capital';
  throw programError({ message: `the type variable ${quoted(head.name)} takes nothing after it`, span, hint });
}

const typeFor = (type: Haskell.Type, containers: readonly string[] = []): TypeSyntax =>
  recurse(convert(type, containers));

function constraintFor({ className: name, args: [subject, more], span }: Haskell.Constraint): Constraint {
  const className = fullName(name);
  if (subject?.kind !== 'variable' || more)
    throw programError({ message: 'a constraint is a class and one type variable', span, hint: 'as in `Eq a => …`' });
  if (CLASSES.includes(className)) return { className, variable: subject.name, span };
  const hint = 'the classes are Eq, Ord, Show, Enum, Num and Integral';
  throw programError(refusalOf(className, span) ?? { message: `there is no class ${quoted(className)}`, span, hint });
}

export function signatureFor({ quantified, context, type, span }: Haskell.Signature): Signature {
  if (quantified) throw refusal('`forall`', 'ScopedTypeVariables', span);
  const constraints = context.map(constraintFor);
  const containers = constraints.filter(({ className }) => className === 'Foldable').map(({ variable }) => variable);
  return { constraints, type: typeFor(type, containers), span };
}

function derivedClass({ className, args, span, isOfInside }: Haskell.Deriving, isEnumeration: boolean): string {
  const name = fullName(className);
  if (isOfInside && name === 'Show') throw refusal('`deriving newtype Show`', 'classes', span);
  if (!DERIVABLE.includes(name) || args.length > 0)
    throw programError({
      message: `${quoted(name)} cannot be derived`,
      span,
      hint: `choose from ${DERIVABLE.join(', ')}`,
    });
  if (name === 'Enum' && !isEnumeration)
    throw programError({ message: '`Enum` is only for a type whose constructors have no fields', span });
  return name;
}

export function typeDeclarationFor(
  declaration: Haskell.DataDeclaration | Haskell.SynonymDeclaration,
  fixities: Fixities,
): TypeDeclaration {
  const { name, span } = nameFor(declaration.name);
  const heading = { name, span, params: declaration.params, text: declaration.span };
  if (declaration.kind === 'synonym') return { kind: 'synonym', ...heading, body: typeFor(declaration.body) };
  if (declaration.constructors.length === 0) throw refusal(quoted(name), 'types with no constructors', span);
  const alternatives = declaration.constructors.map(({ name: own, fields, style }) => {
    if (style === 'record') throw noRecords(own.span);
    return { span: own.span, fields: fields.map(({ type }) => typeFor(type)) };
  });
  const constructors = declaration.constructors.map(({ name: own, fields, style }) => {
    const isInfix = style === 'infix' || isSymbolic(own.name) || fixities.declared.has(own.name);
    const precedence = isInfix && fields.length === 2 ? fixities.of(own).precedence : undefined;
    return { name: nameFor(own).name, arity: fields.length, precedence };
  });
  const isEnumeration = constructors.every(({ arity }) => arity === 0);
  const derives = declaration.deriving.map((derived) => derivedClass(derived, isEnumeration));
  return { kind: 'data', ...heading, type: dataType(name, constructors, derives), alternatives };
}
