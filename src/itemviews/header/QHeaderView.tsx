import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex } from '../../model/QModelIndex';
import { useReader } from '../../painting/useReader';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import { defineWidget } from '../../widgets/base/WidgetClass';
import { checkViewProps } from '../view/mistakes';
import { Header } from './Header';
import { HEADER_VIEW } from './headerOptions';
import { HeaderWidget, type HeaderProps } from './HeaderWidget';
import { useHeaderLook } from './useHeaderLook';

/** The props of a `QHeaderView` that stands alone. */
export interface QHeaderViewProps extends HeaderProps {
  /** Whether it shows the titles of columns or of rows. @default Qt.Horizontal */
  orientation?: Qt.Orientation;
  /** The model whose `headerData` it shows. @default none */
  model?: QAbstractItemModel | null;
  /** How far the sections are scrolled, in pixels. @default 0 */
  offset?: number;
}

/** A header that no view scrolls. */
class LoneHeader extends Header {
  constructor(
    orientation: Qt.Orientation,
    private readonly place = { viewport: 256, offset: 0 },
  ) {
    super(orientation, {
      root: () => invalidIndex,
      viewport: () => place.viewport,
      offset: () => place.offset,
    });
  }

  put(name: 'viewport' | 'offset', value: number): void {
    if (value === this.place[name]) return;
    this.place[name] = value;
    this.viewportChanged();
  }
}

function OrientedHeader({ orientation, model, offset = 0, ...given }: QHeaderViewProps): ReactNode {
  const [header] = useState(() => new LoneHeader(orientation ?? Qt.Horizontal));
  const parent = useWidgetEnvironment();
  const reader = useReader(parent.application.resolveUrl, parent.application.language);
  const { sizeHint } = useHeaderLook(header, given, model, parent, reader);
  useLayoutEffect(() => {
    header.setModel(model ?? undefined);
    model?.changeProtocol.observe(header.follower, true);
    return () => model?.changeProtocol.unobserve(header.follower);
  }, [header, model]);
  useLayoutEffect(() => header.put('offset', offset), [header, offset]);
  const onResize = (size: QSize): void =>
    header.put('viewport', header.isHorizontal ? size.width() : size.height());
  return <HeaderWidget header={header} given={given} sizeHint={sizeHint} onResize={onResize} />;
}

/** A row or column of titles. Trees and tables have their own, which take these props as an object. */
export const QHeaderView = /* @__PURE__ */ defineWidget(
  HEADER_VIEW,
  function QHeaderView(props: QHeaderViewProps): ReactNode {
    if (process.env.NODE_ENV !== 'production')
      checkViewProps('QHeaderView', { model: props.model });
    return <OrientedHeader key={props.orientation ?? Qt.Horizontal} {...props} />;
  },
);

export declare namespace QHeaderView {
  type ResizeMode = Enum<'SectionResizeMode'>;
}
