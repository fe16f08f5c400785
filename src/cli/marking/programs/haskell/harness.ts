import { bareName, type Global, globalIn, isOwn, moduleOf, ownModule } from '../../../../haskell/core/globals.ts';
import { compileUnit } from '../../../../haskell/modules/compile.ts';
import { Unit } from '../../../../haskell/modules/unit.ts';
import type { Space } from '../../../../haskell/names/scope.ts';
import type { HaskellProgram } from '../../../../haskell/program.ts';
import { isConstructorName } from '../../../../haskell/spelling.ts';
import type { Declaration, Name, Type } from '../../../../haskell/syntax/tree.ts';
import { leavesOf } from '../../../../haskell/types/unify.ts';
import { Failure, outcomeOf } from '../../../../source/diagnostic.ts';
import { notDefined } from '../subject.ts';
import { CASES_MODULE, CaseScope, type Meaning, meaningIn } from './scope.ts';

// The module that cases are read in. It is added to a student's program, and is seen by none of their modules.

const FOR_CASES = ['Data.Ratio'];
export const FOR_MODELS = ['Data.Ratio', 'Data.Array', 'Data.Complex', 'Test.QuickCheck'];

function unitIn(program: HaskellProgram, meaning: Meaning, like: Unit, declarations: readonly Declaration[]): Unit {
  const { entities, loader, main } = program;
  const written = { ...like.written, name: undefined, exports: undefined, imports: [], declarations };
  const unit = new Unit(ownModule(CASES_MODULE), [], written, new CaseScope(entities, meaning), entities, main.rename);
  unit.defaults = like.defaults;
  for (const [className, problem] of main.checker.excuses) unit.checker.excuses.set(className, problem);
  entities.add(unit);
  compileUnit(unit);
  loader.units.push(unit);
  return unit;
}

/** Where a name means what it does in the program itself. */
export const plainHarness = (program: HaskellProgram, libraries = FOR_CASES): Unit =>
  unitIn(program, meaningIn(program, libraries), program.main, []);

/** The same, but with the constructors of one of its modules, which it may have imported qualified or beside their namesakes. */
export function harnessPreferring(program: HaskellProgram, home: Unit): Unit {
  const usual = meaningIn(program, FOR_CASES);
  const meaning: Meaning = (space, name, locals) =>
    space === 'values' && home.values.get(home.global(name.name))?.con
      ? home.global(name.name)
      : usual(space, name, locals);
  return unitIn(program, meaning, program.main, []);
}

const isGenerating = (className: string): boolean => /^(Co)?Arbitrary$/.test(className);

const headOf = (type: Type): string | undefined =>
  type.kind === 'apply' ? headOf(type.fn) : type.kind === 'named' ? type.name.name : undefined;

/** Synonyms, and those types that are only for generating tests with, or that the export list leaves out. */
function lecturersTypes({ main }: HaskellProgram, own: ReadonlySet<string>): Set<string> {
  const { declarations, exports } = main.written;
  const typesIn = (name: Global) => leavesOf([main.values.get(name)?.scheme?.type ?? '()']);
  const written = [...main.checker.topLevel.keys()].filter((name) => !own.has(bareName(name)));
  const needed = new Set(written.flatMap(typesIn));
  for (const type of needed)
    for (const member of main.types.get(String(type))?.members ?? [])
      for (const next of typesIn(member)) needed.add(next);
  const generated = declarations.flatMap((one) =>
    one.kind === 'instance' && isGenerating(one.head.className.name) ? headOf(one.head.args[0]) : [],
  );
  const isLecturers = (name: string): boolean =>
    !needed.has(main.global(name)) && (generated.includes(name) || (!!exports && !main.exports.types.has(name)));
  return new Set(
    declarations.flatMap((one) =>
      one.kind === 'synonym' || (one.kind === 'data' && isLecturers(one.name.name)) ? one.name.name : [],
    ),
  );
}

function lecturersPart(one: Declaration, values: ReadonlySet<string>, types: ReadonlySet<string>): Declaration[] {
  switch (one.kind) {
    case 'equation':
      return values.has(one.name.name) ? [one] : [];
    case 'signature':
    case 'fixity': {
      const names = one.names.filter(({ name }) => values.has(name));
      return names.length > 0 ? [{ ...one, names }] : [];
    }
    case 'data':
    case 'synonym':
      return types.has(one.name.name) ? [one] : [];
    case 'instance':
      return isGenerating(one.head.className.name) || types.has(headOf(one.head.args[0]) ?? '') ? [one] : [];
    default:
      return [];
  }
}

/**
 * Where a name means what it does in the model, except that what students were to write is this student's. So they can
 * redefine neither a library's function nor the lecturer's properties and generators, whose names are `own`.
 */
export function modelHarness(program: HaskellProgram, model: HaskellProgram, own: ReadonlySet<string>): Unit {
  const { entities, loader, main } = program;
  const [inModel, inStudents] = [meaningIn(model, FOR_MODELS), meaningIn(program, [])];
  const types = lecturersTypes(model, own);
  const declarations = model.main.written.declarations.flatMap((one) => lecturersPart(one, own, types));
  const members = [...types].flatMap((name) => model.main.types.get(model.main.global(name))?.members ?? []);
  const lent = { values: new Set([...own, ...members.map(bareName)]), types };

  function students(space: Space, name: Name): Global {
    const found = outcomeOf(() => inStudents(space, { ...name, qualifier: undefined }));
    if (!(found instanceof Failure) && isOwn(found)) return found;
    // A student may use the Prelude's Maybe, say, where the model has its own.
    if (!(found instanceof Failure) && isConstructorName(name.name)) return found;
    if (found instanceof Failure && (found.diagnostics[0].span ?? name.span) !== name.span) throw found;
    throw notDefined(name.name, [...main[space].keys()].map(bareName));
  }

  const meaning: Meaning = (space, name, locals) => {
    const global = inModel(space, name, locals);
    const [module, bare] = [moduleOf(global), bareName(global)];
    if (module === model.main.name)
      return lent[space].has(bare) ? globalIn(ownModule(CASES_MODULE), bare) : students(space, name);
    if (!isOwn(global)) {
      if (module !== '') loader.library(module);
      return global;
    }
    // One of the lecturer's modules, of which a student may have a copy.
    if (loader.imported({ name: module.slice(1), span: name.span })[space].has(global)) return global;
    return students(space, name);
  };

  for (const name of model.entities.modules.keys()) if (!isOwn(name)) loader.library(name);
  if (declarations.some((one) => one.kind === 'instance' && isGenerating(one.head.className.name))) {
    const generated = new Set(declarations.flatMap((one) => (one.kind === 'instance' ? headOf(one.head.args[0]) : [])));
    for (const instance of program.units.flatMap(({ instances }) => instances)) {
      const { className, args } = instance.head;
      if (
        isGenerating(bareName(className)) &&
        generated.has(bareName(String(leavesOf(args).find((leaf) => typeof leaf === 'string'))))
      )
        entities.withdraw(instance);
    }
  }
  return unitIn(program, meaning, model.main, declarations);
}
