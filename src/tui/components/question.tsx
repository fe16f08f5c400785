import { Box } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { wrap } from '../fit.ts';
import { useSize } from '../hooks/use-terminal.ts';
import type { Overlay } from '../state/overlays.ts';
import type { Quiz } from '../state/quiz.ts';
import { Field } from './field.tsx';
import { Hints } from './key-hints.tsx';
import { Row, Rows } from './row.tsx';

interface QuestionProps {
  readonly quiz: Quiz;
  readonly height: number;
  /** While the rules are open they have the keys. */
  readonly overlay: Overlay | undefined;
  onChange(text: string): void;
}

/** In place of all below the panels: what was made of the last answer, the next question, and the keys. */
export function Question({ quiz, height, overlay, onChange }: QuestionProps): ReactElement {
  const { columns } = useSize();
  const label = ` ${quiz.practice.question} `;
  return (
    <>
      <Box flexDirection="column" height={height - 2}>
        <Rows lines={wrap([toned(' '), quiz.feedback], columns, height - 2, 1)} width={columns} />
      </Box>
      {overlay ? (
        <Row line={[toned(label, 'strong')]} width={columns} />
      ) : (
        <Field key={quiz.clues} label={label} value={quiz.typed} onChange={onChange} />
      )}
      {overlay ? (
        <Hints optional={overlay.hints} always={['Esc close']} />
      ) : (
        <Hints
          optional={['Enter answer', '? clue', 'help rules', 'Tab panel', '↑↓ scroll']}
          always={[quiz.typed === '' ? 'Esc finish' : 'Esc clear']}
        />
      )}
    </>
  );
}
