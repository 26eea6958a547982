import type { ComponentType } from 'react';
import { QIcon } from '../../core/QIcon';
import type { PageProps } from '../../widgets/containers/pages';
import { QToolBoxPage } from '../../widgets/containers/QToolBox';
import { QTabPage } from '../../widgets/containers/tabs/QTabPage';
import type { Adapter } from './Adapter';
import { currentPage } from './pages';

const titledPages =
  (Page: ComponentType<PageProps>, titleAttribute: string): Adapter =>
  (node, form) => ({
    ...currentPage(node),
    children: node.children('widget').map((page) => (
      <Page
        key={page.element.offset}
        title={page.attribute(titleAttribute, 'string') ?? ''}
        icon={page.attribute('icon', QIcon)}
        toolTip={page.attribute('toolTip', 'string')}
      >
        {form.widget(page)}
      </Page>
    )),
  });

export const tabWidget = /* @__PURE__ */ titledPages(QTabPage, 'title');
export const toolBox = /* @__PURE__ */ titledPages(QToolBoxPage, 'label');
