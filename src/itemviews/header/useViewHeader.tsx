import { useImperativeHandle, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { Widget } from '../../widgets/base/useWidget';
import type { Header } from './Header';
import type { QHeaderViewHandle } from './headerHandle';
import type { HeaderSettings } from './headerOptions';
import { HeaderWidget, type HeaderProps } from './HeaderWidget';
import { useHeaderLook } from './useHeaderLook';

/** A header within a view, in one render. */
export interface ViewHeader {
  /** The viewport margin that it needs. */
  readonly thickness: number;
  /** `gridId` is given if the view's role lets it own the sections. */
  render(gridId: string | undefined): ReactNode;
  handle(): QHeaderViewHandle;
}

/** Mounts one of a view's headers. `preset` is what the view gives it, unless the application's props say otherwise. */
export function useViewHeader(
  view: Widget<{ model?: QAbstractItemModel | null }>,
  header: Header,
  preset: HeaderSettings & { visible?: boolean },
  { ref, ...own }: HeaderProps = {},
): ViewHeader {
  const handle = useRef<QHeaderViewHandle>(null);
  useImperativeHandle(ref, () => handle.current!, []);
  const defined = Object.entries(own).filter(([, value]) => value !== undefined);
  const given: HeaderProps = { ...preset, ...Object.fromEntries(defined), ref: handle };
  const { environment, reader, controls } = view;
  const { sizeHint, thickness } = useHeaderLook(
    header,
    given,
    view.props.model,
    environment,
    reader,
  );
  const isDormant = preset.visible === false && !defined.length;
  const render = (gridId?: string): ReactNode => (
    <HeaderWidget
      header={header}
      given={given}
      sizeHint={sizeHint}
      gridId={gridId}
      isDormant={isDormant}
      focusView={() => controls.focusRef.current?.focus({ preventScroll: true })}
    />
  );
  // The same element, so that React skips it when the view renders for its focus or its bars.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for `given`
  const dormant = useMemo(() => render(), [header, isDormant, sizeHint, JSON.stringify(preset)]);
  return {
    thickness,
    handle: () => handle.current!,
    render: isDormant ? () => dormant : render,
  };
}

/** A key handler with which F6 takes the focus from a view's items to each shown header, and back. */
export function headerCycle(
  view: Widget,
  headers: readonly ViewHeader[],
): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'F6') return;
    const shown = headers.filter((each) => each.thickness).map((each) => each.handle().element());
    const stops = [view.controls.focusRef.current, ...shown];
    const at = stops.indexOf(event.target as HTMLElement);
    if (at < 0 || !shown.length) return;
    event.preventDefault();
    stops.at((at + (event.shiftKey ? -1 : 1)) % stops.length)?.focus({ preventScroll: true });
  };
}
