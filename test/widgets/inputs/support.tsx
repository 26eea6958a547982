import { createRef } from 'react';
import { QApplication } from 'react-qwidgets';
import { press, type } from '../../support/input';
import { render } from '../../support/render';

export const controlIn = (root) => root.querySelector('input,textarea');
export const read = (root) => controlIn(root).value;
export const selected = ({ value, selectionStart, selectionEnd }) =>
  value.slice(selectionStart, selectionEnd);
export const sizeOf = (size) => [size.width(), size.height()];
export const typing = (text) => async (root) => {
  controlIn(root).focus();
  await press('End');
  await type(text);
};
export const stepUp = async (root) => {
  controlIn(root).focus();
  await press('ArrowUp');
};

export function mount(Widget, props = {}, application = {}) {
  const ref = createRef();
  const signals = [];
  const log = (...names) =>
    Object.fromEntries(
      names.map((name) => [`on${name}`, (...args) => signals.push([name, ...args].join(' '))]),
    );
  const { logs = [], ...own } = props;
  const { container } = render(
    <QApplication {...application}>
      <form onSubmit={(event) => event.preventDefault()}>
        <Widget ref={ref} {...log(...logs)} {...own} />
      </form>
    </QApplication>,
  );
  const root = ref.current.element();
  return {
    handle: ref.current,
    root,
    input: controlIn(root),
    signals,
    form: container.querySelector('form'),
  };
}

export const NAMED = { accessibleName: 'Field' };
