import { shorten } from './text.ts';

/** Finished text, or a node that has yet to be spelled. */
export type Piece<Node> = string | Node;

/**
 * The text of a tree, given the pieces of each node. It does not recurse, and it stops after `limit` characters, so
 * showing the start of a huge or heavily shared tree costs only what is shown.
 */
export function spell<Node extends object>(
  root: Piece<Node>,
  piecesOf: (node: Node) => readonly Piece<Node>[],
  limit = Infinity,
): string {
  const pending: Piece<Node>[] = [root];
  const chunks: string[] = [];
  let chunk: string[] = [];
  let length = 0;
  for (let piece = pending.pop(); piece !== undefined && length <= limit; piece = pending.pop()) {
    // So much is already waiting on the right that this far-left node can be left out.
    if (typeof piece !== 'string' && pending.length > 4 * limit) piece = '…';
    if (typeof piece === 'string') {
      length += piece.length;
      // Joining as we go keeps a long text flat in memory.
      if (chunk.push(piece) < 4096) continue;
      chunks.push(chunk.join(''));
      chunk = [];
    } else {
      const pieces = piecesOf(piece);
      for (let index = pieces.length - 1; index >= 0; index--) pending.push(pieces[index]);
    }
  }
  return shorten(chunks.join('') + chunk.join(''), limit);
}

export const bracketedIf = <Node>(needed: boolean, pieces: Piece<Node>[]): Piece<Node>[] =>
  needed ? ['(', ...pieces, ')'] : pieces;
