import { useMemo, type ReactNode, type RefObject } from 'react';
import type { QPalette } from '../../../core/QPalette';
import type { Const } from '../../../core/readOnly';
import { renderRichText, type LinkBehaviour } from '../../../painting/richText/renderRichText';
import type { RichTextLayout } from '../../../painting/richText/RichTextLayout';
import { useLatest } from '../../base/hooks';
import { measuring } from '../../base/measuring';
import { mergeProps } from '../../base/mergeProps';
import type { Widget } from '../../base/useWidget';
import { SCROLLER, type ScrollBars } from '../../frames/scrollArea';
import { useNativeScrolling } from '../../frames/useNativeScrolling';
import { DOCUMENT_MARGIN } from './textEditor';

interface RichTextViewportProps {
  widget: Widget;
  bars: ScrollBars;
  layout: RichTextLayout;
  palette: Const<QPalette>;
  wraps: boolean;
  tabStopDistance: number;
  links: LinkBehaviour | undefined;
  /** The classes of its look, and the application's attributes. */
  attributes: object;
}

/** The formatted text that fills the viewport of a `QTextEdit`. */
export const RichTextViewport = /* @__PURE__ */ measuring(function RichTextViewport({
  widget,
  bars,
  layout,
  palette,
  wraps,
  tabStopDistance,
  links,
  attributes,
}: RichTextViewportProps): ReactNode {
  const ref = widget.controls.focusRef as RefObject<HTMLDivElement | null>;
  useNativeScrolling(bars, ref);
  const latest = useLatest(links);
  const [hasLinks, opensExternal] = [!!links, links?.opensExternal];
  // A long document must not be built again each time that the pointer enters.
  const contents = useMemo(() => {
    const lasting: LinkBehaviour = {
      opensExternal,
      isTabStop: true,
      onActivated: (...args) => latest.current?.onActivated?.(...args),
      onHovered: (href) => latest.current?.onHovered?.(href),
    };
    return renderRichText(layout, palette, hasLinks ? lasting : undefined);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the palette
  }, [layout, palette.cacheKey(), hasLinks, opensExternal, latest]);
  const style = {
    padding: DOCUMENT_MARGIN,
    whiteSpace: wraps ? 'pre-wrap' : 'pre',
    overflowWrap: 'break-word',
    tabSize: `${tabStopDistance}px`,
    textDecoration: 'none',
    userSelect: widget.isEnabled() ? 'text' : 'none',
  } as const;
  return (
    <div {...mergeProps({ role: 'document', className: SCROLLER.className }, attributes)} ref={ref}>
      <div style={style}>{contents}</div>
    </div>
  );
});
