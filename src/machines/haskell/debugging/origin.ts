import { quoted } from '../../../base/text.ts';
import { preorder } from '../../../base/tree.ts';
import { bareName } from '../../../haskell/core/globals.ts';
import { subexpressions } from '../../../haskell/core/parts.ts';
import { NO_FLOOR } from '../../machine.ts';
import type { Origin, Trail } from '../../readings.ts';
import { Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { Action, type Call, callAt, Data, elementsOf, type Ref, ready, Scalar, type Site, Thunk } from '../values.ts';
import { ownerAt } from './call-tree.ts';
import { askingPlace, shownPlace } from './frames.ts';
import { variablesAt } from './in-scope.ts';
import { handsValue } from './parts.ts';
import type { Recall } from './recall.ts';

type Way = Trail<HaskellConfig>;

const at = (step: number, back: Way['back'] = () => undefined, account?: Way['account']): Way => ({
  step,
  sites: [],
  floor: NO_FLOOR,
  back,
  account,
});

/** The library's functions that only spell out a value, each with the place of that among its arguments. */
const SPELLS = new Map([
  ['show', 0],
  ['shows', 0],
  ['showsPrec', 1],
  ['showList', 0],
  ['showListWith', 1],
  ['showListWith.after', 0],
  ['showApplied', 2],
  ['showFloating', 2],
  ['showLitChar', 0],
  ['integerDigits', 0],
  ['doubleDigits', 0],
  ['floatDigits10', 0],
  ['intToInteger', 0],
]);

/** How many library calls to look through for one of those. A long way leads to one only from a piece of text. */
const CLIMB = { text: 64, other: 2 };

function spelledBy({ routine, args }: Call): Ref | undefined {
  const { expr, scope, name } = routine;
  const own = expr?.kind === 'primitive' ? expr.name : scope ? `${bareName(scope.definition)}.${name}` : name;
  return args[SPELLS.get(own) ?? -1];
}

const isText = (ref: Ref): boolean =>
  ref instanceof Scalar ? ref.sort === 'Char' : ref instanceof Data && ref.con.type === '[]' && ref.fields.length > 0;

const byLibrary = (subject: string): string => `A library function, called here, computes the value of ${subject}.`;

/** A function that is defined with no parameters has a place in the text only once it has been entered. */
const toLibrary = ({ step, node }: Site): Way =>
  at(step, (asking) => (asking.node === node ? undefined : at(step + 1, undefined, byLibrary)), byLibrary);

/** Follows values back to the equations of the program's own that made them. */
export class Origins {
  constructor(private readonly recall: Recall) {}

  /** `ifWritten` says where to look instead if it is a character that stands in the program's text. */
  of(config: HaskellConfig, held: Ref, ifWritten?: () => Way): Way {
    const found = this.recall.held(config, held);
    const ref = ready(found) ?? found;
    const putOff = (subject: string): string => `The next step puts off ${subject}, which is not evaluated yet.`;
    const [isChar, climb] = [ref instanceof Scalar && ref.sort === 'Char', isText(ref) ? CLIMB.text : CLIMB.other];
    return at(
      ref.born,
      (making) => {
        if (making.node.scope.isOwn) return isChar ? ifWritten?.() : undefined;
        return this.outOfLibrary(making, climb, callAt(making).site, ifWritten);
      },
      ref instanceof Thunk ? putOff : undefined,
    );
  }

  /** What `show` makes comes from the value that it shows, and anything else from the place that called the library. */
  private outOfLibrary(
    config: HaskellConfig,
    climb: number,
    site: Site | undefined,
    ifWritten?: () => Way,
  ): Way | undefined {
    const call = callAt(config);
    const spelled = spelledBy(call);
    if (spelled) return this.of(config, spelled, ifWritten);
    if (site === undefined) return this.neededFrom(config);
    if (climb === 0 || call.step - 1 <= site.step) return toLibrary(site);
    return at(call.step - 1, (calling) => this.outOfLibrary(calling, climb - 1, site, ifWritten));
  }

  /** A library's constant has no caller, so it is the step before the run last left the program's own text. */
  private neededFrom(config: HaskellConfig): Way | undefined {
    const { node } = askingPlace(config);
    const search: Way = {
      sites: [node.site],
      floor: NO_FLOOR,
      back: (earlier) => (earlier.node === node ? undefined : search),
      account: byLibrary,
    };
    return node.scope.isOwn ? search : undefined;
  }

  /** The character at this place in all that has been written. */
  ofWritten(config: HaskellConfig, offset: number, ifWritten?: () => Way): Way {
    const between = (low: number, high: number): Way => {
      if (high - low <= 1) return at(low, (writing) => this.writtenBy(writing, offset, ifWritten));
      const middle = Math.floor((low + high) / 2);
      return at(middle, ({ written }) => (written > offset ? between(low, middle) : between(middle, high)));
    };
    return between(0, config.step);
  }

  private writtenBy(config: HaskellConfig, offset: number, ifWritten?: () => Way): Way | undefined {
    config.version.visit();
    const call = config.form !== Form.Retry && config.value instanceof Action ? config.value.call : callAt(config);
    let end = config.written;
    // `trace` has only its text, and the others have a stream first.
    if (/^(writeEvaluated|traceText)$/.test(call.routine.name))
      for (const element of elementsOf(call.args[call.args.length - 1])) {
        end += Number((ready(element) as Scalar).value) > 0xffff ? 2 : 1;
        if (end > offset) return this.of(config, element, ifWritten);
      }
    return call.site && toLibrary(call.site);
  }

  /** One step further back from here: to an operand, or a variable that the next step uses, or else the call. */
  further(config: HaskellConfig): Origin<HaskellConfig> | undefined {
    config.version.visit();
    const { form, value, held } = config;
    const operands =
      form === Form.Right ? [held as Ref, value] : handsValue(config) && !config.halt?.exitCode ? [value] : [];
    const latest = operands.filter((ref) => ref && ref.born >= 0).at(-1);
    const subject =
      form === Form.Left || form === Form.Right ? 'an operand' : form === Form.Finish ? 'the result' : 'this';
    if (latest && !(latest instanceof Action)) return { trail: this.of(config, latest), subject };
    const place = shownPlace(config);
    const variables = new Map(Array.from(variablesAt(place), ({ binder, ref }) => [binder, ref]));
    const hasValue = (ref: Ref | undefined): ref is Ref => {
      const found = ref && ready(this.recall.held(config, ref));
      return found instanceof Scalar || found instanceof Data;
    };
    for (const part of preorder(place.node.expr, subexpressions)) {
      const ref = part.kind === 'local' ? variables.get(part.binder) : undefined;
      if (part.kind === 'local' && hasValue(ref))
        return { trail: this.of(config, ref), subject: quoted(part.binder.name) };
    }
    const index = place.node.scope.toCall === 0 ? callAt(place).args.findIndex(hasValue) : -1;
    if (index >= 0) return { trail: this.of(config, callAt(place).args[index]), subject: `argument ${index + 1}` };
    const call = ownerAt(config);
    if (call <= 0) return undefined;
    const account = (): string => 'That used no earlier value. The next step makes the call that it was part of.';
    const outside: Way['back'] = (calling) => {
      const site = calling.node.scope.isOwn ? undefined : callAt(calling).site;
      return site && at(site.step, undefined, account);
    };
    return { trail: at(call - 1, outside, account), subject: 'this call' };
  }
}
