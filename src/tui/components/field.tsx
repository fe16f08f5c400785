import { Box, Text, Transform } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactElement, useRef } from 'react';
import { plainText, toned } from '../../base/styled.ts';
import { drawable } from '../fit.ts';
import { useKeys } from '../hooks/use-keys.ts';
import { useLook } from '../hooks/use-terminal.ts';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  onChange(value: string): void;
  onSubmit?(value: string): void;
}

const LONGEST = 2_000;

/** One line of text to type. */
export function Field({ label, onChange, ...input }: FieldProps): ReactElement {
  const { glyphs } = useLook();
  // ink-text-input would type the letter of a Ctrl or Alt key.
  const isChord = useRef(false);
  useKeys(({ name }) => {
    isChord.current = /^(ctrl|alt)-/.test(name);
    if (/^(ctrl-[uw]|alt-backspace)$/.test(name)) onChange(name === 'ctrl-u' ? '' : input.value.replace(/\S*\s*$/, ''));
  });
  const spell = (text: string): string =>
    text.replace(/[^\x00-\x7f]+/g, (part) => plainText(drawable([toned(part)], glyphs)));
  return (
    <Box height={1}>
      <Text wrap="truncate-start">
        <Transform transform={spell}>
          <Text bold>{label}</Text>
          <TextInput {...input} onChange={(value) => isChord.current || onChange(value.slice(0, LONGEST))} />
        </Transform>
      </Text>
    </Box>
  );
}
