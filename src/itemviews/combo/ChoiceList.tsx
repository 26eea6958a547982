import { useState, type ReactNode } from 'react';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { useWidget } from '../../widgets/base/useWidget';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { LIST_VIEW } from '../list/listClass';
import { ListView } from '../list/ListView';
import { ItemViewRoot } from '../view/ItemViewRoot';
import type { RowSpec } from '../view/rowSpec';
import type { QAbstractItemViewProps } from '../view/viewClass';
import { viewMethods } from '../view/viewHandle';
import { isSeparator } from './ComboRows';

class ChoiceView extends ListView {
  override describeRow(row: number): RowSpec {
    const spec = super.describeRow(row);
    if (!isSeparator(this.indexOf(row))) return spec;
    return { ...spec, attributes: { ...spec.attributes, 'aria-hidden': true } };
  }
}

/** The view of a popup that was given none: a QListView that has no editors, and whose separators are silent. */
export const ChoiceList = /* @__PURE__ */ measuring(function ChoiceList(
  given: QAbstractItemViewProps,
): ReactNode {
  const widget = useWidget(LIST_VIEW, given);
  const [view] = useState(() => new ChoiceView());
  const [area, options] = useScrollArea(widget, view.scrollBars);
  useWidgetHandle(widget, viewMethods(view, widget, area));
  return <ItemViewRoot view={view} widget={widget} area={area} options={options} />;
});
