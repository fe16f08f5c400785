import { type Diagnostic, type Failure, Findings, programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { isAllowed, missingExtension } from './extensions.ts';

/** `subset` is a `.hs` file that is read for the course's machines, and `fun` is Haskell's forms in a `.fun` file. */
export type Dialect = 'haskell' | 'subset' | 'fun';

/** What must be known of a whole file before any part of it can be parsed, and the warnings that parsing gives. */
export class Setting {
  readonly findings = new Findings();
  readonly pragmas = new Set<string>();
  /** The names that have a signature, at any depth. */
  readonly signed = new Set<string>();
  /** Whether the declaration that is being read has a fault that no extension explains. */
  isGarbled = false;
  private readonly warned = new Set<number | undefined>();

  constructor(
    readonly dialect: Dialect,
    readonly isLibrary: boolean,
    /** In a `.fun` file capitals mean nothing, so only these names are constructors in a pattern. */
    readonly constructors: Set<string>,
  ) {}

  /**
   * Stops at syntax that may be an extension's, if GHC would take it so. Otherwise it is left to be an ordinary slip. With
   * no pragma to say that the extension is meant, the text around it must also be `isPlausible`.
   */
  refuseIfAllowed(extension: string, span: Span, isPlausible = true): void {
    const isMeant = this.pragmas.has(extension) || (isPlausible && !this.isGarbled);
    if (this.dialect !== 'fun' && isMeant && isAllowed(extension, this.pragmas))
      throw programError(missingExtension(extension, span));
  }

  /** The error for syntax that can only be an extension's. */
  refusal(extension: string, span: Span): Failure {
    if (isAllowed(extension, this.pragmas)) return programError(missingExtension(extension, span));
    const hint = 'secd-debug does not have that extension either, so write this without it';
    return programError({ message: `GHC refuses this without the extension ${extension}`, span, hint });
  }

  /** Notes what we read though GHC does not. */
  tolerate(diagnostic: Diagnostic): void {
    const place = diagnostic.span?.start;
    if (this.dialect !== 'haskell' || this.isLibrary || this.warned.has(place)) return;
    this.warned.add(place);
    this.findings.warn(diagnostic);
  }

  /** Notes a use of an extension that we have. */
  use(extension: string, span: Span): void {
    if (this.pragmas.has(extension)) return;
    const hint = `start the file with \`{-# LANGUAGE ${extension} #-}\``;
    this.tolerate({ message: `GHC wants the extension ${extension} for this`, span, hint });
  }
}
