import { quoted } from '../../../base/text.ts';
import { type Failure, type Findings, programError } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';

const hiding = (name: Token, outer: Span | undefined): Failure =>
  programError({
    message: `IMP has no nested scopes, so this ${quoted(name.text)} cannot hide the one ${outer ? 'outside' : 'that is given a starting value'}`,
    span: name,
    related: outer && { span: outer, label: 'the outer one' },
    hint: 'give one of them another name',
  });

/** IMP has one state. This finds the programs that would mean something else if each block had its own. */
export class Scopes {
  /** For each block that the reader is in, outermost first, the locations that it has declared. */
  private readonly blocks: { readonly names: Set<string>; readonly isLet: boolean }[] = [];
  /** Where each location that is in scope was declared, or first assigned if it never was. */
  private readonly inScope = new Map<string, Token>();
  /** The declarations whose blocks have ended. */
  private readonly ended = new Map<string, Token>();

  private readonly byLowerCase = new Map<string, Token>();

  /** `given` are the locations of the starting state, each with its place if that is in the file. */
  constructor(
    private readonly given: ReadonlyMap<string, Span | undefined>,
    private readonly findings: Findings,
  ) {}

  enter(isLet = false): void {
    this.blocks.push({ names: new Set(), isLet });
  }

  leave(): void {
    for (const name of this.blocks.pop()?.names ?? []) {
      const declared = this.inScope.get(name);
      if (declared) this.ended.set(name, declared);
      this.inScope.delete(name);
    }
  }

  /** A declaration with no value may stand for a location of the starting state, even in a `let`. */
  declare(name: Token, hasValue: boolean): void {
    const [outer, { names, isLet }] = [this.inScope.get(name.text), this.blocks[this.blocks.length - 1]];
    if (outer && !names.has(name.text)) throw hiding(name, outer);
    if (isLet && hasValue && this.given.has(name.text)) throw hiding(name, this.given.get(name.text));
    this.inScope.set(name.text, name);
    this.ended.delete(name.text);
    names.add(name.text);
    this.byLowerCase.set(name.text.toLowerCase(), name);
  }

  /** A location that is never declared belongs to the whole program. */
  noteAssigned(name: Token): void {
    if (this.inScope.has(name.text)) return;
    const declared = this.byLowerCase.get(name.text.toLowerCase());
    if (declared && declared.text !== name.text)
      this.findings.warn({
        message: `capitals count, so ${quoted(name.text)} and ${quoted(declared.text)} are two locations`,
        span: name,
        related: { span: declared, label: 'only this one is declared' },
        hint: 'spell them alike, or declare both',
      });
    this.inScope.set(name.text, name);
    this.blocks[0].names.add(name.text);
  }

  noteRead(name: Token): void {
    const declared = this.ended.get(name.text);
    if (!declared || (this.inScope.has(name.text) && !this.given.has(name.text))) return;
    this.ended.delete(name.text);
    this.findings.warn({
      message: `IMP has no nested scopes, so this ${quoted(name.text)} has the value that it had in the block`,
      span: name,
      related: { span: declared, label: 'the block that declares it has ended' },
      hint: 'if they are two locations, give one of them another name',
    });
  }
}
