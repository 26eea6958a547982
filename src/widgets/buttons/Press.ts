// How a button goes down and comes up, by pointer, key or script.
import type { KeyboardEvent, MouseEvent, PointerEvent, SyntheticEvent } from 'react';
import { Qt } from '../../core/Qt';
import type { Controls } from '../base/Controls';
import { pointIn } from '../base/events';
import { handleOf } from '../base/handle';
import type { ElementProps } from '../base/mergeProps';
import { controlsAt } from '../base/rootEvents';
import { Repeater } from '../base/useAutoRepeat';
import { PointerDrag } from '../base/usePointerDrag';

/** What a render of a button keeps under the name `press`. */
export interface Pressable {
  readonly repeats: readonly [delay: number, interval: number] | undefined;
  readonly onPressed: (() => void) | undefined;
  readonly onReleased: (() => void) | undefined;
  readonly onKeyDown: ((event: KeyboardEvent) => void) | undefined;
  activate(): void;
}

/** Made when a button is first touched. */
export class Press {
  isDown = false;
  hadSpace = false;

  constructor(readonly controls: Controls) {}

  get button(): Pressable {
    return this.controls.widget.kept!.press as Pressable;
  }

  setDown(isDown: boolean): void {
    if (isDown === this.isDown) return;
    const { controls, button } = this;
    this.isDown = isDown;
    controls.update();
    const repeat = (): void =>
      controls.widget.isEnabled() ? this.button.activate() : this.setDown(false);
    if (isDown && button.repeats) controls.part(Repeater).start(...button.repeats, repeat);
    else controls.existing(Repeater)?.stop();
    (isDown ? button.onPressed : button.onReleased)?.();
  }
}

const pressOf = (event: SyntheticEvent): Press => controlsAt(event.currentTarget)!.part(Press);

/** For the root of every button. */
export const PRESS_HANDLERS: ElementProps = {
  onPointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    const [press, root] = [pressOf(event), event.currentTarget as HTMLElement];
    const handlers = {
      onMove: (move: globalThis.PointerEvent) =>
        press.setDown(handleOf(press).rect().contains(pointIn(root, move))),
      onEnd: () => press.setDown(false),
    };
    press.setDown(true);
    press.controls.part(PointerDrag).start(event, () => handlers, undefined);
  },
  onMouseDown(event: MouseEvent) {
    const { common, widgetClass } = pressOf(event).controls.widget;
    if (!((common.focusPolicy ?? widgetClass.focusPolicy) & Qt.ClickFocus)) event.preventDefault();
  },
  onKeyDown(event: KeyboardEvent) {
    const press = pressOf(event);
    press.hadSpace = event.key === ' ';
    if (press.hadSpace) press.setDown(true);
    else press.button.onKeyDown?.(event);
  },
  onKeyUp: (event: KeyboardEvent) => event.key === ' ' && pressOf(event).setDown(false),
  onBlur: (event: SyntheticEvent) => pressOf(event).setDown(false),
  onClick(event: MouseEvent) {
    const press = pressOf(event);
    // A click by script, Enter or screen reader has had no press.
    if (!event.detail && !press.hadSpace) press.setDown(true);
    press.hadSpace = false;
    press.setDown(false);
    press.button.activate();
  },
};
