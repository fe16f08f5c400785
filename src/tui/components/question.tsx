import { Box } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { wrap } from '../fit.ts';
import { useSize } from '../hooks/use-terminal.ts';
import type { Quiz } from '../state/quiz.ts';
import { Field } from './field.tsx';
import { Hints } from './key-hints.tsx';
import { Rows } from './row.tsx';

/** In place of all below the panels: what was made of the last answer, the next question, and the keys. */
export function Question({ quiz, height }: { readonly quiz: Quiz; readonly height: number }): ReactElement {
  const { columns } = useSize();
  const onChange = (text: string): void => {
    quiz.typed = text;
  };
  return (
    <>
      <Box flexDirection="column" height={height - 2}>
        <Rows lines={wrap([toned(' '), quiz.feedback], columns, height - 2, 1)} width={columns} />
      </Box>
      <Field label={` ${quiz.practice.question} `} value={quiz.typed} onChange={onChange} />
      <Hints optional={['Enter answer', '? help', 'Tab panel', '↑↓ scroll']} always={['Esc finish']} />
    </>
  );
}
