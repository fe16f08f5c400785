import { quote } from '../../../fun/core/escapes.ts';
import { base } from '../../../haskell/core/globals.ts';
import { CHAR, known, spine, type Type } from '../../../haskell/core/type.ts';
import { Branch } from './cutting.ts';
import { type Binders, Naming } from './naming.ts';
import { nearest, type Sharing, sharingIn } from './sharing.ts';
import type { Spelling } from './spelling.ts';
import {
  APPLICATION,
  ATOM,
  at,
  atom,
  ELLIPSIS,
  isSlot,
  Name,
  OPEN,
  type Piece,
  passing,
  type Shape,
  type Slot,
  Term,
  termOf,
} from './term.ts';
import type { Typings } from './typing.ts';

// From this many characters on, `"four" ++ rest` reads better than `'f' : 'o' : 'u' : 'r' : rest`.
const SHORTEST_PREFIX = 4;
// A string can be cut after each piece of this size.
const STRING_PIECES = /(?:\\\d+|\\.|[^\\]){1,8}/gu;

interface Job {
  readonly slot: Slot;
  readonly branch: Branch;
  readonly around: Binders | undefined;
  /** Set where a named term is given its definition. */
  readonly isDefining?: boolean;
  /** Whether the form around it has a type that is settled. */
  readonly isInTyped?: boolean;
  /** Its type as the form around it has it, if there is a Char in that. */
  textual?: Type | undefined;
}

/** Writes a graph of terms out as a tree of text: brackets, the forms of lists, and a `let` for what is shared. */
export class Layout {
  readonly root = new Branch(undefined);
  redex: Branch | undefined;
  private readonly shown: ReadonlySet<Term>;
  private readonly sharing: Sharing;
  private readonly naming: Naming;
  private readonly jobs: Job[] = [];

  constructor(
    whole: Slot,
    width: number,
    private readonly spelling: Spelling,
    private readonly typings: Typings,
  ) {
    this.shown = nearest(whole.term, width);
    this.sharing = sharingIn(whole.term, this.shown);
    this.naming = new Naming((text) => spelling.isDeclared(text));
    this.writeLet();
    this.write([whole], this.root, undefined);
    for (const job of this.jobs) this.fill(job);
    this.naming.settle();
  }

  private writeLet(): void {
    const { defined, names } = this.sharing;
    if (defined.length === 0) return;
    this.root.parts.push('let ');
    let rest = this.inside(this.root);
    for (const [index, term] of defined.entries()) {
      const [own, name] = [this.inside(rest), names.get(term)];
      if (name && (!term.hasVariable || (!term.global && this.spelling.isOwn(name.text)))) this.naming.madeUp.add(name);
      if (name) this.write([name, ' = '], own, undefined);
      this.jobs.push({ slot: at(term), branch: this.inside(own), around: undefined, isDefining: true });
      if (index === defined.length - 1) break;
      rest.parts.push('; ');
      rest = this.inside(rest);
    }
    this.root.parts.push(' in ');
  }

  private inside(parent: Branch): Branch {
    const branch = new Branch(parent);
    parent.parts.push(branch);
    return branch;
  }

  /** The term that it stands for, as far as nothing on the way has a name or a mark. */
  private resolved(term: Term): Term {
    let found = term;
    while (this.isInPlace(found) && found.shape.is === 'alias') found = (found.shape.pieces[0] as Slot).term;
    return found;
  }

  private isInPlace(term: Term): boolean {
    return this.shown.has(term) && !term.isRedex && !this.sharing.names.has(term);
  }

  private write(pieces: readonly Piece[], branch: Branch, around: Binders | undefined, isInTyped = false): void {
    for (const piece of pieces) {
      if (piece instanceof Name) this.naming.note(piece, around);
      if (typeof piece === 'string' || piece instanceof Name) branch.parts.push(piece);
      else if (isSlot(piece)) this.jobs.push({ slot: piece, branch: this.inside(branch), around, isInTyped });
      else {
        const terms = pieces.filter(isSlot).map(({ term }) => term);
        const isTight = terms.every((term) => (piece.needsLiterals ? this.isLiteral(term) : this.isValue(term)));
        branch.parts.push(isTight ? piece.tight : piece.loose);
      }
    }
  }

