import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { readingAs } from '../../core/currentReader';
import type { QSize } from '../../core/QSize';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { Reader } from '../../painting/Reader';
import { childEnvironment, type Environment } from '../../widgets/base/Environment';
import { sizeLimits } from '../../widgets/base/sizeLimits';
import type { Widget } from '../../widgets/base/useWidget';
import { WidgetState } from '../../widgets/base/WidgetState';
import type { Header } from './Header';
import { HEADER_VIEW } from './headerOptions';
import type { HeaderProps } from './HeaderWidget';
import { headerHint } from './sectionOption';

/** Gives a header its style, and measures it before it is rendered, so that its view can leave room for it. */
export function useHeaderLook(
  header: Header,
  given: HeaderProps,
  model: QAbstractItemModel | null | undefined,
  parent: Environment,
  reader: Reader,
): { sizeHint: QSize; thickness: number } {
  const { objectName, subclassName, properties, styleSheet, font, widgetStyle } = given;
  const appearance = JSON.stringify([objectName, subclassName, properties, font?.key()]);
  const look = useMemo(
    () => {
      const selectable = { ...properties, orientation: header.orientation };
      return new WidgetState(childEnvironment(parent, HEADER_VIEW, given, selectable));
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the keys stand for `given`
    [parent, appearance, styleSheet, widgetStyle, reader],
  );
  useState(() => {
    if (header.look) return;
    header.setLook(look);
    header.setModel(model ?? undefined);
  });
  useLayoutEffect(() => header.setLook(look), [header, look]);
  const titles = useSyncExternalStore(
    header.titles.subscribe,
    header.titles.read,
    header.titles.read,
  );
  const sizeHint = useMemo(
    () => readingAs(reader, () => headerHint(header, look)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `titles` stands for the model's data
    [header, look, reader, titles],
  );
  const { minimumSize, maximumSize } = sizeLimits(Object.assign(look, { common: given }) as Widget);
  const size = sizeHint.expandedTo(minimumSize).boundedTo(maximumSize);
  const thickness = header.isHorizontal ? size.height() : size.width();
  return { sizeHint, thickness: given.visible === false ? 0 : thickness };
}
