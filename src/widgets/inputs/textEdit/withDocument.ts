// A document brings the view that shows it, so that an editor without one imports nothing of `react-qwidgets/text`.
import type { ReactNode } from 'react';

/** A `QTextDocument`, as the editors know it. `Props` are those that an editor takes with it. */
export interface ViewedDocument<Props> {
  readonly view: (props: Props, widgetClass: object) => ReactNode;
}

/** An editor, whose props and `ref` are those of `DocumentEditProps` when it has a `document`. */
export interface DocumentEditor<Props> {
  (props: Props & object): ReactNode;
  <WithDocument>(
    props: { document: ViewedDocument<WithDocument> } & NoInfer<WithDocument>,
  ): ReactNode;
  // Again, because some tools read the first signature and `ComponentProps` the last. Equal ones would count as one.
  (props: Props): ReactNode;
}

/** What an editor renders if it has a `document`. */
export function viewOfDocument(props: { document?: unknown }, widgetClass: object): ReactNode {
  const document = props.document as Partial<ViewedDocument<object>> | undefined;
  if (document && !document.view)
    throw new TypeError('`document` needs a QTextDocument, from react-qwidgets/text.');
  return document?.view!(props, widgetClass);
}
