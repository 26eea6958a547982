// When a widget's tool tip shows. `ToolTip.tsx`, which is fetched later, draws it.
import type { PointerEvent, ReactNode } from 'react';
import { QPoint } from '../../core/QPoint';
import { mightBeRichText } from '../../painting/richText/elements';
import { QStyle } from '../../style/QStyle';
import type { Controls } from './Controls';
import { useDeferred } from './Deferred';
import type { ElementProps } from './mergeProps';
import { controlsAt } from './rootEvents';
import type { ToolTipProps } from './ToolTip';
import { TOOL_TIP_CODE } from './toolTipCode';
import type { Widget } from './Widget';

export { TOOL_TIP_CODE };

// The innermost widget with a tool tip sees a move first, and its ancestors must leave it alone.
let claimedMove: Event | undefined;

/** Waits for the pointer to rest. */
class WakeUp {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly controls: Controls) {}

  start(at: QPoint): void {
    const { controls } = this;
    const show = (): void => {
      const text = controls.widget.common.toolTip;
      if (text) controls.setToolTip({ text, at });
    };
    this.timer = setTimeout(show, controls.widget.hint(QStyle.SH_ToolTip_WakeUpDelay));
  }
  stop(): void {
    clearTimeout(this.timer);
  }
}

const stopWaiting = (event: PointerEvent): void =>
  controlsAt(event.currentTarget)?.part(WakeUp).stop();

/** For the root of a widget that has a tool tip. */
export const TOOL_TIP_HANDLERS: ElementProps = {
  onPointerLeave: stopWaiting,
  onPointerDown: stopWaiting,
  onPointerMove(event: PointerEvent) {
    const controls = controlsAt(event.currentTarget);
    stopWaiting(event);
    if (claimedMove === event.nativeEvent || event.buttons) return controls?.setToolTip(undefined);
    claimedMove = event.nativeEvent;
    if (!controls?.shownToolTip)
      controls?.part(WakeUp).start(new QPoint(event.clientX, event.clientY));
  },
};

export function ShownToolTip(props: ToolTipProps): ReactNode {
  const ToolTip = useDeferred(TOOL_TIP_CODE, true);
  return ToolTip && <ToolTip {...props} />;
}

/** What a screen reader says of a widget after its name: its own description, or else its tool tip. */
export function descriptionOf({
  common: { accessibleDescription, toolTip },
}: Widget): string | undefined {
  return accessibleDescription || spokenText(toolTip);
}

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

/** Text that may be rich, without its markup. The parser is not used, so that it stays out of the first download. */
export function spokenText(text: string | undefined): string | undefined {
  if (!text || !mightBeRichText(text)) return text || undefined;
  return text
    .replace(/<(head|style|title)\b[^]*?<\/\1>|<!--[^]*?-->/gi, '')
    .replace(/<\/?(\w*)[^<>]*>/g, (_, tag: string) =>
      /^(br|p|div|li|t[dhr]|h[1-6r]|d[dt])$/i.test(tag) ? ' ' : '',
    )
    .replace(/&(#x?)?(\w+);/gi, (whole, base: string | undefined, name: string) => {
      const code = base && parseInt(name, base.length > 1 ? 16 : 10);
      return code && code <= 0x10ffff
        ? String.fromCodePoint(code)
        : Object.hasOwn(ENTITIES, name)
          ? ENTITIES[name]!
          : whole;
    })
    .replace(/\s+/g, ' ')
    .trim();
}
