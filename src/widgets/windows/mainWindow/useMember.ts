// What a tool bar and a dock widget share: a place in a main window, being shown, and being dragged.
import {
  createContext,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type PointerEvent as ReactPointerEvent,
} from 'react';
import type { QPoint } from '../../../core/QPoint';
import type { QSize } from '../../../core/QSize';
import type { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { useWidgetEnvironment } from '../../base/Environment';
import { useLatest } from '../../base/hooks';
import { usePointerDrag } from '../../base/usePointerDrag';
import type { Widget } from '../../base/useWidget';
import { beforeServerLayout } from '../../server/serverLayout';
import type { Action } from '../actions/Action';
import { useOwnAction } from '../actions/QAction';
import { areaOfSide, SIDES, type Side, type Target } from './places';
import type { FloatBox } from './savedLayout';
import { UNNAMED, type Member, type WindowModel } from './WindowModel';

/** What a main window offers to its tool bars and dock widgets. */
export interface MainWindowHost {
  readonly description: Widget['environment']['description'];
  readonly model: WindowModel;
  readonly iconSize: Const<QSize> | undefined;
  readonly toolButtonStyle: Qt.ToolButtonStyle;
  /** Shows where a drop at the pointer would put a member, and returns that; without a pointer, hides it. */
  aim(key: string, pointer?: PointerEvent): Target | undefined;
  /** Opens the menu that arranges the window, at a point in client coordinates. */
  showMenu(key: string | undefined, pos: QPoint): void;
}

export const MainWindowContext = /* @__PURE__ */ createContext<MainWindowHost | undefined>(
  undefined,
);

/** The main window that is the calling widget's parent. */
export function useMainWindow(): MainWindowHost | undefined {
  const host = use(MainWindowContext);
  return host?.description === useWidgetEnvironment().description ? host : undefined;
}

const never = (): (() => void) => () => {};

/** A value that follows from the main window's model. */
export function useWindowValue<Value>(
  host: MainWindowHost | undefined,
  read: (model: WindowModel) => Value,
): Value | undefined {
  const get = (): Value | undefined => host && read(host.model);
  return useSyncExternalStore(host?.model.revision.subscribe ?? never, get, get);
}

export function useMemberKey(objectName: string | undefined): string {
  const id = useId();
  return objectName || UNNAMED + id;
}

export interface MemberOptions extends Pick<
  Member,
  'kind' | 'title' | 'isShown' | 'setShown' | 'floatBox' | 'setFloatBox'
> {
  key: string;
  /** Where it starts, and goes when this changes. */
  target: Target;
  /** Qt's bits; 0 if it is not movable. */
  allowedAreas: number;
  isClosable: boolean;
}

/** Enrols a widget with its main window, and gives its `toggleViewAction()`. */
export function useMember(
  widget: Widget,
  host: MainWindowHost | undefined,
  options: MemberOptions,
): Action {
  const { key, kind, title, isShown, floatBox, allowedAreas, target } = options;
  const model = host?.model;
  const latest = useLatest(options);
  const viewAction = useOwnAction({
    text: title.replaceAll('&', '&&'),
    checkable: true,
    checked: isShown,
    enabled: options.isClosable,
    onToggled(checked) {
      options.setShown(checked);
      if (checked) model?.raise(key);
    },
  });
  const placedAt = useRef<string>(undefined);
  const wanted = JSON.stringify(target);
  useLayoutEffect(() => {
    const hasMoved = placedAt.current !== undefined && placedAt.current !== wanted;
    if (model && (hasMoved || !model.hasPlace(key, kind)))
      model.place(key, kind, latest.current.target);
    placedAt.current = wanted;
  }, [model, key, kind, wanted, latest]);

  const { elementRef } = widget.controls;
  const canFloat = !!options.setFloatBox;
  const enrol = (): (() => void) | undefined =>
    model?.enrol(key, {
      ...{ kind, title, isShown, floatBox, viewAction },
      element: elementRef.current!,
      allowedSides: SIDES.filter((side: Side) => allowedAreas & areaOfSide(side)),
      setShown: (next) => latest.current.setShown(next),
      setFloatBox: canFloat ? (box?: FloatBox) => latest.current.setFloatBox?.(box) : undefined,
    });
  beforeServerLayout(elementRef, () => {
    if (model && !model.hasPlace(key, kind)) model.place(key, kind, target);
    enrol();
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- these stand for `enrol`
  useLayoutEffect(enrol, [
    model,
    key,
    kind,
    title,
    isShown,
    floatBox,
    allowedAreas,
    canFloat,
    viewAction,
  ]);
  return viewAction;
}

const DRAG_DISTANCE = 6;

/**
 * Drags a member to another place. `onLoose` hears how far the pointer has gone, on each move and
 * on a drop outside all places.
 */
export function useMemberDrag<Start>(
  host: MainWindowHost | undefined,
  key: string,
  onLoose?: (start: Start, dx: number, dy: number, isDropped: boolean) => void,
): (press: ReactPointerEvent, start: Start) => void {
  const follow = (
    event: PointerEvent,
    drag: { x: number; y: number; start: Start; hasBegun: boolean },
  ): void => {
    const [dx, dy] = [event.clientX - drag.x, event.clientY - drag.y];
    drag.hasBegun ||= Math.hypot(dx, dy) > DRAG_DISTANCE;
    if (!drag.hasBegun) return;
    const target = host?.aim(key, event);
    if (event.type === 'pointermove') return onLoose?.(drag.start, dx, dy, false);
    host?.aim(key);
    if (event.type === 'pointercancel') return;
    if (target) host?.model.move(key, target);
    else onLoose?.(drag.start, dx, dy, true);
  };
  const startDrag = usePointerDrag({ onMove: follow, onEnd: follow });
  return (press, start) => {
    if (!press.button)
      startDrag(press, { x: press.clientX, y: press.clientY, start, hasBegun: false });
  };
}
