import { recurse } from '../../base/recursion.ts';
import { bareName, type Global, hiddenIn } from '../core/globals.ts';
import type { Binder, Binding } from '../core/tree.ts';
import { arityOf, IO, known, spine, Unknown } from '../core/type.ts';
import { gather, type Member } from '../names/groups.ts';
import type * as Written from '../syntax/tree.ts';
import { inferenceOrder } from '../types/infer.ts';
import type { Unit } from './unit.ts';

/** The functions and constants at the top of a module. */
export class Values {
  private readonly members = new Map<Global, Member>();
  private readonly globals = new Map<Binder, Global>();

  /** Brings their names into scope. */
  constructor(
    private readonly unit: Unit,
    declarations: readonly Written.ValueDeclaration[],
  ) {
    const late: Parameters<Unit['report']>[] = [];
    const setFixity = (name: string, fixity: Written.Fixity): boolean => {
      const info = unit.values.get(unit.global(name));
      if (info) info.fixity = fixity;
      return info !== undefined;
    };
    const members = gather(declarations, (problem, name) => late.push([problem, [unit.global(name)]]), setFixity);
    for (const [index, member] of members.entries()) {
      const { binder } = member;
      const global = binder.isHidden
        ? hiddenIn(unit.name, index, binder.name)
        : unit.declareValue(binder, { fixity: binder.fixity });
      if (binder.isHidden) unit.values.set(global, {});
      else if (unit.values.get(global)?.problem) continue;
      this.members.set(global, member);
      this.globals.set(binder, global);
      unit.checker.topLevel.set(global, binder);
    }
    for (const [problem, [global] = []] of late) {
      // A signature whose equations could not be read is no second error.
      if (unit.values.get(global)?.problem) continue;
      if (!unit.values.has(global) && problem.span)
        unit.declareValue({ name: bareName(global), span: problem.span }, {});
      unit.report(problem, [global]);
    }
  }

  private globalOf(binder: Binder): Global {
    return this.globals.get(binder) ?? binder.name;
  }

  private resolved(global: Global, member: Member): Binding[] {
    const { unit } = this;
    const { binder, signature } = member;
    const bindings: Binding[] = [];
    unit.attempt(binder.span, [global], () => {
      const resolver = unit.resolver();
      const whole = member.kind === 'part' ? this.globalOf(member.whole) : undefined;
      const body = resolver.bodyOf(member, whole ? { kind: 'global', name: whole, span: binder.span } : undefined);
      const mentions = whole ? new Set([whole]) : resolver.globals;
      unit.mentions.set(global, mentions);
      const uses = new Set([...mentions].flatMap((name) => this.members.get(name)?.binder ?? []));
      bindings.push({ binder, body, signature, uses });
    });
    return bindings;
  }

  check(): void {
    const { unit } = this;
    const { entities, checker } = unit;
    for (const [global, { binder, signature }] of this.members)
      if (signature)
        unit.attempt(signature.span, [global], () => {
          binder.scheme = checker.reader.scheme(signature, new Map()).scheme;
          entities.value(global).scheme = binder.scheme;
        });
    const bindings = [...this.members].flatMap(([global, member]) =>
      entities.value(global).problem ? [] : this.resolved(global, member),
    );
    for (const group of inferenceOrder(bindings)) {
      const owners = group.map(({ binder }) => this.globalOf(binder));
      const problem = unit.infer(group[0].binder.span, owners, () => recurse(checker.group(group)));
      for (const [index, { binder, body, signature, parameters = [] }] of group.entries()) {
        if (problem && !signature) binder.scheme = undefined;
        entities.value(owners[index]).scheme = binder.scheme;
        unit.define({ name: owners[index], parameters, body, span: binder.span });
      }
    }
    this.decideMain();
  }

  /** `main = return ()` is an action, though nothing in it says so. */
  private decideMain(): void {
    const { unit } = this;
    const main = this.members.get(unit.global('main'))?.binder;
    const [head, args] = spine(main?.scheme?.type ?? IO);
    if (main && known(head) instanceof Unknown && args.length === 1)
      unit.infer(main.span, [unit.global('main')], (checker) => checker.unifier.unify(head, IO));
  }
}

export function checkPrimitive(unit: Unit, { name, span }: Written.Name, signature: Written.Signature): void {
  const global = unit.global(name);
  unit.attempt(span, [global], () => {
    const { scheme } = unit.checker.reader.scheme(signature, new Map());
    unit.entities.value(global).scheme = scheme;
    unit.define({
      name: global,
      parameters: [],
      body: { kind: 'primitive', name, arity: arityOf(scheme.type), span },
      span,
    });
  });
}
