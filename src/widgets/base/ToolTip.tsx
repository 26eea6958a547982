import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { mightBeRichText } from '../../painting/richText/elements';
import { parseRichText } from '../../painting/richText/parseRichText';
import { renderRichText } from '../../painting/richText/renderRichText';
import { RichTextLayout } from '../../painting/richText/RichTextLayout';
import { useCssRules } from '../../painting/useCssRules';
import { cssClass } from '../../qss/cssRule';
import { Group } from '../../qss/propertyGroups';
import { Pseudo } from '../../qss/pseudoStates';
import { inset } from '../../style/alignment';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { childEnvironment } from './Environment';
import { measuring } from './measuring';
import type { Widget } from './Widget';
import { WIDGET, type WidgetClass } from './WidgetClass';
import { WidgetState } from './WidgetState';

export interface ToolTipProps {
  /** The widget whose tip it is. */
  widget: Widget;
  text: string;
  /** The pointer, in client coordinates. */
  at: Const<QPoint>;
}

// As in Qt, no other type selector matches a tip: a rule for QWidget or QLabel leaves it alone.
const TOOL_TIP: WidgetClass = {
  ...WIDGET,
  classNames: ['QToolTip'],
  foregroundRole: QPalette.ToolTipText,
  backgroundRole: QPalette.ToolTipBase,
};
const BOX = /* @__PURE__ */ cssClass(
  'position:fixed;inset:auto;margin:0;padding:0;border:0;background:none;overflow:clip;pointer-events:none',
);
const [POINTER_DX, POINTER_DY] = [2, 16];
const INDENT = 1;

/** A tool tip in the top layer. */
export default /* @__PURE__ */ measuring(function ToolTip({
  widget,
  text,
  at,
}: ToolTipProps): ReactNode {
  const parent = widget.environment;
  const onDismiss = (): void => widget.controls.setToolTip(undefined);
  const ref = useRef<HTMLSpanElement>(null);
  const { application } = parent;
  const environment = childEnvironment(
    {
      ...parent,
      enabled: true,
      inheritedFont: application.font,
      inheritedPalette: application.palette,
    },
    TOOL_TIP,
  );
  const { font, palette, direction, style } = environment;
  const label = new WidgetState(environment);
  const rule = environment.rules.rule('', Pseudo.enabled | Pseudo.active);
  const isBoxed = rule.sets(Group.room | Group.frame);
  const margin =
    1 + (isBoxed ? rule.insets.content.top() : label.metric(QStyle.PM_ToolTipLabelFrameWidth));
  const richText = mightBeRichText(text)
    ? new RichTextLayout(parseRichText(text), font, application.resolveUrl)
    : undefined;
  const contents = (richText?.pleasantSize() ?? label.fontMetrics().size(0, text)).plus(
    new QSize(2 * (margin + INDENT), 2 * margin),
  );
  const size = (label.size = isBoxed ? contents.grownBy(rule.insets.content) : contents);
  const textRect = (rect: QRect): QRect =>
    inset(isBoxed ? rule.box('content', rect) : rect, margin).adjusted(INDENT, 0, 0, 0);

  const list = record(
    { rect: label.rect(), font, palette, layoutDirection: direction },
    (painter) => {
      const option = new QStyleOption();
      option.initFrom(label);
      style.drawPrimitive(QStyle.PE_PanelTipLabel, option, painter, label);
      if (!richText)
        return style.drawItemText(
          painter,
          textRect(option.rect),
          Qt.AlignVCenter,
          palette,
          true,
          text,
          QPalette.ToolTipText,
        );
      const color = palette.color(QPalette.ToolTipText).toCss();
      painter.drawNode(
        textRect(option.rect),
        <span style={{ color, whiteSpace: 'pre-wrap', pointerEvents: 'none' }}>
          {renderRichText(richText, palette)}
        </span>,
      );
    },
  );
  useCssRules(ref, [BOX, ...list.rules]);

  useLayoutEffect(() => {
    const element = ref.current!;
    const page = element.ownerDocument;
    const { clientWidth, clientHeight } = page.documentElement;
    const fitsBelow = at.y() + POINTER_DY + size.height() <= clientHeight;
    element.style.left = `${Math.max(0, Math.min(at.x() + POINTER_DX, clientWidth - size.width()))}px`;
    element.style.top = `${fitsBelow ? at.y() + POINTER_DY : Math.max(0, at.y() - size.height() - 4)}px`;
    element.togglePopover?.(true);
    const dismissal = new AbortController();
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      page.addEventListener(type, onDismiss, {
        capture: true,
        passive: true,
        signal: dismissal.signal,
      });
    }
    return () => dismissal.abort();
  });
  const {
    controls,
    common: { toolTipDuration = -1 },
  } = widget;
  useEffect(() => {
    if (toolTipDuration <= 0) return;
    const timer = setTimeout(() => controls.setToolTip(undefined), toolTipDuration);
    return () => clearTimeout(timer);
  }, [controls, toolTipDuration, at]);
  const opacity = label.hint(QStyle.SH_ToolTipLabel_Opacity) / 255;
  return (
    <span
      ref={ref}
      role="tooltip"
      popover="manual"
      className={BOX.className}
      style={{ width: size.width(), height: size.height(), opacity }}
    >
      {renderDisplayList(list)}
    </span>
  );
});
