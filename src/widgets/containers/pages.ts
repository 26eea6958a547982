// The pages of tab widgets and tool boxes, which are declared as children with their titles.
import { isValidElement, type ReactElement, type ReactNode } from 'react';
import type { IconLike } from '../../core/QIcon';
import { keyedChildren } from '../base/keyedChildren';

/** What the label of a page can have besides its text. */
export interface PageLabelProps {
  /** Shown before the text. */
  icon?: IconLike;
  /** Shown when the pointer rests on the label. */
  toolTip?: string;
  /**
   * `false` keeps the user from choosing the page.
   * @default true
   */
  enabled?: boolean;
  /**
   * `false` hides the label; the page keeps its index and its state.
   * @default true
   */
  visible?: boolean;
}

/** The props of a page. */
export interface PageProps extends PageLabelProps {
  /** `&` marks the letter that shows the page with Alt. */
  title: string;
  /** A widget, a layout or plain HTML. */
  children?: ReactNode;
}

/** The props of each child. Any element with a `title` will do, so that a page can be a component of its own. */
export function pagesIn<Props extends PageProps>(
  children: ReactNode,
  owner: string,
  pageName: string,
): (Props & { key: string; element: ReactElement<Props> })[] {
  return keyedChildren(children).map(([key, element], index) => {
    if (!isValidElement<Props>(element) || typeof element.props.title !== 'string')
      throw new TypeError(
        `Child ${index} of a ${owner} has no title. Put it in a <${pageName} title="...">.`,
      );
    return { ...element.props, key, element };
  });
}
