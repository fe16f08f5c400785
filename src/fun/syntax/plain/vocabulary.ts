import { blockComment, type Lexeme, type Vocabulary } from '../../../source/tokens.ts';

/** Whether the `(*` here is closed on its line as a section would be, `(*2)`, and not as a comment. */
export function looksLikeSection(text: string, start: number): boolean {
  let depth = 0;
  for (let at = start; at < text.length && text[at] !== '\n'; at++) {
    depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    if (depth === 0) return at === start + 2 || !/[*:;-]/.test(text[at - 1]);
  }
  return false;
}

function doubtfulComment(text: string, at: number): Lexeme | undefined {
  if (!text.startsWith('(*', at) || !looksLikeSection(text, at)) return undefined;
  const comment = blockComment(text, at, '(*');
  const problem = {
    message: 'all of this is one comment, from `(*` to `*)`, though it looks like two sections',
    hint: 'for a section, write `( * 2)` with a space, or name the file .hs',
  };
  return comment.kind === 'comment' ? { ...comment, problem } : comment;
}

export const PLAIN_VOCABULARY: Vocabulary = {
  keywords: new Set(['if', 'then', 'else', 'let', 'in', 'nil']),
  spellings: new Map([['λ', '\\']]),
  scan: doubtfulComment,
};
