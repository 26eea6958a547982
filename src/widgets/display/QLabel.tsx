import { useState, type ReactNode } from 'react';
import { withoutMnemonic } from '../../core/mnemonic';
import { QIcon } from '../../core/QIcon';
import { QMargins } from '../../core/QMargins';
import { QPalette } from '../../core/QPalette';
import { QPixmap } from '../../core/QPixmap';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { QPainter } from '../../painting/QPainter';
import { plainTextOf } from '../../painting/richText/document';
import { mightBeRichText } from '../../painting/richText/elements';
import { renderRichText } from '../../painting/richText/renderRichText';
import { cssClass } from '../../qss/cssRule';
import { visualAlignment } from '../../style/alignment';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle } from '../base/handle';
import { sizeLimits } from '../base/sizeLimits';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { FRAME, frameOf } from '../frames/frame';
import type { SizeHints } from '../geometry/hints';
import { classNames, directionOf, paletteInState, textAlign, textLook } from './controlLook';
import { useRichTextLayout } from './useRichTextLayout';
import { stretchPartsOnServer } from '../server/serverLayout';
import { useBuddy } from './labelBuddy';
import { indentMargins, measurePlain, wrappingHints, type Measured } from './labelHints';
import type { QLabelProps } from './labelProps';

const LABEL = /* @__PURE__ */ subclass(FRAME, 'QLabel', {
  defaults: {
    text: '',
    textFormat: Qt.AutoText,
    pixmap: undefined,
    scaledContents: false,
    alignment: Qt.AlignLeft | Qt.AlignVCenter,
    wordWrap: false,
    margin: 0,
    indent: -1,
    textInteractionFlags: Qt.LinksAccessibleByMouse,
    openExternalLinks: false,
  },
});

