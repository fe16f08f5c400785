import { Box, Spacer } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../base/styled.ts';
import { CommandLine } from './components/command-line.tsx';
import { Explanation } from './components/explanation.tsx';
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
import { geometryOf } from './layout/geometry.ts';
import { SMALLEST } from './layout/layout.ts';
import { Strip } from './layout/strip.ts';
import type { Controller } from './state/controller.ts';
import type { Ui } from './state/ui.ts';

/** The whole screen. */
export function App({ ui, controller }: { readonly ui: Ui; readonly controller: Controller }): ReactElement {
  const { columns, rows } = useSize();
  useUi(ui);
  useKeys((key) => controller.handle(key));
  if (columns < SMALLEST.columns || rows < SMALLEST.rows) return <TooSmall step={ui.session.config.step} />;

  const geometry = geometryOf(ui);
  const placed = ui.workspace.place(geometry.panes);
  const hasStrip = geometry.stripY !== undefined;
  const { session, overlay, editor, search, quiz } = ui;
  if (quiz) {
    return (
      <Box flexDirection="column" width={columns} height={rows}>
        <StatusBar ui={ui} width={columns} />
        <Panels ui={ui} placed={placed} />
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
      <Panels ui={ui} placed={placed} />
      <Explanation session={session} namesRule={ui.workspace.showsMachine} width={columns} />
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
      <Message ui={ui} hasRoom={hasStrip} />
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
