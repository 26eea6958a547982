// The frame that a window manager would draw. Style sheets do not reach it, as in Qt.
import {
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { clamp } from '../../../core/clamp';
import { QIcon, type IconLike } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { Qt } from '../../../core/Qt';
import { fontShorthand } from '../../../painting/fontCss';
import { Reader } from '../../../painting/Reader';
import { cssTemplate } from '../../../qss/cssRule';
import { Pseudo } from '../../../qss/pseudoStates';
import { brightnessOf } from '../../../style/look/recipe';
import { useWidgetEnvironment } from '../../base/Environment';
import { measuring } from '../../base/measuring';
import { usePointerDrag } from '../../base/usePointerDrag';
import type { Widget } from '../../base/useWidget';

export const WINDOW_FRAME = /* @__PURE__ */ cssTemplate(
  '&{position:fixed;inset:0;margin:auto;padding:0;box-sizing:border-box;width:fit-content;height:fit-content;' +
    'max-width:100vw;max-height:100dvh;overflow:auto;border:1px solid #0006;border-radius:6px;outline:0;box-shadow:0 8px 32px #0006;' +
    // A modal of the host page may have turned the pointer off for all around it.
    'pointer-events:auto}' +
    '&[aria-modal]::backdrop{background:#0003}' +
    // The backdrop of a popover lets the pointer through.
    '&[aria-modal]::before{content:"";position:fixed;inset:0;z-index:-1}' +
    '&>[data-qwidget]{display:grid}' +
    '&:has(>[data-maximized]){inset:0!important;width:auto;height:auto;border-radius:0}' +
    '&>[data-maximized]+[data-qwidget]{width:100%!important;height:calc(100% - 28px)!important}' +
    '&>[data-title-bar]{display:flex;align-items:center;gap:6px;padding-inline:10px 4px;height:28px;contain:inline-size;' +
    'user-select:none;touch-action:none;cursor:default}' +
    '&>[data-title-bar]>span{flex:1;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;font-weight:700}' +
    '&>[data-title-bar]>button{all:unset;display:grid;place-items:center;width:24px;height:22px;border-radius:4px}' +
    '&>[data-title-bar]>button:focus-visible{outline:1px dotted}' +
    '&>[data-title-bar]>button:hover{background:#8884}',
);

/** The frame's colours follow the window's background, so that a dark theme has a dark title bar. */
export function frameStyle({ environment }: Widget): CSSProperties {
  const { rules, inheritedPalette, application } = environment;
  const styled = rules.rule('', Pseudo.enabled | Pseudo.active).background?.color();
  const base = styled?.alpha() === 255 ? styled : inheritedPalette.color(QPalette.Window);
  const isDark = brightnessOf(base) < 128;
  const ink = isDark ? '#f0f0f0' : '#1a1a1a';
  return {
    background: (isDark ? base.lighter(115) : base.darker(108)).toCss(),
    color: ink,
    font: fontShorthand(application.font),
  };
}

/** Fixes a centred frame where it is, so that it can be moved and resized from there. */
export function pinFrame(frame: HTMLElement, x?: number, y?: number): void {
  const box = frame.getBoundingClientRect();
  Object.assign(frame.style, {
    margin: '0',
    inset: `${Math.round(y ?? box.y)}px auto auto ${Math.round(x ?? box.x)}px`,
  });
}

interface TitleBarProps {
  frameRef: RefObject<HTMLElement | null>;
  flags: Qt.WindowFlags;
  icon: IconLike | undefined;
  title: string;
  onClose: (() => void) | undefined;
}

/** How much of a dragged frame stays in view. */
const KEPT_IN_VIEW = 40;
const ICON_SIDE = 16;

export const TitleBar = /* @__PURE__ */ measuring(function TitleBar({
  frameRef,
  flags,
  icon,
  title,
  onClose,
}: TitleBarProps): ReactNode {
  const startDrag = usePointerDrag<[number, number]>({
    onMove({ clientX, clientY }, [dx, dy]) {
      const frame = frameRef.current!;
      const { clientWidth, clientHeight } = frame.ownerDocument.documentElement;
      const x = Math.max(KEPT_IN_VIEW - frame.offsetWidth, clientX - dx);
      pinFrame(
        frame,
        Math.min(x, clientWidth - KEPT_IN_VIEW),
        clamp(clientY - dy, 0, clientHeight - KEPT_IN_VIEW),
      );
    },
  });
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button || (event.target as Element).closest('button')) return;
    const { x, y } = frameRef.current!.getBoundingClientRect();
    startDrag(event, [event.clientX - x, event.clientY - y]);
  };
  const { application } = useWidgetEnvironment();
  const [wantsRoom, setMaximized] = useState(false);
  if (flags & Qt.FramelessWindowHint) return null;
  const iconUrl =
    icon && new Reader(application.resolveUrl).resolve(new QIcon(icon).pixmap(ICON_SIDE).url());
  const canMaximize = !!(flags & Qt.WindowMaximizeButtonHint);
  const isMaximized = canMaximize && wantsRoom;
  const hasCloseButton = !(flags & ~Qt.Dialog) || !!(flags & Qt.WindowCloseButtonHint);
  const button = (label: string, sign: string, onClick: () => void, tabIndex = -1): ReactNode => (
    <button type="button" aria-label={label} {...{ tabIndex, onClick }}>
      <svg width="10" height="10" fill="none" stroke="currentColor" strokeWidth="1.5" aria-hidden>
        <path d={sign} />
      </svg>
    </button>
  );
  return (
    <div
      data-title-bar=""
      data-maximized={isMaximized ? '' : undefined}
      onPointerDown={isMaximized ? undefined : onPointerDown}
      onMouseDown={(event) => event.preventDefault()}
    >
      {iconUrl && (
        <img src={iconUrl} alt="" width={ICON_SIDE} height={ICON_SIDE} draggable={false} />
      )}
      <span>{title}</span>
      {canMaximize &&
        button(
          isMaximized
            ? application.tr('QDialog', 'Restore')
            : application.tr('QDialog', 'Maximize'),
          'M1 1h8v8H1z',
          () => setMaximized(!isMaximized),
          0,
        )}
      {onClose &&
        hasCloseButton &&
        button(application.tr('QDialog', 'Close window'), 'M1 1l8 8M9 1l-8 8', onClose)}
    </div>
  );
});
