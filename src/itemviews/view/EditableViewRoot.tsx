import type { ReactNode } from 'react';
import { EDITOR_CODE } from '../editing/editorCode';
import { ItemViewRoot, type ItemViewRootProps } from './ItemViewRoot';
import type { ItemViewOptions } from './viewProps';

/** The root of a view with the default editors. One of them has a popup list, which therefore cannot use this. */
export function EditableViewRoot<Options extends ItemViewOptions>(
  props: ItemViewRootProps<Options>,
): ReactNode {
  return <ItemViewRoot {...props} editorCode={EDITOR_CODE} />;
}
