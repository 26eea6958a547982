import { useState, type RefObject } from 'react';
import type { QPoint } from '../../core/QPoint';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { CommonProps } from './props';

/** A tool tip that is showing, at a point in client coordinates. */
export interface ShownToolTip {
  readonly text: string;
  readonly at: Const<QPoint>;
}

/** The state that every widget has. */
interface LiveState {
  readonly size?: Const<QSize>;
  readonly shownToolTip?: ShownToolTip;
  readonly polished?: CommonProps;
}

/** What changes a widget's state. The functions keep their identity. */
export interface Controls {
  readonly elementRef: RefObject<HTMLElement | null>;
  /** The element that takes the focus, if it is not the root. */
  readonly focusRef: RefObject<HTMLElement | null>;
  /** Set by `useWidgetHandle`. */
  lazy?: { readonly handle: object };
  /** Its first size, if a render had assumed just that, and so none was needed. */
  firstSize?: Const<QSize>;
  setSize(size: Const<QSize>): void;
  /** `State_MouseOver` and the focus flags. They change without a render where nothing shows them. */
  flags: number;
  setFlags(change: (flags: number) => number): void;
  setToolTip(tip: ShownToolTip | undefined): void;
  setPolished(props: CommonProps | undefined): void;
  /** Renders and paints the widget again. */
  update(): void;
}

const AT_REST: LiveState = {};

function createControls(publish: (state: LiveState) => void): Controls {
  // Compared here, because React may render a widget only to find that nothing has changed.
  let state = AT_REST;
  const set = <Name extends keyof LiveState>(name: Name, value: LiveState[Name]): void => {
    if (value !== state[name]) publish((state = { ...state, [name]: value }));
  };
  const controls: Controls = {
    flags: 0,
    elementRef: { current: null },
    focusRef: { current: null },
    setSize: (size) => set('size', size),
    setFlags(change) {
      const old = controls.flags;
      controls.flags = change(old);
      if (controls.flags !== old) controls.update();
    },
    setToolTip: (tip) => set('shownToolTip', tip),
    setPolished: (props) => set('polished', props),
    update: () => publish((state = { ...state })),
  };
  return controls;
}

/** A widget's state, in one hook: each hook costs every widget of a form time and memory. */
export function useControls(): [LiveState, Controls] {
  const [state, publish] = useState(AT_REST);
  const [controls] = useState(() => createControls(publish));
  return [state, controls];
}
