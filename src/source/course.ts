import type { Diagnostic } from './diagnostic.ts';
import type { Span } from './source.ts';

/** The refusal, under --course, of something that we have added to a language. */
export const notInCourse = (what: string, span: Span | undefined, instead?: string): Diagnostic => ({
  message: `${what} is not in the course's grammar`,
  span,
  hint: `${instead ? `${instead}, or ` : ''}leave out --course`,
});
