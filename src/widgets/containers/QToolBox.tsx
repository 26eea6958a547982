import { Fragment, useId, type ReactElement, type ReactNode } from 'react';
import { withoutMnemonic } from '../../core/mnemonic';
import { QPalette } from '../../core/QPalette';
import { Shape } from '../../style/looks/containers/frameShape';
import { placeAmong } from '../../style/looks/containers/tabShape';
import { useWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import { spokenText } from '../base/toolTips';
import { typeOf } from '../base/typeOf';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { FRAME, frameOf, type FrameProps, type QFrameHandle } from '../frames/frame';
import { QScrollArea } from '../frames/QScrollArea';
import { QVBoxLayout } from '../layouts/QBoxLayout';
import { pagesIn, type PageProps } from './pages';
import { ToolBoxButton } from './ToolBoxButton';
import { useCurrentPage, type CurrentPageMethods, type CurrentPageProps } from './useCurrentPage';

/** The methods on the `ref` of a `QToolBox`. */
export interface QToolBoxHandle extends QFrameHandle, CurrentPageMethods {
  itemText(index: number): string;
}

/** The props of `QToolBox`. */
export interface QToolBoxProps extends WidgetProps<QToolBoxHandle>, FrameProps, CurrentPageProps {
  /** The pages: `QToolBoxPage` elements, or your own that have its props. */
  children?: ReactNode;
  /**
   * The room between the tabs; -1 is the style's.
   * @default -1
   */
  tabSpacing?: number;
}

/** The props of `QToolBoxPage`. */
export type QToolBoxPageProps = PageProps;

const TOOL_BOX = /* @__PURE__ */ subclass(FRAME, 'QToolBox', {
  defaults: { defaultCurrentIndex: 0, tabSpacing: -1 },
  backgroundRole: QPalette.Button,
});

/** Declares a page of a `QToolBox` and its tab. It has no element of its own. */
export function QToolBoxPage({ children }: QToolBoxPageProps): ReactNode {
  return children;
}

/** A scroll area fills the background of a widget that is its direct child. */
const contentsOf = (page: ReactElement<PageProps>): ReactNode =>
  typeOf(page) === QToolBoxPage ? page.props.children : page;

/** A column of tabs, with the current page below its tab. The other pages stay mounted, and so keep their state. */
export const QToolBox = /* @__PURE__ */ defineWidget(
  TOOL_BOX,
  function QToolBox(given: QToolBoxProps): ReactNode {
    const widget = useWidget(TOOL_BOX, given);
    const [frame, props] = frameOf(widget);
    const { children, currentIndex, defaultCurrentIndex, onCurrentChanged, tabSpacing, ...rest } =
      props;
    const pages = pagesIn(children, 'QToolBox', 'QToolBoxPage');
    const [current, methods] = useCurrentPage(pages, {
      currentIndex,
      defaultCurrentIndex,
      onCurrentChanged,
    });
    useWidgetHandle(widget, {
      ...frame.methods,
      ...methods,
      itemText: (index: number) => pages[index]?.title ?? '',
    });
    const id = useId();
    return (
      <WidgetRoot widget={widget} rest={rest} contentsMargins={frame.margins} paint={frame.paint}>
        <QVBoxLayout contentsMargins={0} spacing={tabSpacing}>
          {pages.map(({ key, title, icon, toolTip, enabled, visible, element }, index) => (
            <Fragment key={key}>
              <ToolBoxButton
                objectName="qt_toolbox_toolboxbutton"
                toolBox={widget}
                place={placeAmong(index, pages.length, current)}
                isCurrent={index === current}
                text={title}
                {...{ icon, toolTip, enabled, visible }}
                // The text may be elided.
                aria-label={withoutMnemonic(title) || spokenText(toolTip)}
                aria-controls={`${id}${index}`}
                onClicked={() => methods.setCurrentIndex(index)}
              />
              <QScrollArea
                id={`${id}${index}`}
                role="group"
                aria-label={withoutMnemonic(title)}
                frameShape={Shape.NoFrame}
                widgetResizable
                enabled={enabled}
                visible={index === current}
              >
                {contentsOf(element)}
              </QScrollArea>
            </Fragment>
          ))}
        </QVBoxLayout>
      </WidgetRoot>
    );
  },
);
