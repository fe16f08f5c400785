import { type ReactElement, type ReactNode, useMemo } from 'react';
import { LookContext, type Surroundings, SurroundingsContext, useIsLight } from '../hooks/use-terminal.ts';
import { type Look, lookOn } from '../theme.ts';
import { FaultBarrier } from './fault-barrier.tsx';

/** Tells every component where it is drawn, and how. The look changes when the terminal says what its background is. */
export function Surround({
  value,
  look,
  children,
}: {
  readonly value: Surroundings;
  readonly look: Look;
  readonly children: ReactNode;
}): ReactElement {
  const isLight = useIsLight(value);
  const adapted = useMemo(() => lookOn(look, isLight), [look, isLight]);
  return (
    <SurroundingsContext value={value}>
      <LookContext value={adapted}>
        <FaultBarrier>{children}</FaultBarrier>
      </LookContext>
    </SurroundingsContext>
  );
}
