import type { Adapter } from './Adapter';

/** A dialog that is the root of a form renders in place. */
export const dialog: Adapter = (node, form) => ({ embedded: node === form.root });
