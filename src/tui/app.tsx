import { Box, Spacer } from 'ink';
import { type ReactElement, useMemo } from 'react';
import { type Line, toned } from '../base/styled.ts';
import { CommandLine } from './components/command-line.tsx';
import { Explanation, explanationLines } from './components/explanation.tsx';
import { Field } from './components/field.tsx';
import { KeyHints } from './components/key-hints.tsx';
import { Message } from './components/message.tsx';
import { OverlayBox } from './components/overlay.tsx';
import { Panels } from './components/panels.tsx';
import { Question } from './components/question.tsx';
import { Row, Rows } from './components/row.tsx';
import { StatusBar } from './components/status-bar.tsx';
import { wrap } from './fit.ts';
import { useKeys } from './hooks/use-keys.ts';
import { useSize } from './hooks/use-terminal.ts';
import { useUi } from './hooks/use-ui.ts';
import { type Geometry, geometryOf } from './layout/geometry.ts';
import { type Placed, SMALLEST } from './layout/layout.ts';
import { Strip } from './layout/strip.ts';
import type { Pane } from './panes/pane.ts';
import type { Controller } from './state/controller.ts';
import type { Ui } from './state/ui.ts';

interface Middle {
  readonly geometry: Geometry;
  readonly placed: readonly Placed<Pane>[];
  readonly panels: ReactElement;
  readonly explanation: readonly Line[];
}

/** The parts that read the machine. */
function middleOf(ui: Ui): Middle {
  const geometry = geometryOf(ui);
  const placed = ui.workspace.place(geometry.panes);
  return {
    geometry,
    placed,
    panels: <Panels ui={ui} placed={placed} />,
    explanation: explanationLines(ui.session, ui.workspace.showsMachine, geometry.panes.width),
  };
}

/** The whole screen. */
export function App({ ui, controller }: { readonly ui: Ui; readonly controller: Controller }): ReactElement {
  const { columns, rows } = useSize();
  useUi(ui);
  useKeys((key) => controller.handle(key));
  const { session, overlay, editor, search, quiz, runner } = ui;
  // While a move runs only its progress changes. To read the old position again would wind the heap back, and then forwards.
  const version = runner.job ?? ui.version;
  const { geometry, placed, panels, explanation } = useMemo(
    () => middleOf(ui),
    [version, session.frame, columns, rows],
  );
  if (columns < SMALLEST.columns || rows < SMALLEST.rows) return <TooSmall step={ui.session.config.step} />;

  const hasStrip = geometry.stripY !== undefined;
  if (quiz) {
    return (
      <Box flexDirection="column" width={columns} height={rows}>
        <StatusBar ui={ui} width={columns} />
        {panels}
        <Question
          quiz={quiz}
          height={rows - 1 - geometry.panes.height}
          overlay={overlay}
          onChange={(text) => controller.typeAnswer(quiz, text)}
        />
        {overlay && <OverlayBox overlay={overlay} geometry={geometry} />}
      </Box>
    );
  }
  return (
    <Box flexDirection="column" width={columns} height={rows}>
      <StatusBar ui={ui} width={columns} />
      {panels}
      <Explanation lines={explanation} width={columns} />
      <Rows lines={geometry.displays} width={columns} />
      {hasStrip && <Row line={new Strip(session, columns).line()} width={columns} />}
      <Spacer />
      {editor && <CommandLine editor={editor} />}
      {search !== undefined && (
        <Field
          label="/"
          value={search}
          placeholder={session.lastSearch?.text}
          onChange={(text) => controller.searchFor(text)}
        />
      )}
      {!editor && search === undefined && (
        <KeyHints ui={ui} focused={placed.find(({ pane }) => pane.title === ui.workspace.focus)?.pane} />
      )}
      {overlay && <OverlayBox overlay={overlay} geometry={geometry} />}
      <Message
        ui={ui}
        hasRoom={hasStrip}
        sparesStrip={geometry.stripY === rows - 2 && explanation.length + geometry.displays.length === 1}
      />
    </Box>
  );
}

function TooSmall({ step }: { readonly step: number }): ReactElement {
  const { columns, rows } = useSize();
  const notice = `Window too small: ${columns}x${rows}, and it takes ${SMALLEST.columns}x${SMALLEST.rows}. You are at step ${step}; q quits.`;
  return (
    <Box flexDirection="column">
      <Rows lines={wrap([toned(notice)], columns, rows)} width={columns} />
    </Box>
  );
}
