import { QPoint } from '../../core/QPoint';
import type { Const } from '../../core/readOnly';
import type { StyledWidget } from '../../style/StyledWidget';
import { widgetOf } from './handle';
import { Widget } from './Widget';

let hideShown: (() => void) | undefined;

/** Shows tool tips on demand, for example from a delegate's `helpEvent`. */
export const QToolTip = {
  /** Shows `text` at a point in client coordinates, styled as a child of `widget`. An empty text hides it. */
  showText(globalPos: Const<QPoint>, text: string, widget: StyledWidget): void {
    const owner = widget instanceof Widget ? widget : widgetOf(widget);
    if (!owner)
      throw new TypeError(
        "QToolTip.showText() needs a mounted widget's handle as its third argument.",
      );
    QToolTip.hideText();
    if (!text) return;
    const { controls } = owner;
    controls.setToolTip({ text, at: new QPoint(globalPos) });
    hideShown = () => controls.setToolTip(undefined);
  },

  /** Hides the tip that `showText` showed. */
  hideText(): void {
    hideShown?.();
    hideShown = undefined;
  },
};
