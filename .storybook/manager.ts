import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const NAME = 'Qt Widgets for React';

addons.setConfig({
  theme: create({
    base: 'light',
    brandTitle: NAME,
    brandUrl: './?path=/docs/welcome--docs',
    brandTarget: '_self',
  }),
  sidebar: { collapsedRoots: ['manual'] },
  layoutCustomisations: {
    // A story's own `showPanel` would stay in force for the stories after it.
    showPanel: ({ index, storyId }, isShown) =>
      isShown && !index?.[storyId]?.tags.includes('whole-page'),
  },
});

// Storybook has no setting for the name in the browser's tab.
new MutationObserver(() => {
  if (document.title.endsWith('Storybook'))
    document.title = document.title.replace(/Storybook$/, NAME);
}).observe(document.head, { subtree: true, childList: true });
