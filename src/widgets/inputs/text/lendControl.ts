// A form library such as react-hook-form takes a native control by `ref`, assigns its `value`, and waits for `onChange`.
import { useImperativeHandle, useLayoutEffect, type Ref } from 'react';
import type { Controls } from '../../base/Controls';
import { mergeProps, type ElementProps } from '../../base/mergeProps';
import type { Widget } from '../../base/useWidget';
import type { TextControl } from './selection';

type ChangeHandler = (event: Event) => void;

interface Lender {
  /** What the control shows. */
  readonly text: string;
  assign(text: string): void;
}

let isOwnWrite = false;

/** Sets a control's value without that counting as an assignment from outside. */
export function writeValue(control: TextControl, text: string): void {
  isOwnWrite = true;
  control.value = text;
  isOwnWrite = false;
}

/** A control that code outside the widget has got hold of. */
class Loan {
  /** The text of the latest render, which React assigns just before that render counts as committed. */
  upcoming: string | undefined;
  private control: TextControl | undefined;
  /** The value that the borrower knows of. */
  private known = '';

  constructor(private readonly controls: Controls) {}

  take(): TextControl {
    const control = this.controls.focusRef.current as TextControl;
    if (control === this.control || !(control && 'value' in control)) return control;
    this.control = control;
    this.known = control.value;
    const { get, set } =
      Object.getOwnPropertyDescriptor(control, 'value') ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value')!;
    Object.defineProperty(control, 'value', {
      configurable: true,
      get,
      set: (value: unknown) => {
        set!.call(control, value);
        const lender = this.controls.widget.kept?.lender as Lender | undefined;
        if (isOwnWrite || value === lender?.text || value === this.upcoming) return;
        lender?.assign(control.value);
        this.known = control.value;
      },
    });
    return control;
  }

  noteChange(): void {
    this.known = this.control?.value ?? '';
  }

  /** Tells of a change that came with no event of the browser's: by a step, a completion or a slot. */
  report(handlers: readonly unknown[]): void {
    const { control } = this;
    if (!control || control.value === this.known) return;
    this.noteChange();
    const event = new (control.ownerDocument.defaultView ?? window).Event('change');
    const tell = (): void => {
      for (const handler of handlers)
        (handler as ChangeHandler | undefined)?.(Object.assign(event, { nativeEvent: event }));
    };
    control.addEventListener('change', tell, { once: true });
    control.dispatchEvent(event);
  }
}

/** For the handle of an editor of text. It is how a form library finds the control within what its `ref` got. */
export const lendingMethods = ({ controls }: Widget): object => ({
  querySelectorAll: () => [controls.part(Loan).take()],
});

/** Joins a control's attributes with the application's `inputProps`, and gives the control to the `ref` among those. */
export function useLentControl(
  widget: Widget,
  own: ElementProps,
  given: { ref?: unknown; onChange?: unknown } = {},
  assign: Lender['assign'],
): ElementProps {
  const { controls } = widget;
  const { ref, ...inputProps } = given;
  const { onChange, ...attributes } = own;
  const text = attributes.value as string;
  const loan = controls.existing(Loan);
  widget.latest<Lender>('lender', { text, assign });
  if (loan) loan.upcoming = text;
  useImperativeHandle(ref as Ref<TextControl>, () => controls.part(Loan).take(), [controls]);
  useLayoutEffect(() =>
    controls.existing(Loan)?.report([given.onChange, (widget.props as ElementProps).onChange]),
  );
  // The widget's own handler comes first here, so that the application reads the text after validation.
  return mergeProps(
    attributes,
    { onChange: () => controls.existing(Loan)?.noteChange() },
    inputProps,
    { onChange },
  );
}
