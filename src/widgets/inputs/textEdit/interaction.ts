// Keeps from an editor's native control what `textInteractionFlags` and `undoRedoEnabled` leave out.
import { Qt } from '../../../core/Qt';
import type { Widget } from '../../base/useWidget';

interface Interaction {
  readOnly?: boolean | undefined;
  textInteractionFlags?: Qt.TextInteractionFlags | undefined;
  undoRedoEnabled?: boolean | undefined;
}

/** The props, with `readOnly` as the flags say. */
export function withReadOnly<Props extends Interaction>(props: Props): Props {
  const flags = props.textInteractionFlags;
  return flags === undefined
    ? props
    : { ...props, readOnly: props.readOnly || !(flags & Qt.TextEditable) };
}

export function limitInteraction(
  widget: Widget,
  { textInteractionFlags: flags = -1, undoRedoEnabled }: Interaction,
): void {
  if (flags === -1 && undoRedoEnabled !== false) return;
  const lacks = (wanted: number): boolean => !(flags & wanted);
  const isOnLink = ({ target }: Event): boolean => !!(target as Element).closest('a');
  const refusals = {
    mousedown: (event: MouseEvent) =>
      !event.button && lacks(Qt.TextSelectableByMouse | Qt.TextEditable),
    keydown: ({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent) =>
      lacks(Qt.TextSelectableByKeyboard | Qt.TextEditable) &&
      (shiftKey
        ? /^(Arrow|Page|Home|End)/.test(key)
        : (ctrlKey || metaKey) && key === 'a' && lacks(Qt.TextSelectableByMouse)),
    click: (event: MouseEvent) =>
      isOnLink(event) &&
      lacks(event.detail ? Qt.LinksAccessibleByMouse : Qt.LinksAccessibleByKeyboard),
    beforeinput: ({ inputType }: InputEvent) =>
      undoRedoEnabled === false && inputType.startsWith('history'),
  };
  widget.effect('interaction', `${flags} ${undoRedoEnabled}`, (root) => {
    const refuse = (event: Event): void => {
      const isInText = widget.controls.focusRef.current?.contains(event.target as Node);
      if (!isInText || !refusals[event.type as keyof typeof refusals](event as never)) return;
      event.preventDefault();
      if (event.type === 'click') event.stopPropagation();
    };
    const types = Object.keys(refusals);
    for (const type of types) root.addEventListener(type, refuse, true);
    return () => types.forEach((type) => root.removeEventListener(type, refuse, true));
  });
}
