// What every widget must do. Each widget's test file calls describeWidget().
import { createRef, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { QApplication, QSize, Qt, QWidget } from 'react-qwidgets';
import { accessibilityViolations } from './axe';
import { pixelsOf } from './pixels';
import { boxOf, named, nextFrame, render } from './render';

const FOCUSABLE =
  ':is(a[href],button,input,textarea,select,[tabindex]):not(:disabled,[tabindex^="-"],[inert] *)';

const FIELD = `input:not([type=hidden]),textarea,[role=textbox],[role=combobox],[role=slider],[role=progressbar],
  [role=listbox],[role=tree],[role=grid],[role=treegrid],[role=checkbox],[role=radio]`;
const CONTAINER =
  /Header|DiffView|Window|Dock|Area|Box$|Splitter|Stack|Tab(Widget|Bar)|Dialog|Wizard|Bar$|Column|Calendar/;

interface StateCase {
  /** The controlled prop, such as `text`, and its signal, such as `onTextChanged`. */
  prop: string;
  signal: string;
  /** The value at the start, and the one that `change` leads to. */
  values: [unknown, unknown];
  /** Changes the state as a user would. */
  change(root: HTMLElement): Promise<void>;
  /** The state that the DOM shows. */
  read(root: HTMLElement): unknown;
}

/** `props` are what the widget needs to show something and to have an accessible name. */
export function describeWidget(name: string, Widget, props = {}, state?: StateCase) {
  const subject = (more = {}) => <Widget objectName="subject" {...props} {...more} />;

  describe(`${name} as a widget`, () => {
    test('has one lasting handle, and passes DOM props to its root', () => {
      const ref = createRef();
      const onAnimationEnd = vi.fn();
      const passed = {
        ref,
        id: 'given',
        className: 'mine',
        'data-x': '1',
        style: { opacity: 0.5 },
        onAnimationEnd,
      };
      const { rerender } = render(subject(passed));
      const [root, handle] = [named('subject'), ref.current];
      rerender(subject({ ...passed, minimumSize: new QSize(333, 222) }));
      root.dispatchEvent(new AnimationEvent('animationend', { bubbles: true }));
      expect(ref.current).toBe(handle);
      expect(handle.element()).toBe(root);
      expect([handle.inherits(name), handle.inherits('QWidget'), handle.objectName()]).toEqual([
        true,
        true,
        'subject',
      ]);
      expect([
        root.id,
        root.dataset.x,
        root.style.opacity,
        root.classList.contains('mine'),
      ]).toEqual(['given', '1', '0.5', true]);
      expect(onAnimationEnd).toHaveBeenCalledOnce();
      expect(handle.width() >= 333 && handle.height() >= 222).toBe(true);
      rerender(subject({ visible: false }));
      expect(root.checkVisibility()).toBe(false);
    });

    test('keeps its style sheet to itself', async () => {
      const [own, sibling] = [createRef(), createRef()];
      const styleSheet = `${name} { color: #010203; font-size: 21px } * { background: red }`;
      render(
        <QApplication>
          <div style={{ height: 10, background: '#fff' }} id="host" />
          {subject({ ref: own, styleSheet })}
          {subject({ ref: sibling, objectName: 'sibling' })}
        </QApplication>,
      );
      const looks = (ref) => [
        ref.current.font().cssPixelSize(),
        ref.current.palette().text().color().name(),
      ];
      expect([looks(own), looks(sibling)]).toEqual([
        [21, '#010203'],
        [12, '#000000'],
      ]);
      expect((await pixelsOf(document.getElementById('host')))(5, 5)).toBe('#ffffff');
    });

    test('is disabled with its parent, and follows its direction', () => {
      const ref = createRef();
      render(
        <QWidget enabled={false} layoutDirection={Qt.RightToLeft}>
          {subject({ ref })}
        </QWidget>,
      );
      const root = named('subject');
      expect([ref.current.isEnabled(), ref.current.layoutDirection()]).toEqual([
        false,
        Qt.RightToLeft,
      ]);
      expect(
        [root, ...root.querySelectorAll('*')].filter((element) => element.matches(FOCUSABLE)),
      ).toEqual([]);
    });

    test('gives screen readers its tool tip as text', () => {
      render(subject({ toolTip: '<b>Runs</b> a&lt;b' }));
      const descriptions = [...document.querySelectorAll('[aria-description]')];
      expect(descriptions.map((each) => each.getAttribute('aria-description'))).toContain(
        'Runs a<b',
      );
    });

    test('as a field, is named and focused by a label for its id, also by one that comes later', async () => {
      const unnamed = subject({ id: 'field', accessibleName: undefined, 'aria-label': undefined });
      const { rerender } = render(
        <>
          {null}
          {unnamed}
        </>,
      );
      const root = named('subject');
      const control = [root, ...root.querySelectorAll(':not([data-qwidget=QHeaderView])')].find(
        (each) => each.matches(FIELD),
      );
      if (!control || (CONTAINER.test(name) && !/Spin|Combo|Check|ProgressBar/.test(name)))
        return expect(root.id).toBe('field');
      rerender(
        <>
          <label htmlFor="field">Caption</label>
          {unnamed}
        </>,
      );
      const label = document.querySelector('label');
      await expect
        .poll(() => [...(control.ariaLabelledByElements ?? control.labels ?? [])])
        .toEqual([label]);
      label.click();
      if (control.matches(FOCUSABLE)) expect(document.activeElement).toBe(control);
    });

    test('sends its events to their handlers', async () => {
      const seen = new Set();
      const kinds = [
        'resize',
        'show',
        'mousePress',
        'mouseRelease',
        'wheel',
        'keyPress',
        'contextMenu',
        'hide',
      ];
      const handlers = Object.fromEntries(
        kinds.map((kind) => [`${kind}Event`, () => seen.add(kind)]),
      );
      const { rerender } = render(subject({ ...handlers, minimumSize: new QSize(20, 20) }));
      const init = { bubbles: true, cancelable: true, key: 'F9' };
      for (const [Class, type] of [
        [PointerEvent, 'pointerdown'],
        [PointerEvent, 'pointerup'],
        [WheelEvent, 'wheel'],
        [KeyboardEvent, 'keydown'],
        [MouseEvent, 'contextmenu'],
      ])
        named('subject').dispatchEvent(new Class(type, init));
      rerender(subject({ ...handlers, visible: false }));
      await expect.poll(() => seen).toEqual(new Set(kinds));
    });

    test('hydrates without a warning or a jump, and has no accessibility violation', async () => {
      const tree = <StrictMode>{subject()}</StrictMode>;
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(tree);
      const [served, servedBox] = [named('subject'), boxOf(named('subject'))];
      const onRecoverableError = vi.fn();
      const root = hydrateRoot(container, tree, { onRecoverableError });
      try {
        await vi.waitUntil(() => Object.keys(served).some((key) => key.startsWith('__reactFiber')));
        await nextFrame();
        await nextFrame();
        expect(onRecoverableError).not.toHaveBeenCalled();
        expect(named('subject')).toBe(served);
        // The server estimates text widths, so a pixel or two may differ.
        const moved = boxOf(served).map((side, at) => Math.abs(side - servedBox[at]));
        expect(Math.max(...moved) > 2 ? boxOf(served) : servedBox).toEqual(servedBox);
        expect(await accessibilityViolations(container)).toEqual([]);
      } finally {
        root.unmount();
        container.remove();
      }
    });

    if (!state) return;
    const { prop, signal, values, change, read } = state;
    const defaultProp = `default${prop[0].toUpperCase()}${prop.slice(1)}`;

    test(`keeps its own ${prop} when uncontrolled`, async () => {
      const onChange = vi.fn();
      render(subject({ [defaultProp]: values[0], [signal]: onChange }));
      expect(read(named('subject'))).toEqual(values[0]);
      await change(named('subject'));
      await expect.poll(() => read(named('subject'))).toEqual(values[1]);
      expect(onChange.mock.lastCall[0]).toEqual(values[1]);
    });

    test(`shows only the given ${prop} when controlled`, async () => {
      const onChange = vi.fn();
      const { rerender } = render(subject({ [prop]: values[0], [signal]: onChange }));
      await change(named('subject'));
      await expect.poll(() => onChange.mock.lastCall?.[0]).toEqual(values[1]);
      await expect.poll(() => read(named('subject'))).toEqual(values[0]);
      rerender(subject({ [prop]: values[1], [signal]: onChange }));
      expect(read(named('subject'))).toEqual(values[1]);
    });
  });
}
