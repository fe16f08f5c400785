import { basename } from 'node:path';
import type { Limits } from '../../base/limits.ts';
import type { Expr } from '../../haskell/core/tree.ts';
import { Disk } from '../../haskell/disk.ts';
import type { HaskellProgram } from '../../haskell/program.ts';
import { wholeOf } from '../../source/source.ts';
import { Form, Routine } from './code.ts';
import { FIRST_SCHEDULE } from './collect.ts';
import { Frame, type HaskellConfig } from './config.ts';
import { debugCommand } from './counterexample.ts';
import { Version } from './heap.ts';
import { Linker, type Marks } from './linking/link.ts';
import { outermost } from './linking/scopes.ts';
import { Maker, NO_REFS } from './primitives/maker.ts';
import type { Setting } from './registers.ts';
import { rootCall } from './values.ts';
import { Input, Transcript } from './world.ts';

export function settingFor(program: HaskellProgram, { maxDepth }: Limits, marks: Marks): Setting {
  const { source, options, entities } = program;
  return {
    linker: new Linker(entities, marks),
    make: new Maker(entities),
    maxDepth,
    programName: basename(source.name),
    programArguments: options.programArguments ?? [],
    debugCommand: (found) => debugCommand(program, found),
  };
}

export function startOf(program: HaskellProgram, { linker }: Setting, entry = program.entry): HaskellConfig {
  const { main, entities, options, source } = program;
  const unit: Expr = { kind: 'constructor', name: '()', span: { ...wholeOf(source), end: 0 } };
  // As a constant, `main` would hold on to every action that it had run.
  const own = entry?.expr.kind === 'global' && !options.expression ? entities.definition(entry.expr.name) : undefined;
  const expr = own?.parameters.length === 0 ? own.body : (entry?.expr ?? unit);
  const node = linker.expression(expr, outermost(own?.name ?? main.global('main'), true, new Map()));
  const routine = new Routine(options.expression ? '' : 'main', 0, true, entry?.subject, undefined, () => node);
  const env = rootCall(routine, NO_REFS, 0);
  const world = {
    transcript: new Transcript(),
    input: new Input(options.input?.() ?? (() => null)),
    disk: new Disk(options.files, options.filesRead),
    taken: 0,
    serial: 0,
    files: new Map(),
  };
  return {
    step: 0,
    depth: 0,
    site: node.site,
    halt: undefined,
    costly: false,
    form: node.form,
    node,
    env,
    value: undefined,
    held: undefined,
    stack: new Frame(entry && entry.sort !== 'whole' ? Form.Run : Form.Finish, node, env, undefined, 0, undefined),
    version: new Version(),
    made: 0,
    sharedBelow: 0,
    world,
    written: 0,
    schedule: FIRST_SCHEDULE,
    asideFrom: undefined,
    lastRule: '',
  };
}
