import { createContext, use, useLayoutEffect, useState, type ReactNode } from 'react';
import { Qt } from '../../../core/Qt';
import { handleOf, useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import type { ContainerProps } from '../../base/props';
import { useWidget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import type { ContainerHints } from '../../geometry/hints';
import type { WizardPageOptions } from './wizardProps';

/** The props of `QWizardPage`. */
export interface QWizardPageProps extends ContainerProps, WizardPageOptions {}

/** What a mounted page tells its wizard. */
export interface PageReport extends WizardPageOptions {
  handle?: QWidgetHandle;
  /** Whether its contents want all the height. */
  expands?: boolean;
}

export const PageSlotContext = /* @__PURE__ */ createContext<
  ((report: PageReport) => void) | undefined
>(undefined);

const WIZARD_PAGE = /* @__PURE__ */ subclass(WIDGET, 'QWizardPage', {
  defaults: { title: '', subTitle: '' },
  styledBackground: true,
  fillsAsWindow: true,
});

/** One page of a `QWizard`. It stays mounted while others show, and so keeps its state. */
export const QWizardPage = /* @__PURE__ */ defineWidget(
  WIZARD_PAGE,
  function QWizardPage(given: QWizardPageProps): ReactNode {
    const widget = useWidget(WIZARD_PAGE, given);
    // prettier-ignore
    const {
      title, subTitle, complete, nextId, commitPage, finalPage, buttonText, pixmaps, initializePage, cleanupPage,
      validatePage, pageId: _id, children = null, ...rest
    } = widget.props;
    useWidgetHandle(widget, {});
    const [expands, setExpands] = useState(false);
    const report = use(PageSlotContext);
    useLayoutEffect(() =>
      report?.({
        ...{
          title,
          subTitle,
          complete,
          nextId,
          commitPage,
          finalPage,
          buttonText,
          pixmaps,
          expands,
        },
        ...{ initializePage, cleanupPage, validatePage, handle: handleOf(widget) },
      }),
    );
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        arrange={(_, { layout }) =>
          setExpands(!layout || !!((layout as ContainerHints).contentsExpand! & Qt.Vertical))
        }
      >
        <PageSlotContext value={undefined}>{children}</PageSlotContext>
      </WidgetRoot>
    );
  },
);