  private isValue(term: Term): boolean {
    return this.resolved(term).sort === 'data';
  }

  private isLiteral(term: Term): boolean {
    const found = this.resolved(term);
    const [first] = this.isInPlace(found) ? found.shape.pieces : [];
    return typeof first === 'string' && /^[\d']/.test(first);
  }

  /** Follows a slot's aliases to a name, an ellipsis or a term to be written out. */
  private contentOf({ slot, isDefining }: Job): { content: Term | Name | string; isMarked: boolean } {
    let isMarked = false;
    for (let { term } = slot, mayBeNamed = !isDefining; ; mayBeNamed = true) {
      isMarked ||= term.isRedex;
      const content = (mayBeNamed && this.sharing.names.get(term)) || (this.shown.has(term) ? term : ELLIPSIS);
      if (content !== term || term.shape.is !== 'alias') return { content, isMarked };
      term = (term.shape.pieces[0] as Slot).term;
    }
  }

  private fill(job: Job): void {
    const { slot, branch, around } = job;
    const { content, isMarked } = this.contentOf(job);
    if (!(content instanceof Term) && slot.typing?.is !== 'wanted') {
      if (isMarked) this.redex ??= branch;
      this.write([content], branch, around);
      return;
    }
    const term = content instanceof Term ? content : termOf(atom(content));
    const { shape } = term;
    const list = shape.is === 'cell' || shape.text !== undefined ? this.listAt(term) : undefined;
    const [is, expected] = [slot.typing?.is, slot.typing?.type];
    const textual = slot.typing?.textual ?? job.textual;
    const element = list && textual !== undefined ? spine(textual)[1][0] : undefined;
    const isText = !list?.rest && (element === undefined ? list && expected === 'String' : known(element) === CHAR);
    const first = this.jobs.length;
    const isFixed = is === 'fixed' || (is === 'inherited' && job.isInTyped === true);
    const isWanted = is === 'wanted' && !shape.isTyped && !isText && content !== ELLIPSIS;
    const type = isWanted
      ? expected
      : isFixed
        ? undefined
        : (shape.type ?? (shape.isAmbiguous && is === 'free' ? expected : undefined));
    const level = list ? (list.rest ? 5 : ATOM) : shape.level;
    const needed = slot.written && slot.written.expr === shape.expr ? slot.written.level : slot.level;
    const isBracketed = type ? branch.parent !== this.root : level < needed;
    // An annotation after a lambda or an `if` would belong to its last part.
    const isInner = type !== undefined && level <= OPEN;
    if (isBracketed) branch.parts.push('(');
    if (isInner) branch.parts.push('(');
    const own = isMarked ? this.inside(branch) : branch;
    if (isMarked) this.redex ??= own;
    const inner = shape.binds?.length ? { names: shape.binds, outer: around } : around;
    const isTyped = isFixed || type !== undefined || shape.isTyped === true;
    if (list) this.writeList({ ...list, isText: isText || list.isText, isTyped }, own, around);
    else this.write((slot.isRestOfBlock && !type && shape.statements) || shape.pieces, own, inner, isTyped);
    if (textual !== undefined) this.passOn(textual, element, list?.rest, shape, this.jobs.slice(first));
    if (type) branch.parts.push(`${isInner ? ')' : ''} :: ${type}`);
    if (isBracketed) branch.parts.push(')');
  }

  /** Tells the parts of a form their types, so that an empty string among them is known for one. */
  private passOn(
    type: Type,
    element: Type | undefined,
    rest: Term | undefined,
    { applies }: Shape,
    jobs: readonly Job[],
  ): void {
    const { head, args = [] } = applies ?? {};
    const parts = typeof head === 'string' ? this.typings.textualParts(head, args.length, type) : undefined;
    for (const job of jobs) {
      const { term, typing } = job.slot;
      if (parts) job.textual = parts[args.indexOf(term)];
      else if (typing?.is === 'inherited') job.textual = element !== undefined && term !== rest ? element : type;
    }
  }

  private listAt(first: Term): List {
    const elements: Term[] = [];
    let term = first;
    for (; term.shape.is === 'cell'; ) {
      const [head, tail] = term.shape.pieces as Slot[];
      elements.push(head.term);
      term = this.resolved(tail.term);
      if (!this.shown.has(term) && term.sort === 'data') return { elements, isCut: true };
      if (!this.isInPlace(term)) return { elements, rest: term };
    }
    const { text } = term.shape;
    const isWhole = text !== undefined && (text === '' || elements.every((one) => this.characterOf(one)));
    return isWhole ? { elements, text, isText: term.shape.isTyped } : { elements, rest: term };
  }

  private characterOf(term: Term): string | undefined {
    const found = this.resolved(term);
    return found.sort === 'data' && !found.isRedex && !this.sharing.names.has(found)
      ? found.shape.character
      : undefined;
  }

  /** Each piece is inside the one before, so that the end of a list is the first part to be cut. */
  private chain(parts: readonly (readonly Piece[])[], first: Branch, around?: Binders, isTyped?: boolean): void {
    let branch = first;
    for (const [index, pieces] of parts.entries()) {
      if (index > 0) branch = this.inside(branch);
      this.write(pieces, branch, around, isTyped);
    }
  }

  private writeString(text: string, isCut: boolean, branch: Branch): void {
    const pieces = quote(text, '"', true).slice(1, -1).match(STRING_PIECES) ?? [];
    branch.parts.push('"');
    this.chain([...pieces.map((piece) => [piece]), ...(isCut ? [[ELLIPSIS]] : [])], branch, undefined);
    branch.parts.push('"');
  }

  private writeList(
    { elements, rest, text = '', isText, isTyped, isCut = false }: List,
    branch: Branch,
    around?: Binders,
  ): void {
    const characters = elements.map((element) => this.characterOf(element));
    const known = characters.includes(undefined) ? characters.indexOf(undefined) : characters.length;
    const start = characters.slice(0, known).join('');
    if (elements.length === 0 && text === '') branch.parts.push(isText ? '""' : '[]');
    else if (!rest && known === elements.length) this.writeString(start + text, isCut, branch);
    else if (!rest) {
      const comma = elements.every((element) => this.isValue(element)) ? ',' : ', ';
      const parts = elements.map((element, index) => [
        passing(element),
        index < elements.length - 1 || isCut ? comma : '',
      ]);
      branch.parts.push('[');
      this.chain(isCut ? [...parts, [ELLIPSIS]] : parts, branch, around, isTyped);
      branch.parts.push(']');
    } else {
      const isJoined = known >= SHORTEST_PREFIX;
      if (isJoined) this.writeString(start, false, this.inside(branch));
      if (isJoined) this.write([' ', this.spelling.ofBase('++').name, ' '], branch, around);
      const cells = elements.slice(isJoined ? known : 0).map((element) => [passing(element, APPLICATION), ' : ']);
      this.chain(
        [
          ...cells,
          [passing(rest, this.isCell(rest) || (cells.length === 0 && this.isJoining(rest)) ? OPEN : APPLICATION)],
        ],
        branch,
        around,
        isTyped,
      );
    }
  }

  private isJoining(term: Term): boolean {
    const found = term.isRedex ? this.resolved((term.shape.pieces[0] as Slot).term) : term;
    return this.shown.has(found) && found.shape.applies?.head === base('++');
  }

  /** Whether it is a marked `x : xs`, which needs no brackets after another `:`. */
  private isCell(term: Term): boolean {
    return term.isRedex && this.resolved((term.shape.pieces[0] as Slot).term).shape.is === 'cell';
  }
}

/** The cells of a list that can be written together. It has a `rest` unless it ends, or `isCut` among cells that exist. */
interface List {
  readonly elements: readonly Term[];
  readonly rest?: Term;
  readonly isCut?: boolean;
  /** The literal that it ends with. */
  readonly text?: string;
  /** Whether it is known to be a string, and whether its type is settled. */
  readonly isText?: boolean;
  readonly isTyped?: boolean;
}
