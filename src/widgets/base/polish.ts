import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import { QStyle } from '../../style/QStyle';
import type { PolishedWidget } from '../../style/StyledWidget';
import { handleOf } from './handle';
import type { CommonProps } from './props';
import type { Widget } from './Widget';
import { defaultPropName } from './WidgetClass';

/** Tells a style, if it listens, when a widget starts and stops using it. */
export function polish(widget: Widget): void {
  const style = widget.environment.baseStyle;
  const inert = QStyle.prototype;
  if (style.polish !== inert.polish || style.unpolish !== inert.unpolish)
    widget.effect('polish', style, () => startPolish(widget, style));
}

function startPolish({ controls, widgetClass: { defaults } }: Widget, style: QStyle): () => void {
  const setPolished = (props?: CommonProps): void => controls.set('polished', props);
  let props: CommonProps | undefined;
  const set = (change: CommonProps): void => setPolished((props = { ...props, ...change }));
  const target: PolishedWidget = {
    ...handleOf({ controls }),
    setFont: (font) => set({ font: new QFont(font) }),
    setPalette: (palette) => set({ palette: new QPalette(palette) }),
    setAutoFillBackground: (autoFillBackground) => set({ autoFillBackground }),
    setCursor: (cursor) => set({ cursor }),
    setFocusPolicy: (focusPolicy) => set({ focusPolicy }),
    setMinimumSize: (size) => set({ minimumSize: new QSize(size) }),
    setMaximumSize: (size) => set({ maximumSize: new QSize(size) }),
    setProperty(name, value) {
      if (defaultPropName(name) in defaults)
        throw new RangeError(`QStyle.polish() cannot set "${name}": it is the widget's state.`);
      set(
        name in defaults
          ? { [name]: value }
          : { properties: { ...props?.properties, [name]: value } },
      );
    },
  };
  style.polish(target);
  return () => {
    style.unpolish(target);
    if (props) setPolished(undefined);
  };
}
