import type { Application, Expr } from '../../../haskell/core/tree.ts';
import { Form, type Node } from '../code.ts';
import { isLost } from '../collect.ts';
import type { Frame, HaskellConfig, Held } from '../config.ts';
import type { Action, Asked, Call, Env, Ref, Thunk, Value } from '../values.ts';
import { contextOf } from './clauses.ts';
import { appliedTerm } from './forms.ts';
import { isReturning, isSame } from './owners.ts';
import { labelOf, partAt } from './pattern-parts.ts';
import { ProgressReader } from './progress.ts';
import { alias, at, atom, ELLIPSIS, marked, reaches, type Shape, Term, termOf } from './term.ts';

/** A frame, or the configuration whose value has just come back to one. */
interface Waiting {
  readonly node: Node;
  readonly env: Env;
  readonly held: Held;
}

/** The frames of one closed call, as far as they have been passed. */
interface Passage {
  readonly asked: Asked;
  /** The thunk that it is waiting for. Without one, the call itself is about to change. */
  readonly needs: Term | undefined;
  /** Unset if it has called the program's own code, for which its arguments have no place. */
  readonly canClose: boolean;
}

/** The frames that look at their environment again, and so have no use for the value that comes back. */
const RETRYING: readonly Form[] = [Form.Rematch, Form.Redraw, Form.Retry];

// A list is read a cell and an element at a time, so this finds the end of a list that fills the line.
const SEARCHED_PER_CHARACTER = 1;
// Most frames have no text: those of thunks, and those in a closed call. One that has takes as much as `f ()`.
const FRAMES_PER_CHARACTER = 2;
const SHORTEST_FRAME = 4;

const lazily = (read: () => Shape): Term => Object.assign(new Term(read), { isOnPath: true });

/** Reads a whole configuration: the control, and around it each frame of the stack. */
export class StackReader extends ProgressReader {
  private term!: Term;
  /** Set while `term` is a thunk that is being evaluated, and nothing is around it yet. */
  private isBare = false;
  /** The thunks on the stack, innermost first, less those that the printing of the result has made. */
  private readonly awaited: Term[] = [];
  private driver: Asked | undefined;
  private passage: Passage | undefined;
  /** How much more of the heap may be searched for thunks. */
  private searches = 4 * SEARCHED_PER_CHARACTER * this.style.width;
  /** Whether the redex is in the line. It is not if it only serves to print the result. */
  hasRedex = true;
  /** Whether the line goes out as far as the expression that the run began with. */
  isWhole = true;

  /** `subject` is the expression that the run began with, and `isFinished` says that no step is to come. */
  line(config: HaskellConfig, subject: Expr, isFinished: boolean): Term {
    const { owners, width } = this.style;
    if (config.step === 0) return this.code(subject, contextOf(config.node.scope, config.env));
    const driver = isReturning(config) ? owners.closedAround((config.value as Action).call) : undefined;
    if (config.form === Form.Run && driver && owners.isDriver(driver)) return this.ref(driver.args[0]);
    let frame = config.stack;
    const asked = owners.running(config);
    this.passage = asked && { asked, needs: undefined, canClose: true };
    if (config.form === Form.Update && !asked) {
      this.term = this.ref(config.value as Value);
      this.pass(config, Form.Update, config.stack);
    } else if (config.form >= Form.Bind && !isReturning(config)) {
      this.term = this.focus(config, Form.Run, isFinished);
      this.pass(config, config.form, config.stack);
    } else this.term = this.focus(config, config.form, isFinished);
    for (let left = FRAMES_PER_CHARACTER * width; frame && left > 0; frame = frame.below) {
      this.pass(frame, frame.waits, frame.below);
      left -= this.passage || this.isBare ? 1 : FRAMES_PER_CHARACTER * SHORTEST_FRAME;
    }
    if (frame) return this.elided(this.term);
    this.close();
    if (this.driver) return this.printed(this.driver);
    return this.term;
  }

  private focus(config: HaskellConfig, form: Form, isFinished: boolean): Term {
    const { node, env, value } = config;
    const constant = startedConstant(config);
    const head = constant && !this.passage ? this.headOfConstant(constant) : undefined;
    const isPart = node.progress !== undefined && 'rest' in node.progress && node.form !== Form.Yield;
    const result = (): Term =>
      isReturning(config) ? lazily(() => this.callOf((value as Action).call)) : this.ref(value as Value);
    const term = lazily(() => {
      if (head) return this.call(head, []);
      return form < Form.Update
        ? this.place(node, env, undefined, isPart)
        : this.around(config, form, result(), isPart);
    });
    const part = form === Form.Rematch ? partAt(config, this.constants) : undefined;
    this.opening = head ? constant : part?.subject;
    const definition = part && !labelOf(part, this.entities) ? this.variableOf(part).definition : undefined;
    if (definition) definition.isRedex = true;
    return isFinished || isPart || definition ? term : marked(term);
  }

