import type { Span } from '../../source/source.ts';

/** The place where a name is introduced. Two binders with one name are still two things. */
export interface Binder {
  readonly name: string;
  readonly span: Span;
  /** Set for one that the program does not write, such as a parameter that has only patterns. It hides no other. */
  readonly hidden?: boolean;
}

export interface Name {
  readonly kind: 'name';
  readonly name: string;
  readonly span: Span;
  /** Set for a use that the program does not write. */
  readonly binder?: Binder;
}

export const nameAt = (name: string, span: Span): Name => ({ kind: 'name', name, span });

export const hiddenBinder = (name: string, span: Span): Binder => ({ name, span, hidden: true });

export const nameOf = (binder: Binder): Name => ({ kind: 'name', name: binder.name, span: binder.span, binder });
