import { Box } from 'ink';
import { type ReactElement, useState } from 'react';
import { clamp } from '../../base/collections.ts';
import { type Line, toned } from '../../base/styled.ts';
import { useKeys } from '../hooks/use-keys.ts';
import { useSize } from '../hooks/use-terminal.ts';
import { Field } from './field.tsx';
import { Frame } from './frame.tsx';
import { Hints } from './key-hints.tsx';
import { Rows } from './row.tsx';

export interface Sample {
  readonly name: string;
  readonly path: string;
  readonly summary: string;
  readonly lines: readonly string[];
}

const MOVES: Readonly<Record<string, number>> = {
  up: -1,
  'shift-tab': -1,
  'wheel-up': -1,
  down: 1,
  tab: 1,
  'wheel-down': 1,
};

function matching(all: readonly Sample[], filter: string): Sample[] {
  const wanted = filter.toLowerCase();
  const byName = all.filter(({ name }) => name.includes(wanted));
  return byName.length > 0 ? byName : all.filter(({ summary }) => summary.toLowerCase().includes(wanted));
}

/** Lets the user choose a sample, or none. */
export function Picker({
  all,
  onDone,
}: {
  readonly all: readonly Sample[];
  onDone(sample?: Sample): void;
}): ReactElement {
  const { columns, rows } = useSize();
  const [{ filter, cursor }, choose] = useState({ filter: '', cursor: 0 });
  const samples = matching(all, filter);
  const chosen: Sample | undefined = samples[cursor];
  useKeys(({ name }) => {
    if (name === 'enter' && chosen) onDone(chosen);
    else if (name === 'escape' || name === 'ctrl-c' || (name === 'q' && filter === '')) onDone();
    else if (Object.hasOwn(MOVES, name))
      choose({ filter, cursor: clamp(cursor + MOVES[name], 0, Math.max(0, samples.length - 1)) });
  });

  const height = Math.max(3, rows - 2);
  const width = columns >= 130 ? 70 : columns >= 76 ? 26 : Math.max(4, columns);
  const top = Math.max(0, cursor - (height - 3));
  const entries = samples
    .slice(top, top + height - 2)
    .map(
      (sample): Line => [
        toned(sample === chosen ? '▶ ' : '  ', 'accent'),
        toned(sample.name.padEnd(20), sample === chosen ? 'running' : undefined),
        toned(width > 30 ? ` ${sample.summary}` : '', 'faint'),
      ],
    );
  const preview = (chosen?.lines ?? []).map((line) => [
    toned(` ${line}`, line.startsWith('--') ? 'constant' : undefined),
  ]);
  return (
    <Box flexDirection="column">
      <Field
        label=" Choose a sample, or type to search: "
        value={filter}
        onChange={(text) => choose({ filter: text, cursor: 0 })}
      />
      <Box>
        <Frame
          heading={[toned(' Samples ', 'strong')]}
          {...{ width, height }}
          focused
          moreAbove={top > 0}
          moreBelow={top + height - 2 < samples.length}
        >
          <Rows lines={entries.length > 0 ? entries : [[toned('  none matches', 'faint')]]} width={width - 2} />
        </Frame>
        {width < columns && (
          <Frame
            heading={[toned(` ${chosen?.name ?? ''} `, 'strong')]}
            width={columns - width}
            height={height}
            moreBelow={preview.length > height - 2}
          >
            <Rows lines={preview.slice(0, height - 2)} width={columns - width - 2} />
          </Frame>
        )}
      </Box>
      <Hints optional={['↑↓ choose']} always={['Enter open', 'Esc quit']} />
    </Box>
  );
}