  /** Nothing if the search had to give up. */
  private finds(root: Term, targets: readonly Term[]): boolean | undefined {
    const budget = Math.min(this.searches, SEARCHED_PER_CHARACTER * this.style.width);
    const looked = reaches(root, targets, budget);
    this.searches -= Math.min(looked ?? 0, budget);
    return looked === Infinity ? undefined : looked !== undefined;
  }

  /** Puts a frame around the term. */
  private pass(frame: Waiting, waits: Form, below: Frame | undefined): void {
    const asked = below || waits < Form.Run ? this.style.owners.ofFrame(frame, waits) : undefined;
    const thunk = waits === Form.Update ? (frame.held as Thunk) : undefined;
    if (this.passage && !isSame(asked, this.passage.asked)) this.close(thunk);
    if (asked && !this.passage && !thunk) this.passage = { asked, needs: this.term, canClose: this.isBare };
    const inner = this.term;
    if (thunk) {
      this.evaluating.set(thunk, inner);
      this.term = this.ref(thunk);
      this.term.isOnPath = true;
      if (!this.style.owners.isDriver(this.style.owners.ofThunk(thunk))) this.awaited.push(this.term);
    } else this.term = lazily(() => this.around(frame, waits, inner));
    if (RETRYING.includes(waits) && this.isBare && !this.passage) this.finds(this.term, [inner]);
    this.isBare = thunk !== undefined;
  }

  /** Shows the call in place of its frames, or `thunk` as it was made if it is some of the call's work that was put off. */
  private close(thunk?: Thunk): void {
    const { owners } = this.style;
    const { asked, needs, canClose } = this.passage ?? {};
    this.passage = undefined;
    if (owners.isDriver(asked)) this.driver = asked;
    if (!asked || asked === this.driver) return;
    const isLater = thunk?.env !== undefined && isSame(owners.ofThunk(thunk), asked);
    if (!canClose || (!isLater && asked.args.some(isLost))) return;
    const closed = lazily(() => (isLater ? this.place(thunk.node, thunk.env as Env) : this.request(asked)));
    if (!needs) this.term = marked(closed);
    else if (this.finds(closed, [needs])) this.term = closed;
  }

  /** The line is only what is being printed, with the thunks inside it that the printing waits for. */
  private printed({ args }: Asked): Term {
    const subject = args[args.length - 1];
    const whole = this.ref(subject);
    const outermost = this.awaited.at(-1);
    this.searches = Infinity;
    const isFound = outermost !== undefined && this.finds(whole, this.awaited);
    this.hasRedex = isFound || (outermost !== undefined && (isLost(subject) || isFound === undefined));
    return outermost && this.hasRedex && !isFound ? this.elided(outermost) : whole;
  }

  private elided(term: Term): Term {
    this.isWhole = false;
    return termOf(atom(`${ELLIPSIS} (`, at(term), `) ${ELLIPSIS}`));
  }

  private around({ node, env, held }: Waiting, waits: Form, hole: Term, marksOwnPart = false): Shape {
    switch (waits) {
      case Form.Arguments:
        return appliedTerm(hole, this.refs(held as readonly Ref[]));
      case Form.Branch:
      case Form.AfterSeq:
      case Form.Left:
        return this.place(node, env, hole, marksOwnPart);
      case Form.Right:
        return this.application(node.expr as Application, contextOf(node.scope, env), [this.ref(held as Ref), hole]);
      case Form.Rematch:
      case Form.Redraw:
      case Form.Retry:
        return this.place(node, env, undefined, marksOwnPart);
      case Form.Bind:
      case Form.Then:
      case Form.Catch:
        return this.callOf(env as Call, [hole, this.ref(held as Ref)]);
      default:
        return alias(hole);
    }
  }
}

/** The constant whose evaluation is just beginning. */
export function startedConstant({ form, node, stack }: HaskellConfig): Thunk | undefined {
  const thunk = stack?.waits === Form.Update ? (stack.held as Thunk) : undefined;
  return thunk?.id === -1 && thunk.node === node && form === node.form ? thunk : undefined;
}
