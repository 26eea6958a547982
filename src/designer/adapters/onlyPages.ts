import type { Adapter } from './Adapter';

/** For a container that places its child widgets itself and needs to know nothing else of them. */
export const onlyPages: Adapter = (node, form) => ({
  children: node.children('widget').map((page) => form.widget(page)),
});
