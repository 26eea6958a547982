import { useMemo } from 'react';
import { plainDocument } from '../../painting/richText/document';
import { parseRichText } from '../../painting/richText/parseRichText';
import { RichTextLayout } from '../../painting/richText/RichTextLayout';
import type { Widget } from '../base/useWidget';

/** `source` as a measured document in the widget's font. It is parsed again only when it changes. */
export function useRichTextLayout(widget: Widget, source: string, isRich: boolean): RichTextLayout {
  const { reader, environment } = widget;
  const { font, application } = environment;
  const blocks = useMemo(
    () => (isRich ? parseRichText(source) : plainDocument(source)),
    [source, isRich],
  );
  return useMemo(
    () => new RichTextLayout(blocks, font, application.resolveUrl),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- fonts and images measure anew for each reader
    [blocks, font, application, reader],
  );
}
