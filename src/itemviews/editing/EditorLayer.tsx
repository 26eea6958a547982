import {
  useEffect,
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { QPalette } from '../../core/QPalette';
import { toText } from '../../model/values';
import { claimEscape } from '../../widgets/base/escape';
import { holdsFocus } from '../../widgets/base/focus';
import { widgetOf } from '../../widgets/base/handle';
import { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import type { ItemView } from '../view/ItemView';
import { NodeGuard } from '../view/NodeGuard';
import { EditorContext } from './DefaultEditor';
import { editorsOf, type OpenEditor } from './Editors';

const TABBABLE =
  ':is(input,select,textarea,button,[contenteditable],[tabindex]):not(:disabled,[type=hidden],[tabindex^="-"])';
// Buttons and links are left out, as Safari does not focus them on a press.
const FOCUSABLE = ':is(input,select,textarea,[contenteditable],[tabindex]):not(:disabled)';
/** What may hold a control, in a view of each role. */
const SLOT_ROLES: Record<string, string> = {
  grid: 'gridcell',
  treegrid: 'gridcell',
  tree: 'treeitem',
};
/** Where an editor waits, with its focus and its text, while its item is hidden. */
const PARKED: CSSProperties = { position: 'absolute', top: -9999, width: 100, height: 20 };

type ViewportRef = RefObject<HTMLElement | null>;

interface EditorSlotProps {
  view: ItemView;
  open: OpenEditor;
  place: CSSProperties;
  viewportRef: ViewportRef;
}

/** The element around one editor, which gives it Qt's keys and its behaviour on losing the focus. */
function EditorSlot({ view, open, place, viewportRef }: EditorSlotProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const leaving = useRef<ReturnType<typeof setTimeout>>(undefined);
  const editors = editorsOf(view);
  const { NoHint, EditNextItem, EditPreviousItem, SubmitModelCache, RevertModelCache } =
    QAbstractItemDelegate;
  const controls = (): HTMLElement[] => [...ref.current!.querySelectorAll<HTMLElement>(TABBABLE)];
  const viewport = (): HTMLElement => viewportRef.current!;
  /** React also brings the events of the editor's portals here. */
  const isInPortal = (target: EventTarget): boolean => !ref.current!.contains(target as Node);

  useLayoutEffect(() => {
    if (!open.wantsFocus) return;
    open.wantsFocus = false;
    const control = controls()[0] ?? ref.current!;
    if (!holdsFocus(ref.current)) control.focus({ preventScroll: true });
    if (!open.isModified) (control as Partial<HTMLInputElement>).select?.();
  });
  useEffect(() => () => clearTimeout(leaving.current), []);
  useLayoutEffect(() => claimEscape(ref.current!), []);

  function finish(hint: QAbstractItemDelegate.EndEditHint): void {
    // A native control that holds no value of its type, such as `1e` for a number.
    const isInvalid = controls().some(
      (each) => (each as HTMLInputElement).validity?.valid === false,
    );
    if (isInvalid && open.isModified && hint !== RevertModelCache) editors.refuse(open);
    else editors.finish(open, hint);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || nativeEvent.isComposing || nativeEvent.keyCode === 229) return;
    const usesEnter = target.matches('textarea,button,[contenteditable]');
    if (key === 'Escape') finish(RevertModelCache);
    else if (key === 'Enter' && (!usesEnter || event.ctrlKey || event.metaKey))
      finish(SubmitModelCache);
    else if (key === 'Tab' && !open.isPersistent) {
      // An editor of several controls is left only from its last one.
      const all = controls();
      if (isInPortal(target)) return;
      if (all.includes(target) && target !== all.at(shiftKey ? 0 : -1)) return;
      finish(shiftKey ? EditPreviousItem : EditNextItem);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** A press on a part of a popup that takes no focus would drop the focus, and so end the edit before the click. */
  function keepFocus(event: MouseEvent): void {
    const target = event.target as Element;
    const taker = target.closest(FOCUSABLE);
    if (isInPortal(target) && (!taker || taker.contains(ref.current))) event.preventDefault();
  }

  const { component: Editor } = open.editor;
  const index = open.item.toModelIndex();
  const style: CSSProperties = {
    ...place,
    display: 'grid',
    gridTemplate: 'minmax(0,1fr)/minmax(0,1fr)',
    userSelect: 'text',
    WebkitUserSelect: 'text',
    background: view.host.widget.palette().color(QPalette.Base).toCss(),
    outline: open.isRefused ? '2px solid #d00' : 0,
  };
  return (
    <div
      ref={ref}
      role={SLOT_ROLES[view.role()]}
      tabIndex={-1}
      style={style}
      onKeyDown={onKeyDown}
      onMouseDownCapture={keepFocus}
      onFocus={() => {
        clearTimeout(leaving.current);
        open.yieldFocus = () => ref.current && viewport().focus({ preventScroll: true });
      }}
      onBlur={({ target, relatedTarget, currentTarget }) => {
        if (currentTarget.contains(relatedTarget) || !editors.open.includes(open)) return;
        const leave = (): void => {
          // It is still the active element if only the window lost the focus.
          if (!ref.current || holdsFocus(ref.current) || holdsFocus(target)) return;
          open.yieldFocus = undefined;
          if (open.isModified || !open.isPersistent) finish(NoHint);
        };
        // The focus may be on its way to a portal of the editor, whose focus event comes here next.
        if (viewport().contains(relatedTarget)) leave();
        else leaving.current = setTimeout(leave);
      }}
    >
      <NodeGuard onError={(cause) => view.delegates.report('An editor', index, cause)}>
        <EditorContext value={view.editorCode && [view.editorCode, view.host.widget]}>
          <Editor
            value={open.editor.value()}
            onChange={(value) => editors.change(open, value)}
            onCommit={() => finish(SubmitModelCache)}
            onCancel={() => finish(RevertModelCache)}
            index={index}
            isRefused={open.isRefused}
            label={
              toText(index.data()) ||
              widgetOf(view.host.widget)!.environment.application.tr(
                'QAbstractItemView',
                'Empty item',
              )
            }
          />
        </EditorContext>
      </NodeGuard>
    </div>
  );
}

/** Where an editor goes in the content, or undefined if it can be left out of the page. */
function placeOf(view: ItemView, open: OpenEditor): CSSProperties | undefined {
  const { editor, delegate } = open;
  const box = open.item.isValid() ? view.itemBox(open.item.toModelIndex()) : undefined;
  const isNeeded = !open.isPersistent || open.isModified || open.wantsFocus || !!open.yieldFocus;
  if (!box) return isNeeded && open.item.isValid() ? PARKED : undefined;
  const cell = view.toViewport(box);
  const page = view.vertical.viewport;
  if (!isNeeded && (cell.bottom() < -page || cell.y() > 2 * page)) return undefined;
  editor.setGeometry(cell);
  editorsOf(view).attempt(open, 'updateEditorGeometry', (index) =>
    delegate.updateEditorGeometry(editor, view.delegates.optionFor(index), index),
  );
  const { rect } = editor;
  const lead = view.isRightToLeft() ? cell.right() - rect.right() : rect.x() - cell.x();
  return view.frames.styleOf([
    box[0] + lead,
    box[1] + rect.y() - cell.y(),
    rect.width(),
    rect.height(),
  ]);
}

/** The open editors, for a view's layer. */
export function editorLayer(view: ItemView, viewportRef: ViewportRef): ReactNode {
  const slots = editorsOf(view).open.flatMap((open) => {
    const place = placeOf(view, open);
    return place ? (
      <EditorSlot key={open.id} view={view} open={open} place={place} viewportRef={viewportRef} />
    ) : (
      []
    );
  });
  return slots.length ? (
    <div role={/grid/.test(view.role()) ? 'row' : undefined}>{slots}</div>
  ) : null;
}

/** The open editors of a list. A listbox may hold no controls, so they lie over it and follow its scrolling. */
export function editorOverlay(view: ItemView, viewportRef: ViewportRef): ReactNode {
  const editors = editorLayer(view, viewportRef);
  if (!editors) return null;
  const [insetInlineStart, top] = [-view.horizontal.nativeOffset, -view.vertical.nativeOffset];
  const passWheelOn = (element: HTMLElement): (() => void) => {
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || (event.target as Element).matches('textarea')) return;
      const list = viewportRef.current!;
      const before = list.scrollTop + list.scrollLeft;
      list.scrollBy(event.deltaX, event.deltaY);
      if (list.scrollTop + list.scrollLeft !== before) event.preventDefault();
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  };
  return (
    <div
      ref={(element) => passWheelOn(element!)}
      data-view-layer=""
      style={{ position: 'absolute', insetInlineStart, top }}
    >
      {editors}
    </div>
  );
}