const DOCUMENT = /* @__PURE__ */ cssClass(
  'position:absolute;display:flex;flex-direction:column;overflow-wrap:normal',
);
// An ampersand that begins no entity, outside any tag.
const RICH_MNEMONIC = /&(?!#?\w{1,8};)(\w)(?![^<>]{0,999}>)/;

type Contents = Pick<QLabelProps, 'pixmap'> & { text: string };

function inLogicalPixels(pixmap: QPixmap): QPixmap {
  if (pixmap.devicePixelRatio() === 1) return pixmap;
  const logical = new QPixmap(pixmap, pixmap.deviceIndependentSize().toSize());
  logical.setDevicePixelRatio(1);
  return logical;
}

/** The props' text and pixmap, or what a slot has set since they last changed. */
function useContents(given: Contents): [Contents, (contents: Contents) => void] {
  const key = `${given.text}\n${new QPixmap(given.pixmap).url()}`;
  const [set, setSet] = useState<{ key: string; contents: Contents }>();
  if (set && set.key !== key) setSet(undefined);
  return [set?.key === key ? set.contents : given, (contents) => setSet({ key, contents })];
}

/** Shows plain text, rich text or a picture. */
export const QLabel = /* @__PURE__ */ defineWidget(
  LABEL,
  function QLabel(given: QLabelProps): ReactNode {
    const widget = useWidget(LABEL, given);
    const [frame, props] = frameOf(widget);
    // prettier-ignore
    const {
    text: givenText, pixmap: givenPixmap, textFormat, scaledContents, alignment, wordWrap, margin, indent, buddy,
    textInteractionFlags: interaction, openExternalLinks, onLinkActivated, onLinkHovered, ...rest
  } = props;
    const [contents, setContents] = useContents({
      text: String(givenText ?? ''),
      pixmap: givenPixmap,
    });
    const pixmap = inLogicalPixels(new QPixmap(contents.pixmap));
    const text = pixmap.isNull() ? contents.text : '';
    const isRich = textFormat === Qt.AutoText ? mightBeRichText(text) : textFormat === Qt.RichText;
    const isSelectable = !!(interaction & (Qt.TextSelectableByMouse | Qt.TextSelectableByKeyboard));
    const isDocument = !!text && (isRich || isSelectable);
    const source = !buddy
      ? text
      : isRich
        ? text.replace(RICH_MNEMONIC, '<u>$1</u>')
        : withoutMnemonic(text);
    const layout = useRichTextLayout(widget, isDocument ? source : '', isRich);
    const id = useBuddy(
      widget,
      buddy,
      isRich ? (RICH_MNEMONIC.exec(text)?.[0] ?? '') : text,
      rest.id,
    );

    const metrics = widget.fontMetrics();
    const direction = directionOf(
      isDocument ? plainTextOf(layout.blocks.slice(0, 1)) : text,
      widget.layoutDirection(),
    );
    const visual = visualAlignment(direction, alignment);
    const mnemonic = widget.hint(QStyle.SH_UnderlineShortcut)
      ? Qt.TextShowMnemonic
      : Qt.TextHideMnemonic;
    const flags = Qt.TextExpandTabs | (wordWrap ? Qt.TextWordWrap : 0) | (buddy ? mnemonic : 0);
    const inner = frame.margins.plus(new QMargins(margin, margin, margin, margin));
    // Qt's hint has room for a whole "x", although the text is indented by half of one.
    const autoIndent = frame.methods.frameWidth() ? metrics.horizontalAdvance('x') - 2 * margin : 0;
    const indented = (share: number): QMargins =>
      text
        ? inner.plus(indentMargins(visual, indent < 0 ? Math.trunc(autoIndent * share) : indent))
        : inner;

    function sizeHints(): SizeHints {
      const measured: Measured = isDocument
        ? { at: (width) => layout.size(width), wrapped: () => layout.pleasantSize() }
        : measurePlain(metrics, text, flags);
      if (text && wordWrap) {
        const { minimumSize, maximumSize } = sizeLimits(widget);
        return wrappingHints(measured, indented(1), minimumSize.width(), maximumSize.width());
      }
      const blank = pixmap.isNull()
        ? new QSize(metrics.averageCharWidth(), metrics.lineSpacing())
        : pixmap.size();
      const sizeHint = (text ? measured.at(Infinity) : blank).grownBy(indented(1));
      return { sizeHint, minimumSizeHint: sizeHint };
    }
    const hints = sizeHints();
    useWidgetHandle(widget, {
      ...frame.methods,
      text: () => text,
      setText: (next: string) => setContents({ text: next }),
      setNum: (number: number) => setContents({ text: String(number) }),
      setPixmap: (next: Contents['pixmap']) => setContents({ text: '', pixmap: next }),
      clear: () => setContents({ text: '' }),
      heightForWidth: (width: number) => hints.heightForWidth?.(width) ?? hints.sizeHint.height(),
    });

    const palette = paletteInState(widget);
    const textMargins = indented(0.5);
    function paint(painter: QPainter): void {
      const style = widget.style();
      const area = widget.rect().marginsRemoved(textMargins);
      frame.paint(painter);
      if (text) painter.setLayoutDirection(direction);
      if (text && !isDocument)
        style.drawItemText(
          painter,
          area,
          visual | flags,
          palette,
          widget.isEnabled(),
          text,
          QPalette.WindowText,
        );
      if (pixmap.isNull() || area.isEmpty()) return;
      const sized = scaledContents ? pixmap.scaled(area.size()) : pixmap;
      style.drawItemPixmap(
        painter,
        area,
        visual,
        widget.isEnabled() ? sized : new QIcon(sized).pixmap(sized.size(), QIcon.Disabled),
      );
    }

    // Wrapped text has another height at another width.
    if (wordWrap && !isDocument) stretchPartsOnServer(widget, undefined, 1);

    const hasLinks =
      widget.isEnabled() &&
      interaction & (Qt.LinksAccessibleByMouse | Qt.LinksAccessibleByKeyboard);
    const links = {
      opensExternal: openExternalLinks,
      isTabStop: true,
      onActivated: (href: string, isOpened: boolean) => isOpened || onLinkActivated?.(href),
      onHovered: (href: string) => onLinkHovered?.(href),
    };
    const look = isDocument
      ? [DOCUMENT, ...textLook(widget.environment.font, palette, QPalette.WindowText)]
      : [];
    const isNamedPicture =
      !pixmap.isNull() && !!(widget.common.accessibleName || rest['aria-label']);
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{ id, role: isNamedPicture ? 'img' : undefined, tabIndex: widget.tabIndex() }}
        hints={hints}
        paint={paint}
        css={look}
      >
        {isDocument ? (
          <div
            dir={direction === Qt.RightToLeft ? 'rtl' : 'ltr'}
            className={classNames(look)}
            style={{
              inset: `${textMargins.top()}px ${textMargins.right()}px ${textMargins.bottom()}px ${textMargins.left()}px`,
              justifyContent:
                alignment & Qt.AlignVCenter
                  ? 'safe center'
                  : alignment & Qt.AlignBottom
                    ? 'safe end'
                    : 'start',
              textAlign: alignment & Qt.AlignJustify ? 'justify' : textAlign(direction, alignment),
              textDecoration: 'none',
              whiteSpace: wordWrap ? 'pre-wrap' : 'pre',
              userSelect: isSelectable && widget.isEnabled() ? 'text' : 'none',
              cursor: isSelectable ? undefined : 'inherit',
            }}
          >
            {renderRichText(layout, palette, hasLinks ? links : undefined)}
          </div>
        ) : undefined}
      </WidgetRoot>
    );
  },
);
