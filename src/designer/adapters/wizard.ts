import type { Adapter } from './Adapter';

/** Designer writes the id of a page as text, which may name a constant of the application's. */
export const wizard: Adapter = (node, form) => {
  let highest = -1;
  return {
    children: node.children('widget').map((page) => {
      const given = Number(page.attribute('pageId', 'string') || NaN);
      highest = Number.isInteger(given) && given > highest ? given : highest + 1;
      return form.widget(page, { pageId: highest });
    }),
  };
};
