// Browser bundles get serverView.browser.ts instead.
import type { Widget } from '../../widgets/base/useWidget';
import { addScrollBarsOnServer } from '../../widgets/frames/serverScrollBars';
import type { ScrollArea } from '../../widgets/frames/useScrollArea';
import { perAxis } from '../../widgets/geometry/box';
import { lengthsFollowing, type ServerSheet } from '../../widgets/server/serverLayout';
import type { ItemView } from './ItemView';

/** More than a screen shows. */
const MOST_COLUMNS = 64;
const NARROWEST = 100;

/** The start and the width of each column in turn. */
function columnsOf({ horizontal: { lines } }: ItemView): number[] {
  const count = Math.min(lines.count(), MOST_COLUMNS);
  return Array.from({ length: count }, (_, at) => [lines.start(at), lines.size(at)]).flat();
}

/** Makes stretched columns follow the viewport. Cells and titles are found by the place that they were rendered at. */
function followColumns(
  sheet: ServerSheet,
  root: string,
  view: ItemView,
  rendered: readonly number[],
  [width, height]: readonly [number, number],
): void {
  const columnsAt = (length: number): number[] => {
    view.setViewportSize(length, height);
    const columns = columnsOf(view);
    if (columns.length !== rendered.length) throw new Error('Items wrap into columns.');
    return columns;
  };
  const lengths = lengthsFollowing(columnsAt, Math.min(NARROWEST, width), width);
  if (lengths.every((length, at) => length === `${rendered[at]}px`)) return;
  // So that a percentage refers to the viewport.
  const content = `${root}>div>[role]:not([data-qwidget])>div`;
  sheet.always(content, 'width:100%;overflow:visible');
  const rows = `${content}>div[style^="top:"]`;
  sheet.always(rows, 'width:100%');
  if (rendered.length === 2) sheet.always(`${rows}:not([role=row])`, `width:${lengths[1]}`);
  for (let at = 0; at < rendered.length; at += 2) {
    const [start, size] = [rendered[at] ? `${rendered[at]}px` : '0', `${rendered[at + 1]}px`];
    sheet.always(
      `${root} div[style^="inset-inline-start:${start};width:${size};"]`,
      `inset-inline-start:${lengths[at]};width:${lengths[at + 1]}`,
    );
  }
}

/** Gives a view in server HTML the scroll bars and the column widths that go with its size in the page. */
export function layOutViewOnServer(widget: Widget, area: ScrollArea, view: ItemView): void {
  addScrollBarsOnServer(widget, area, () => {
    const rendered = columnsOf(view);
    return {
      rangesIn(viewport) {
        view.setViewportSize(viewport.width(), viewport.height());
        return perAxis((index) => {
          const axis = index ? view.vertical : view.horizontal;
          return { maximum: axis.maximum(), pageStep: axis.pageStep() };
        });
      },
      follow: (sheet, root, { size }) => followColumns(sheet, root.selector, view, rendered, size),
    };
  });
}
