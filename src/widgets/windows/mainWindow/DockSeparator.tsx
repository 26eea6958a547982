import type { KeyboardEvent, ReactNode } from 'react';
import { clamp } from '../../../core/clamp';
import { Qt } from '../../../core/Qt';
import { cssTemplate } from '../../../qss/cssRule';
import { usePointerDrag } from '../../base/usePointerDrag';
import type { Widget } from '../../base/useWidget';
import type { Separator } from './dockLayout';
import { withSize, type Places } from './places';
import type { WindowModel } from './WindowModel';

// A thin separator can still be grabbed, and a finger gets more room, but not the scroll bar beside it.
export const SEPARATOR_CSS = /* @__PURE__ */ cssTemplate(
  '&{position:absolute;z-index:1;touch-action:none;user-select:none;outline:0;--q-reach:5px}' +
    '@media(pointer:coarse){&{--q-reach:12px}}' +
    '&::before{content:"";position:absolute;inset:min(0px,(100% - var(--q-reach))/2)}' +
    '&:focus-visible{outline:1px dotted;outline-offset:-1px}' +
    '@media(forced-colors:active){&{border:1px dotted;box-sizing:border-box}&:focus-visible{outline:3px solid}}',
);
const KEY_STEP = 10;

/** The places once a separator's value is `wanted`, or as near as it can be. */
function resized(places: Places, separator: Separator, wanted: number): Places {
  const { keys, depth, siblings, value, least, most } = separator;
  const change = Math.round(clamp(wanted, least, most)) - value;
  const own = siblings.findIndex(([key]) => key === keys[0]);
  return siblings.reduce(
    (all, [key, size], at) =>
      withSize(all, key, depth, size + (at === own ? change : at === own + 1 ? -change : 0)),
    places,
  );
}

interface DockSeparatorProps {
  widget: Widget;
  model: WindowModel;
  separator: Separator;
  onHover(isHovered: boolean): void;
}

/** What is grabbed to resize dock widgets. The main window paints it. */
export function DockSeparator({
  widget,
  model,
  separator,
  onHover,
}: DockSeparatorProps): ReactNode {
  const { keys, axis, area, value, least, most } = separator;
  const sign = separator.sign * (!axis && widget.layoutDirection() === Qt.RightToLeft ? -1 : 1);
  const coordinate = (event: { clientX: number; clientY: number }): number =>
    sign * (axis ? event.clientY : event.clientX);
  const moveTo = (wanted: number): void =>
    model.setPlaces(resized(model.places, separator, wanted));
  const startDrag = usePointerDrag<number>({
    onMove: (event, grip) => moveTo(coordinate(event) - grip),
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = sign * (event.shiftKey ? 1 : KEY_STEP);
    const [back, forth] = axis ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const wanted = { Home: least, End: most, [back]: value - step, [forth]: value + step }[
      event.key
    ];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(wanted);
  };
  const titles = keys.map((key) => model.members.get(key)?.title);
  const input = widget.isEnabled() && {
    tabIndex: 0,
    'aria-valuenow': value,
    'aria-valuemin': least,
    'aria-valuemax': Math.max(least, most),
    onKeyDown,
  };
  return (
    <div
      role="separator"
      aria-label={titles.join(', ')}
      aria-orientation={axis ? 'horizontal' : 'vertical'}
      className={SEPARATOR_CSS.className}
      style={{
        insetInlineStart: area[0].start,
        top: area[1].start,
        width: area[0].size,
        height: area[1].size,
        cursor: axis ? 'row-resize' : 'col-resize',
      }}
      {...input}
      onPointerEnter={() => onHover(true)}
      onPointerLeave={() => onHover(false)}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) =>
        input && !event.button && startDrag(event, coordinate(event) - value)
      }
    />
  );
}
