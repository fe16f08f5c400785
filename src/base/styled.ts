/** What a piece of text is. Only the terminal layer knows how each tone looks. */
export type Tone =
  | 'plain'
  | 'keyword'
  | 'constant'
  | 'faint'
  | 'strong'
  | 'accent'
  | 'changed'
  | 'error'
  | 'running'
  | 'graphic'
  | 'mark';

export interface Segment {
  readonly text: string;
  readonly tone?: Tone;
}

export type Line = readonly Segment[];

export const toned = (text: string, tone?: Tone): Segment => ({ text, tone });

export const plainText = (line: Line): string => line.map((segment) => segment.text).join('');
