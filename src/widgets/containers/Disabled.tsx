import { useMemo, type ReactNode } from 'react';
import { EnvironmentContext, useWidgetEnvironment } from '../base/Environment';

/** Disables the widgets inside it `when` told to, and not the container around it. */
export function Disabled({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  const outer = useWidgetEnvironment();
  const inner = useMemo(() => (when ? { ...outer, enabled: false } : outer), [outer, when]);
  return <EnvironmentContext value={inner}>{children}</EnvironmentContext>;
}
