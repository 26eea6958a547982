import { useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { Qt, type QDockWidgetHandle, type QMainWindowHandle } from 'react-qwidgets';
import { readStored, writeStored } from '../storage';

const NARROW = '(max-width: 999px)';

function watchWidth(listener: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** A wide and a narrow arrangement of the docks, each remembered. In the narrow one, two docks are tabs. */
export function useDocks() {
  const window = useRef<QMainWindowHandle>(null);
  const [changes, changesRef] = useState<QDockWidgetHandle | null>(null);
  const [refs, refsRef] = useState<QDockWidgetHandle | null>(null);
  const [history, historyRef] = useState<QDockWidgetHandle | null>(null);
  const isNarrow = useSyncExternalStore(watchWidth, () => matchMedia(NARROW).matches);
  const name = isNarrow ? 'narrow layout' : 'layout';
  const arranged = useRef<string>(undefined);
  useLayoutEffect(() => {
    if (!changes || !refs || !history || arranged.current === name) return;
    arranged.current = name;
    if (window.current!.restoreState(readStored(name))) return;
    if (isNarrow) window.current!.tabifyDockWidget(changes, refs);
    else window.current!.addDockWidget(Qt.RightDockWidgetArea, refs);
    changes.raise();
    window.current!.resizeDocks([refs, changes], isNarrow ? [250, 250] : [200, 310], Qt.Horizontal);
    window.current!.resizeDocks([history], [Math.round(innerHeight * 0.35)], Qt.Vertical);
  }, [changes, refs, history, isNarrow, name]);
  return {
    isNarrow,
    all: useMemo(() => [changes, refs, history], [changes, refs, history]),
    history,
    changesRef,
    refsRef,
    historyRef,
    windowProps: {
      ref: window,
      onStateChanged: (state: string) => arranged.current && writeStored(arranged.current, state),
    },
  };
}
