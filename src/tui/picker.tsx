import { Box, Text } from 'ink';
import TextInput from 'ink-text-input';
import type { ReactElement } from 'react';
import { clamp } from '../base/collections.ts';
import { type Line, toned } from '../base/styled.ts';
import type { Tile } from './compose.ts';
import { fit } from './fit.ts';
import { hintLine } from './panels/bars.ts';
import { box } from './panels/box.ts';
import { TileView } from './screen.tsx';
import { Scroller } from './scroller.ts';
import { InkScreen } from './terminal/ink-screen.ts';
import type { Key } from './terminal/keys.ts';
import type { Size, Terminal } from './terminal/terminal.ts';
import type { Look } from './theme.ts';

export interface Sample {
  readonly name: string;
  readonly path: string;
  readonly summary: string;
  readonly lines: readonly string[];
}

const FILTER_LABEL = ' Choose a sample, or type to search: ';

function tilesFor(samples: readonly Sample[], scroller: Scroller, { columns, rows }: Size, look: Look): Tile[] {
  const height = Math.max(3, rows - 2);
  const isWide = columns >= 76;
  const width = isWide ? Math.max(26, columns >= 130 ? 70 : 0) : Math.max(4, columns);
  const { items, top, hasMore } = scroller.window(height - 2, () => ({ start: 0, rows: samples }));
  const entries = items.map(({ name, summary }, index): Line => {
    const isChosen = top + index === scroller.cursor;
    return [
      toned(isChosen ? '▶ ' : '  ', 'accent'),
      toned(name.padEnd(20), isChosen ? 'running' : undefined),
      toned(width > 30 ? ` ${summary}` : '', 'faint'),
    ];
  });
  const chosen: Sample | undefined = samples[scroller.cursor];
  const preview = (chosen?.lines ?? []).map((line) => [
    toned(` ${line}`, line.startsWith('--') ? 'constant' : undefined),
  ]);
  const framed = (key: string, x: number, wide: number, body: Line[], moreBelow: boolean): Tile => {
    const rect = { x, y: 1, width: wide, height };
    return {
      ...rect,
      key: String(x),
      lines: box(
        body,
        { ...rect, heading: [toned(` ${key} `, 'strong')], focused: x === 0, moreAbove: x === 0 && top > 0, moreBelow },
        look,
      ),
    };
  };
  const hints = hintLine(['↑↓ choose'], ['Enter open', 'Esc quit'], columns);
  return [
    framed('Samples', 0, width, entries.length > 0 ? entries : [[toned('  none matches', 'faint')]], hasMore),
    ...(isWide ? [framed(chosen?.name ?? '', width, columns - width, preview, preview.length > height - 2)] : []),
    { key: 'hints', x: 0, y: height + 1, width: columns, height: 1, lines: [fit(hints, columns, look)] },
  ];
}

interface PickerProps {
  readonly tiles: readonly Tile[];
  readonly filter: string;
  readonly size: Size;
  readonly look: Look;
  onFilter(text: string): void;
}

function Picker({ tiles, filter, size, look, onFilter }: PickerProps): ReactElement {
  return (
    <Box width={size.columns} height={size.rows}>
      <Box height={1} overflowY="hidden">
        <Text>
          {FILTER_LABEL}
          <TextInput value={filter} onChange={onFilter} showCursor={false} />
        </Text>
      </Box>
      {tiles.map((tile) => (
        <TileView key={tile.key} tile={tile} look={look} />
      ))}
    </Box>
  );
}

/** Lets the user choose a sample, or none. Keys that came after the choice are returned with it. */
export function pick(
  all: readonly Sample[],
  terminal: Terminal,
  look: Look,
): Promise<{ sample?: Sample; unread: Key[] }> {
  const ink = new InkScreen(terminal);
  const scroller = new Scroller();
  const unread: Key[] = [];
  let filter = '';
  const matching = (): Sample[] => {
    const wanted = filter.toLowerCase();
    const byName = all.filter(({ name }) => name.includes(wanted));
    return byName.length > 0 ? byName : all.filter(({ summary }) => summary.toLowerCase().includes(wanted));
  };

  function redraw(): void {
    const { size } = terminal;
    const onFilter = (text: string): void => {
      filter = text.slice(0, 20);
      scroller.cursor = 0;
    };
    ink.cursor = { x: clamp(FILTER_LABEL.length + filter.length, 0, size.columns - 1), y: 0 };
    ink.draw(
      <Picker
        tiles={tilesFor(matching(), scroller, size, look)}
        filter={filter}
        size={size}
        look={look}
        onFilter={onFilter}
      />,
    );
  }

  return new Promise((resolve) => {
    let isReading = false;
    async function read(): Promise<void> {
      isReading = true;
      for (let key = unread.shift(); key; key = unread.shift()) {
        const { name } = key;
        const sample = name === 'enter' ? matching()[scroller.cursor] : undefined;
        if (sample || name === 'escape' || name === 'ctrl-c' || (name === 'q' && filter === '')) {
          ink.close();
          return resolve({ sample, unread });
        }
        if (name === 'backspace' || /^[ -~]$/.test(name)) await ink.type(name === 'backspace' ? '\x7f' : name);
        else scroller.cursor += /^(up|shift-tab)$/.test(name) ? -1 : /^(down|tab)$/.test(name) ? 1 : 0;
        redraw();
      }
      isReading = false;
    }
    terminal.listener = {
      redraw,
      keys(keys) {
        unread.push(...keys);
        if (!isReading) void read();
      },
    };
    redraw();
  });
}
