// Widgets beside the layers, styles and scheduling of a host page.
import { Activity, createRef, lazy, startTransition, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import * as Q from 'react-qwidgets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { click, drag, press } from '../support/input';
import { boxOf, named, nextFrame, render } from '../support/render';

const find = (selector) => vi.waitUntil(() => document.querySelector(selector));

/** Closes on Escape in both of the usual ways: as Radix does, on the document, and as MUI does, in React's tree. */
function HostLayer({ onClose, children }) {
  useLayoutEffect(() => {
    const listener = (event) => event.key === 'Escape' && !event.defaultPrevented && onClose();
    document.addEventListener('keydown', listener, true);
    return () => document.removeEventListener('keydown', listener, true);
  });
  return <div onKeyDown={({ key }) => key === 'Escape' && onClose()}>{children}</div>;
}

const menu = (
  <Q.QMenu>
    <Q.QAction text="One" />
  </Q.QMenu>
);

test.each([
  ['combo box', <Q.QComboBox items={['a']} />, 'F4'],
  ['calendar', <Q.QDateEdit calendarPopup />, 'F4'],
  ['menu', <Q.QPushButton menu={menu} />, 'Enter'],
  ['completer', <Q.QLineEdit completer={new Q.QCompleter(['aa', 'ab'])} />, 'a'],
  ['editor', <Q.QTableWidget defaultItems={[['a']]} />, 'F2'],
  [
    'dialog',
    <>
      <Q.QMessageBox defaultOpen text="Hello" />
      <input />
    </>,
    'Shift',
  ],
])("the Escape that closes our %s spares the host's layer", async (_, widget, key) => {
  const onClose = vi.fn();
  const { container } = render(<HostLayer onClose={onClose}>{widget}</HostLayer>);
  const layer = ':popover-open,[role=grid] input';
  container.querySelector('input,[tabindex="0"]').focus();
  await press('Home', key);
  await find(layer);
  await press('Escape');
  await expect.poll(() => document.querySelector(layer)).toBeNull();
  expect(onClose).not.toHaveBeenCalled();
  container.querySelector(':scope>div>input')?.focus();
  await press('Escape');
  expect(onClose).toHaveBeenCalled();
});

test.each([
  [
    'has turned the pointer off',
    (box) => (
      <div style={{ pointerEvents: 'none' }} aria-hidden>
        {box}
      </div>
    ),
  ],
  ['has made the page inert', (box) => <div inert>{box}</div>],
  [
    'is native',
    (box) => (
      <>
        <dialog ref={(own) => own?.showModal()}>Host</dialog>
        {box}
      </>
    ),
  ],
])('a message box is answered over a modal that %s', async (_, around) => {
  const onFinished = vi.fn();
  render(around(<Q.QMessageBox defaultOpen text="Hello" onFinished={onFinished} />));
  const button = await find('[data-default-button]');
  await nextFrame();
  expect(button.closest('[aria-hidden=true]')).toBeNull();
  await click(button);
  expect(onFinished).toHaveBeenCalledWith(Q.QMessageBox.Ok);
});

test.each([true, false])('a portalled popup lies over a dialog (modal: %s)', async (modal) => {
  const clicked = [];
  const button = (id, more) => (
    <button id={id} onClick={() => clicked.push(id)} {...more}>
      {id}
    </button>
  );
  function Select() {
    const [isOpen, setOpen] = useState(false);
    const popup = button('option', {
      autoFocus: true,
      style: { position: 'fixed', left: 480, top: 350 },
    });
    return (
      <div style={{ width: 200, height: 100 }}>
        {button('open', { onClick: () => setOpen(true) })}
        {isOpen && createPortal(popup, document.body)}
      </div>
    );
  }
  const { unmount } = render(
    <>
      {button('behind')}
      <Q.QDialog open modal={modal}>
        <Select />
      </Q.QDialog>
    </>,
  );
  await nextFrame();
  await click(await find('#open'));
  expect(await find('#option')).toBe(document.activeElement);
  expect(boxOf(await find('#option')).slice(0, 2)).toEqual([480, 350]);
  for (const id of ['#option', '#behind']) await click(await find(id));
  expect(clicked).toEqual(modal ? ['option'] : ['option', 'behind']);
  unmount();
  expect(document.querySelector('[inert]')).toBeNull();
});

test.each([Q.Qt.WindowShortcut, Q.Qt.ApplicationShortcut])(
  'a shortcut of context %i and a mnemonic go to the application that has the focus',
  async (context) => {
    const seen = [];
    const application = (name) => (
      <Q.QApplication>
        <Q.QWidget>
          <Q.QPushButton objectName={name} text="&Go" onClicked={() => seen.push(name)} />
          <Q.QShortcut keys="Ctrl+K" context={context} onActivated={() => seen.push(name)} />
        </Q.QWidget>
      </Q.QApplication>
    );
    render(
      <>
        {application('one')}
        {application('two')}
      </>,
    );
    for (const name of ['two', 'one']) {
      named(name).focus();
      await press('Control+k', 'Alt+g');
    }
    expect(seen).toEqual(['two', 'two', 'one', 'one']);
  },
);

test("a draggable ancestor takes neither a slider's drag nor a view's", async () => {
  const [slider, list] = [createRef(), createRef()];
  render(
    <div draggable>
      <Q.QSlider ref={slider} orientation={Q.Qt.Horizontal} style={{ width: 200 }} />
      <Q.QListWidget
        ref={list}
        defaultItems={[...'abc']}
        selectionMode={Q.QAbstractItemView.ExtendedSelection}
      />
    </div>,
  );
  await drag(slider.current.element(), [5, 7], [200, 7]);
  await drag(list.current.element(), [20, 8], [20, 38]);
  expect([slider.current.value(), list.current.selectedItems().length]).toEqual([99, 3]);
});

test('what Activity hides gives up its pane, and its dialog stays unanswered until it unmounts', async () => {
  const [dialog, onAnswer] = [createRef(), vi.fn()];
  const scene = (mode) => (
    <Q.QSplitter style={{ width: 400 }}>
      <Activity mode={mode}>
        <Q.QLineEdit />
        <Q.QDialog ref={dialog} />
      </Activity>
      <Q.QLineEdit objectName="other" />
    </Q.QSplitter>
  );
  const { rerender, unmount } = render(scene('visible'));
  dialog.current.exec().then(onAnswer);
  await find('dialog[open]');
  rerender(scene('hidden'));
  await expect.poll(() => named('other').offsetWidth).toBe(400);
  expect([onAnswer.mock.calls, document.querySelector('[inert]')]).toEqual([[], null]);
  rerender(scene('visible'));
  await find('dialog[open]');
  unmount();
  await expect.poll(() => onAnswer.mock.calls).toEqual([[Q.QDialog.Rejected]]);
});

test('a model that changes during a transition does not tear', async () => {
  const model = new Q.QStringListModel([]);
  const commits = new Set();
  function Count({ changes }) {
    const count = Q.useModelValue(model, () => model.rowCount());
    useLayoutEffect(() => void commits.add(document.body.textContent));
    // As if React had yielded to an event here.
    if (changes && !model.rowCount()) model.insertRows(0, 1);
    return count;
  }
  function Counts() {
    const [isShown, setShown] = useState(false);
    useLayoutEffect(() => void setTimeout(() => startTransition(() => setShown(true))), []);
    return (
      isShown && (
        <>
          <Count />
          <Count changes />
          <Count />
        </>
      )
    );
  }
  render(<Counts />);
  await expect.poll(() => [...commits].map((text) => text.trim())).toEqual(['111']);
});

test.each([
  ['replaces', () => (document.adoptedStyleSheets = [])],
  ['empties', () => (document.adoptedStyleSheets.length = 0)],
])('widgets keep their styles when the page %s adoptedStyleSheets', async (_, change) => {
  const before = [...document.adoptedStyleSheets];
  onTestFinished(() => void (document.adoptedStyleSheets = before));
  render(<Q.QPushButton objectName="button" text="Styled" />);
  change();
  await nextFrame();
  expect(getComputedStyle(named('button')).overflow).toBe('clip');
});

test('splitter handles have names, and only a tab page without controls is a tab stop', async () => {
  const tabs = createRef();
  render(
    <Q.QSplitter>
      <Q.QLineEdit accessibleName="Search" />
      <Q.QTabWidget ref={tabs}>
        <Q.QTabPage title="Text">Only text</Q.QTabPage>
        <Q.QTabPage title="Field">
          <input />
        </Q.QTabPage>
      </Q.QTabWidget>
      <div />
    </Q.QSplitter>,
  );
  const names = [...document.querySelectorAll('[role=separator]')].map((each) => each.ariaLabel);
  expect(names).toEqual(['Resize Search', 'Resize pane 2']);
  for (const selector of ['[role=tabpanel]', 'input']) {
    tabs.current.setFocus();
    await press('Tab');
    expect(document.activeElement.matches(selector)).toBe(true);
    tabs.current.setCurrentIndex(1);
  }
});

test('containers recognise children whose types are lazy, as those from a Server Component are', () => {
  const lazyOf = (component) =>
    lazy(() => ({ then: (resolve) => resolve({ default: component }) }));
  const [Label, Page, Widget] = [Q.QLabel, Q.QToolBoxPage, Q.QWidget].map(lazyOf);
  const scene = (L, P, W) => (
    <Q.QFormLayout>
      <Q.QFormRow label={<L text="Name" />}>
        <input />
      </Q.QFormRow>
      <Q.QToolBox>
        <P title="Page">
          <W />
        </P>
      </Q.QToolBox>
    </Q.QFormLayout>
  );
  const [direct, indirect] = [
    scene(Q.QLabel, Q.QToolBoxPage, Q.QWidget),
    scene(Label, Page, Widget),
  ].map((element) => render(element).container.querySelectorAll('*').length);
  expect(indirect).toBe(direct);
});
