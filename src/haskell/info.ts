import { basename } from 'node:path';
import { caught, Failure } from '../source/diagnostic.ts';
import { lineOf, wholeOf } from '../source/source.ts';
import type { ConstructorInfo, Instance } from './core/entities.ts';
import { bareName, type Global, infixForm, isOwn, prefixForm, tupleSize } from './core/globals.ts';
import { spine, splitArrows, type Type } from './core/type.ts';
import type { Space } from './names/scope.ts';
import type { HaskellProgram } from './program.ts';
import { showScheme, TypePrinter, variableName } from './types/print.ts';

// What GHCi's `:info` says.

const QUALIFIED = /^(?:((?:\p{Lu}[\p{L}\d_']*\.)*\p{Lu}[\p{L}\d_']*)\.(?=.))?(.*)$/u;

/** What a name such as `foldr`, `+` or `Map.insert` means at the prompt. A module's own name reaches all that it declares. */
export function globalNamed(program: HaskellProgram, written: string, space: Space): Global | undefined {
  const [, qualifier, name] = QUALIFIED.exec(written) ?? [];
  const { main, units, source } = program;
  const declared = units.find(({ scope }) => scope.moduleName === qualifier);
  if (declared?.[space].has(declared.global(name))) return declared.global(name);
  const wanted = { name, qualifier, span: wholeOf(source) };
  const global = caught(() =>
    program.interactively(() => (space === 'values' ? main.scope.value(wanted) : main.scope.type(wanted))),
  );
  return global instanceof Failure ? undefined : global;
}

function homeOf(program: HaskellProgram, global: Global, space: Space): string {
  const span = program.unitOf(global)?.placeOf(space, bareName(global));
  if (span) return `defined at ${basename(span.source.name)}:${lineOf(span)}`;
  const { modules } = program.entities;
  const exports = (name: string): boolean => modules.get(name)?.exports[space].get(bareName(global)) === global;
  const module = ['Prelude', ...program.main.imports, ...modules.keys()].find(exports);
  return module === undefined ? 'built in' : `from ${module === 'Prelude' ? 'the Prelude' : module}`;
}

function valueLines(program: HaskellProgram, global: Global): string[] {
  const { scheme, fixity, problem, con, className, fieldOf } = program.entities.findValue(global) ?? {};
  const name = bareName(global);
  const role = con
    ? `a constructor of ${bareName(con.type)}, `
    : className
      ? `a method of class ${bareName(className)}, `
      : fieldOf && `a field of ${bareName(fieldOf)}, `;
  const keyword = fixity && ({ left: 'infixl', right: 'infixr' }[String(fixity.grouping)] ?? 'infix');
  return [
    scheme ? `${prefixForm(name)} :: ${showScheme(scheme)}` : prefixForm(name),
    `  -- ${role ?? ''}${homeOf(program, global, 'values')}`,
    ...(problem ? [`  -- it has an error: ${problem.message}`] : []),
    ...(fixity ? [`${keyword} ${fixity.precedence} ${infixForm(name)}`] : []),
  ];
}

function constructorText(program: HaskellProgram, con: ConstructorInfo, printer: TypePrinter): string {
  const [types] = splitArrows(program.entities.value(con.name).scheme?.type ?? 0);
  const name = bareName(con.name);
  const field = (type: Type, place: number): string =>
    con.strict?.includes(place)
      ? `!${printer.type(type, 2)}`
      : printer.type(type, { record: 0, infix: 1, prefix: 2 }[con.style]);
  const fields = types.map(field);
  if (name.startsWith('(')) return `(${fields.join(', ')})`;
  if (con.style === 'infix') return fields.join(` ${infixForm(name)} `);
  if (!con.labels) return [prefixForm(name), ...fields].join(' ');
  return `${prefixForm(name)} {${con.labels.map((label, place) => `${prefixForm(bareName(label))} :: ${fields[place]}`).join(', ')}}`;
}

function declarationLines(program: HaskellProgram, global: Global): string[] {
  const { entities, main } = program;
  const { sort, params: written, body, superclasses = [], members } = entities.type(global);
  const params = written.map((param, place) => (param === '*' ? variableName(place) : param));
  const [printer, head] = [new TypePrinter(params), [prefixForm(bareName(global)), ...params].join(' ')];
  const home = `  -- ${homeOf(program, global, 'types')}`;
  if (sort === 'synonym')
    return [`type ${head} = ${global === 'Base String' ? '[Char]' : printer.type(body ?? 0)}`, home];
  if (sort === 'class') {
    const methods = members.flatMap((member) => {
      const { scheme } = entities.value(member);
      return scheme
        ? `  ${prefixForm(bareName(member))} :: ${showScheme({ ...scheme, context: scheme.context.slice(1) })}`
        : [];
    });
    return [`class ${printer.context(superclasses)}${head}${methods.length > 0 ? ' where' : ''}`, ...methods, home];
  }
  // A library's type may keep its constructors to itself.
  const cons = entities
    .constructorsOf(global)
    .filter(({ name }) => isOwn(name) || !name.includes(' ') || main.scope.spell(name));
  const alternatives = cons.map((con) => constructorText(program, con, printer)).join(' | ');
  return [`${cons[0]?.isNewtype ? 'newtype' : 'data'} ${head}${alternatives && ` = ${alternatives}`}`, home];
}

const LONGEST_LISTED_TUPLE = 3;

/** Those of a class, or for a type, that name nothing which the program cannot. Its own come first. */
function instanceLines({ entities, main }: HaskellProgram, global: Global): string[] {
  const visible = new Set([global, '[]', '->', ...main.scope.everything('types')]);
  const isVisible = (name: Global): boolean =>
    visible.has(name) || (tupleSize(name) ?? Infinity) <= LONGEST_LISTED_TUPLE;
  const namesIn = ({ head }: Instance): Global[] =>
    [head.className, ...head.args.map((arg) => spine(arg)[0])].filter((name) => typeof name === 'string');
  return [...entities.modules.values()]
    .sort((a, b) => Number(isOwn(b.name)) - Number(isOwn(a.name)))
    .flatMap(({ instances }) => instances)
    .filter((one) => namesIn(one).includes(global) && namesIn(one).every(isVisible))
    .map(({ variables, context, head }) => {
      const printer = new TypePrinter(variables);
      return `instance ${printer.context(context)}${printer.predicate(head)}`;
    });
}

/** Nothing if the name means nothing at the top of the program. It may be both a type and a constructor. */
export function infoAbout(program: HaskellProgram, name: string): string[] {
  const [type, value] = [globalNamed(program, name, 'types'), globalNamed(program, name, 'values')];
  const isType = type !== undefined && program.entities.findType(type) !== undefined;
  return [
    ...(isType ? [...declarationLines(program, type), ...instanceLines(program, type)] : []),
    ...(value && program.entities.findValue(value) ? valueLines(program, value) : []),
  ];
}
