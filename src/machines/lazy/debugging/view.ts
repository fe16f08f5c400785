import { take } from '../../../base/collections.ts';
import { type Line, toned } from '../../../base/styled.ts';
import { plural } from '../../../base/text.ts';
import { preorder } from '../../../base/tree.ts';
import { panel } from '../../debugging/panels.ts';
import { EVERY_DEPTH, NO_FLOOR } from '../../machine.ts';
import type { Trail } from '../../readings.ts';
import { itemsOf } from '../../stack.ts';
import type { FrameSummary, Panel, Row, View } from '../../view.ts';
import { framesOf, LazyConfig, type Visit, Waits } from '../config.ts';
import { BUSY, UNEVALUATED } from '../heap.ts';
import { match } from '../looking.ts';
import { type Applied, Form, isWhole, type Node, partsOf, type Ref, Thunk, type Whnf } from '../values.ts';
import { isNamed, nameOf, Terms } from './terms.ts';
import type { Variables } from './variables.ts';

const SHOWN_CODE = 160;
// The heap is searched this far from C, E and the top of S.
const NEAREST = { frames: 50, refs: 2_000, thunks: 100 };

/** The thunks that can be reached from here, nearest ones only, in the order in which they were made. */
export function reachable(config: LazyConfig): { thunks: Thunk[]; isCut: boolean } {
  const usedBy = (node: Node, env: Applied): Ref[] =>
    take(
      preorder(node, ({ parts }) => parts),
      NEAREST.refs,
    ).flatMap(({ form, index }) => (form === Form.Variable ? [env.argument(index)] : []));
  const frames = take(framesOf(config.stack), NEAREST.frames);
  const refs = new Set<Ref | undefined>([config.ref, ...partsOf(config.visit.env)]);
  for (const { waits, node, visit, held, more } of frames) {
    const waiting =
      held === undefined && waits !== Waits.Print ? node.parts.slice(1).flatMap((part) => usedBy(part, visit.env)) : [];
    for (const ref of [held, ...take(itemsOf(more), NEAREST.frames), ...waiting]) refs.add(ref);
  }
  const thunks: Thunk[] = [];
  for (const ref of refs) {
    if (thunks.length >= NEAREST.thunks || refs.size > NEAREST.refs) return { thunks: sorted(thunks), isCut: true };
    if (isNamed(ref)) thunks.push(ref);
    const content = ref instanceof Thunk ? config.heap.read(ref, config.step) : ref;
    if (content === undefined || content === BUSY) continue;
    if (content === UNEVALUATED) for (const part of usedBy((ref as Thunk).node, (ref as Thunk).env)) refs.add(part);
    else if (!isWhole(content)) for (const part of partsOf(content)) refs.add(part);
  }
  return { thunks: sorted(thunks), isCut: frames.at(-1)?.below !== null };
}

const sorted = (thunks: Thunk[]): Thunk[] => thunks.sort((a, b) => a.number - b.number);

export function stateOf(terms: Terms, thunk: Thunk): 'unevaluated' | 'being evaluated' | 'done' {
  const content = terms.contentOf(thunk);
  return content === UNEVALUATED ? 'unevaluated' : content === BUSY ? 'being evaluated' : 'done';
}

const madeTrail = ({ madeAt }: Thunk): Trail => ({ step: madeAt, sites: [], floor: NO_FLOOR, back: () => undefined });

/** What the next step takes from E, or out of a value. */
function fetchedBy({ node, ref, stack, visit, hasValue }: LazyConfig): unknown {
  if (ref === undefined) return node.form === Form.Variable ? visit.env.argument(node.index) : undefined;
  return hasValue && stack.waits === Waits.Match ? match(node.expr, ref as Whnf) : undefined;
}

/** Follows the value in C back through updates and look-ups, to the step that computed it. */
const VALUE_TRAIL: Trail<LazyConfig> = {
  sites: [],
  floor: EVERY_DEPTH,
  back(config) {
    const { stack, heap, step } = config;
    if (config.hasValue && stack.waits === Waits.Update) return VALUE_TRAIL;
    const moved = fetchedBy(config);
    if (!(moved instanceof Thunk)) return undefined;
    return isNamed(moved) ? { ...VALUE_TRAIL, step: heap.stepOfUpdate(moved, step) } : madeTrail(moved);
  },
};

/** The machine as an outer frame left it: at the term that it is waiting on. */
function frameOf(config: LazyConfig, number: number): LazyConfig {
  let { visit, node } = config;
  for (let count = 0; count < number && visit.below; count++) [node, visit] = [visit.from, visit.below];
  let { stack } = config;
  while (stack.visit.depth > visit.depth && stack.below) stack = stack.below;
  return number === 0
    ? config
    : new LazyConfig(config.step, node, undefined, visit, stack, config.heap, config.made, undefined, false);
}

export function controlText(config: LazyConfig, terms: Terms, shares: boolean): string {
  const { ref, node } = config;
  if (ref === undefined) return terms.text(node.expr);
  return `${config.hasValue ? 'value ' : shares ? '' : 'closure '}${terms.text(terms.of(ref))}`;
}

