// Renders a case in the format of test/probes/layout_cases.py with the public components.
import { useRef } from 'react';
import {
  QFormLayout,
  QGridLayout,
  QHBoxLayout,
  QLayoutItem,
  QMargins,
  QSizePolicy,
  QSpacerItem,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import { useParticipant } from '../../../src/widgets/base/useParticipant';
import { WidgetParticipant } from '../../../src/widgets/geometry/widgetParticipant';
import { hintsFor } from './solve';

/** A widget with the given hints, and nothing else. */
export function Probe({
  hint = [50, 20],
  mh = [10, 10],
  pol = [5, 5],
  id = undefined,
  onResize = () => {},
  ...more
}) {
  const ref = useRef(null);
  const hints = hintsFor({ hint, mh, pol, ...more });
  const spec = { ...hints, hints, contentsMargins: new QMargins() };
  useParticipant(ref, new WidgetParticipant(spec, { setSize: onResize }), () => {});
  return (
    <div
      ref={ref}
      data-object-name={id}
      data-probe
      style={{ display: hints.visible ? undefined : 'none' }}
    />
  );
}

function Item({ item }) {
  if (item.kind) return <Layout layout={item} />;
  if (item.inner) {
    return (
      <QWidget data-probe sizePolicy={new QSizePolicy(...item.pol)}>
        <Layout layout={item.inner} />
      </QWidget>
    );
  }
  if (!item.spacer) return <Probe {...item} />;
  const [[width, height], [horizontalPolicy, verticalPolicy]] = [item.spacer, item.pol];
  return <QSpacerItem {...{ width, height, horizontalPolicy, verticalPolicy }} />;
}

function Layout({ layout }) {
  const { kind, gap, mar = [0, 0, 0, 0], cs, rs, cm, rm, grow, wrap, la, fa } = layout;
  const [Component, props] = {
    h: [QHBoxLayout],
    v: [QVBoxLayout],
    grid: [
      QGridLayout,
      { columnStretch: cs, rowStretch: rs, columnMinimumWidth: cm, rowMinimumHeight: rm },
    ],
    form: [
      QFormLayout,
      { fieldGrowthPolicy: grow, rowWrapPolicy: wrap, labelAlignment: la, formAlignment: fa },
    ],
  }[kind];
  return (
    <Component spacing={gap[0]} contentsMargins={new QMargins(...mar)} {...props}>
      {layout.items.map((item, key) => {
        const [column, row, columnSpan, rowSpan] = item.at ?? [];
        return (
          <QLayoutItem
            key={key}
            stretch={item.s}
            alignment={item.al}
            {...{ column, row, columnSpan, rowSpan }}
          >
            <Item item={item} />
          </QLayoutItem>
        );
      })}
    </Component>
  );
}

export function Sample({ layout, size: [width, height], rtl }) {
  return (
    <QWidget
      objectName="host"
      style={{ width, height }}
      layoutDirection={rtl ? Qt.RightToLeft : Qt.LeftToRight}
    >
      <Layout layout={layout} />
    </QWidget>
  );
}
