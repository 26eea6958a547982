import { Fragment, isValidElement, useId, type CSSProperties, type ReactNode } from 'react';
import { withoutMnemonic } from '../../core/mnemonic';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { readState, writeState } from '../../core/savedState';
import { cssClass } from '../../qss/cssRule';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { useWidgetHandle } from '../base/handle';
import { keyedChildren } from '../base/keyedChildren';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { FRAME, frameOf } from '../frames/frame';
import { along } from '../layouts/engine/items';
import { SplitterHandle } from './SplitterHandle';
import { SPLITTER_STATE, type QSplitterProps } from './splitterProps';
import { useSplitterSizes } from './useSplitterSizes';

const SPLITTER = /* @__PURE__ */ subclass(FRAME, 'QSplitter', {
  defaults: {
    orientation: Qt.Horizontal,
    childrenCollapsible: true,
    handleWidth: -1,
    opaqueResize: undefined as boolean | undefined,
  },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Preferred),
});

const PANE_CSS = /* @__PURE__ */ cssClass(
  'display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);min-width:0;min-height:0;overflow:clip',
);
// Until the geometry pass sets the tracks inline.
const TRACKS_CSS = [
  /* @__PURE__ */ cssClass('grid-template:minmax(0,1fr)/var(--q-tracks)'),
  /* @__PURE__ */ cssClass('grid-template:var(--q-tracks)/minmax(0,1fr)'),
] as const;

/** What a screen reader calls a child, if its props tell. */
function nameOf(child: ReactNode): string | undefined {
  const props = isValidElement<Record<string, unknown>>(child) ? child.props : {};
  const name = props.accessibleName ?? props['aria-label'] ?? props.title;
  return typeof name === 'string' && name ? withoutMnemonic(name) : undefined;
}

/** Lines up its children with handles between them, which the user drags to resize them. */
export const QSplitter = /* @__PURE__ */ defineWidget(
  SPLITTER,
  function QSplitter(given: QSplitterProps): ReactNode {
    const widget = useWidget(SPLITTER, given);
    const [frame, props] = frameOf(widget);
    const {
      orientation,
      handleWidth,
      opaqueResize,
      children,
      sizes,
      defaultSizes,
      stretchFactors,
      childrenCollapsible,
      collapsible,
      onSizesChanged,
      onSplitterMoved,
      handleLabels,
      ...rest
    } = props;
    const axis = orientation === Qt.Vertical ? 1 : 0;
    const side = handleWidth < 0 ? widget.metric(QStyle.PM_SplitterWidth) : handleWidth;
    const sizeHint = widget
      .style()
      .sizeFromContents(QStyle.CT_Splitter, new QStyleOption(), new QSize(side, side), widget);
    const thickness = along(sizeHint, axis);
    const panes = keyedChildren(children);
    const model = useSplitterSizes({
      rootRef: widget.controls.elementRef,
      keys: panes.map(([key]) => key),
      axis,
      margins: frame.margins,
      handleWidth: thickness,
      ...{
        sizes,
        defaultSizes,
        stretchFactors,
        childrenCollapsible,
        collapsible,
        onSizesChanged,
        onSplitterMoved,
      },
    });
    useWidgetHandle(widget, {
      ...frame.methods,
      count: () => panes.length,
      sizes: model.sizes,
      setSizes: model.setSizes,
      moveSplitter: (pos: number, index: number) =>
        model.moveHandle(index, pos - model.offsetOf(index)),
      saveState: () => writeState(SPLITTER_STATE, { sizes: model.lastingSizes() }),
      restoreState(text: unknown) {
        const state = readState(SPLITTER_STATE, text);
        if (state?.sizes.length !== panes.length) return false;
        model.setSizes(state.sizes);
        return true;
      },
    });

    const id = useId();
    const paneId = (index: number): string => `${id}${index}`;
    const opaque = opaqueResize ?? !!widget.hint(QStyle.SH_Splitter_OpaqueResize);
    const tracks = panes.map((_, index) => {
      const size = (sizes ?? defaultSizes)?.[index];
      return `${index ? thickness : 0}px minmax(0,${size === undefined ? 'auto' : `${size}fr`})`;
    });
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        contentsMargins={frame.margins}
        paint={frame.paint}
        hints={model.hints}
        arrange={model.arrange}
        sizePolicy={axis ? SPLITTER.sizePolicy.transposed() : undefined}
        css={[PANE_CSS, TRACKS_CSS[axis]]}
        dom={{
          className: TRACKS_CSS[axis].className,
          style: { '--q-tracks': tracks.join(' ') || 'none' } as CSSProperties,
        }}
      >
        {panes.map(([key, child], index) => {
          const { application } = widget.environment;
          const track = 2 * index + 2;
          const isCollapsed = model.panes?.some((pane) => pane.index === index && !pane.size);
          return (
            <Fragment key={key}>
              {index > 0 && (
                <SplitterHandle
                  splitter={widget}
                  label={
                    handleLabels?.[index - 1] ??
                    application.tr(
                      'QSplitter',
                      'Resize %1',
                      nameOf(panes[index - 1]![1]) ?? application.tr('QSplitter', 'pane %1', index),
                    )
                  }
                  {...{ model, index, axis, sizeHint, opaque, paneId }}
                />
              )}
              <div
                id={paneId(index)}
                data-pane=""
                className={PANE_CSS.className}
                style={{ gridArea: axis ? `${track}/1` : `1/${track}` }}
                inert={isCollapsed}
              >
                {child}
              </div>
            </Fragment>
          );
        })}
      </WidgetRoot>
    );
  },
);