export function labelOf({ env, thunk }: Visit, config: LazyConfig, shares: boolean, limit: number): string {
  const terms = new Terms(config, shares, limit, true);
  if (!thunk?.number) return terms.ownWords(terms.of(env));
  return `${shares ? `forcing ${nameOf(thunk)} = ` : 'entering '}${terms.ownWords(terms.closed(thunk.node, env))}`;
}

export function lazyView(variables: Variables, shares: boolean): View<LazyConfig> {
  /** A thunk's name is followed by what it holds. */
  function refRow(config: LazyConfig, key: string, lead: string, ref: Ref): Row {
    const text = (limit: number): Line => {
      const [terms, resolved] = [false, true].map((resolves) => new Terms(config, shares, limit, resolves));
      const note = shares && isNamed(ref) ? [toned(`   ${resolved.ownWords(resolved.held(ref))}`, 'faint')] : [];
      return [toned(lead + terms.ownWords(terms.of(ref))), ...note];
    };
    return {
      key,
      text,
      trail: ref instanceof Thunk ? () => madeTrail(ref) : undefined,
      subject: () => (shares && isNamed(ref) ? nameOf(ref) : key),
    };
  }

  function* bindings(config: LazyConfig): Generator<Row> {
    const { env } = config.visit;
    const own = partsOf(env).map((ref, index): [string, Ref] => [env.fn.params[index].name, ref]);
    for (const [name, ref] of [...variables.patternVariables(config), ...own.reverse()])
      yield refRow(config, name, `${name} = `, ref);
  }

  function controlRow(config: LazyConfig): Row {
    const { ref } = config;
    let trail: Row['trail'];
    if (config.hasValue) trail = () => VALUE_TRAIL as Trail;
    else if (ref instanceof Thunk) trail = () => madeTrail(ref);
    return {
      key: 'C',
      flag: 'next',
      startsOpen: true,
      trail,
      text: (limit) => [toned(controlText(config, new Terms(config, shares, Math.min(limit, SHOWN_CODE)), shares))],
    };
  }

  function* stackRows(config: LazyConfig, previous?: LazyConfig): Generator<Row> {
    for (const frame of framesOf(config.stack)) {
      const { held, height } = frame;
      const isNew =
        frame === config.stack &&
        previous !== undefined &&
        height >= previous.stack.height &&
        frame.site !== previous.stack.site;
      yield {
        key: String(height),
        flag: isNew ? 'changed' : undefined,
        text: (limit) => [toned(new Terms(config, shares, limit).frameText(frame))],
        trail: held instanceof Thunk ? () => madeTrail(held) : undefined,
      };
    }
  }

  function* heapRows(config: LazyConfig, previous?: LazyConfig): Generator<Row> {
    const { thunks, isCut } = reachable(config);
    const updated = previous?.hasValue && previous.stack.waits === Waits.Update ? previous.stack.held : previous?.ref;
    for (const thunk of thunks) {
      const isChanged =
        previous !== undefined &&
        (thunk.madeAt === previous.step || (isNamed(updated) && nameOf(updated) === nameOf(thunk)));
      yield {
        key: nameOf(thunk),
        flag: isChanged ? 'changed' : undefined,
        trail: () => madeTrail(thunk),
        subject: () => nameOf(thunk),
        text(limit) {
          const state = stateOf(new Terms(config, true, 1), thunk);
          const terms = new Terms(config, true, Math.max(8, limit - nameOf(thunk).length - state.length - 6));
          return [toned(`${nameOf(thunk)} = ${terms.ownWords(terms.held(thunk))}`), toned(`  ${state}`, 'faint')];
        },
      };
    }
    if (isCut) yield { key: 'more', text: () => [toned('⋮ further ones are not shown', 'faint')] };
  }

  function* frames(config: LazyConfig): Generator<FrameSummary> {
    for (let visit: Visit | null = config.visit, { node } = config; visit; node = visit.from, visit = visit.below) {
      const shown: Visit = visit;
      yield {
        label: (limit) => labelOf(shown.thunk ? shown : shown.call, config, shares, limit),
        span: node.expr.span,
        isPart: !shown.thunk && shown.isPart,
      };
    }
  }

  function panels(config: LazyConfig, previous: LazyConfig | undefined, selected: LazyConfig): Panel[] {
    const before = selected === config ? previous : undefined;
    const heap = panel(
      'Heap',
      'H: the thunks that can be reached from here, each unevaluated, being evaluated or done',
      17,
      () => heapRows(config, previous),
    );
    return [
      {
        ...panel('Environment', 'E: what each variable stands for, evaluated or not', 1, () => bindings(selected)),
        band: 'source',
        empty: 'no variables',
      },
      panel('Code', 'C: the term to evaluate, a closure to enter, or a value for the top of the stack', 11, () => [
        controlRow(selected),
      ]),
      {
        ...panel('Stack', 'S: what waits for a value, which □ stands for; #t1 is a thunk to update', 12, () =>
          stackRows(selected, before),
        ),
        note: String(selected.stack.height + 1),
      },
      ...(shares ? [{ ...heap, isTable: true, note: `${plural(config.made, 'thunk')} made` }] : []),
    ];
  }

  return {
    depthName: 'depth',
    frames,
    frame: frameOf,
    bindings,
    *stack(config) {
      if (config.ref !== undefined) yield controlRow(config);
      yield* stackRows(config);
    },
    panels,
  };
}
