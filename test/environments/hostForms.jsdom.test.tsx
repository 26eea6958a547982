// @vitest-environment jsdom
// Widgets in an application's forms, driven as its own tests would drive them.
import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { act, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Controller, useForm } from 'react-hook-form';
import * as Q from 'react-qwidgets';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let root, form;
beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  root = createRoot(document.body.appendChild(document.createElement('div')));
});
afterEach(async () => {
  await act(async () => root.unmount());
  const errors = vi.mocked(console.error).mock.calls;
  vi.restoreAllMocks();
  expect(errors).toEqual([]);
});

const render = (element) => act(async () => root.render(<StrictMode>{element}</StrictMode>));
const click = (element) => act(() => userEvent.click(element));
const type = (keys) => act(() => userEvent.keyboard(keys));
const control = () => screen.getByLabelText('Field');

function Form({ first, children, onForm = (made) => (form = made) }) {
  const made = useForm({ defaultValues: { field: first } });
  onForm(made);
  return (
    <form onSubmit={made.handleSubmit(() => {})}>
      <label htmlFor="field">Field</label>
      {children(made)}
      <button>Send</button>
    </form>
  );
}

const asInputProps = (field) => ({ inputProps: field });
const asProps = (field) => field;

test.each([
  ['QLineEdit', asInputProps, 'Oslo', '{End}!', 'Oslo!', 'Rome'],
  ['QLineEdit', asProps, 'Oslo', '{End}!', 'Oslo!', 'Rome'],
  ['QPlainTextEdit', asInputProps, 'Oslo', '{End}!', 'Oslo!', 'Rome'],
  ['QTextEdit', asProps, 'Oslo', '{End}!', 'Oslo!', 'Rome'],
  ['QSpinBox', asInputProps, '5', '{ArrowUp}', '6', '70'],
])("%s follows react-hook-form's register %o", async (name, given, first, keys, typed, other) => {
  const Widget = Q[name];
  await render(
    <Form first={first}>
      {({ register }) => <Widget id="field" {...given(register('field'))} />}
    </Form>,
  );
  expect(control().value).toBe(first);
  await click(screen.getByText('Field'));
  await type(keys);
  expect([control().value, form.getValues().field]).toEqual([typed, typed]);
  await act(async () => form.setValue('field', other));
  expect(control().value).toBe(other);
  await act(async () => form.reset());
  expect([control().value, form.getValues().field]).toEqual([first, first]);
});

test('a widget that cannot be registered says so', async () => {
  await render(<Form>{({ register }) => <Q.QSlider {...register('field')} />}</Form>);
  expect(vi.mocked(console.error).mock.lastCall[0]).toMatch(/QSlider named "field".*Controller/);
  vi.mocked(console.error).mockClear();
});

test.each(['QLineEdit', 'QSpinBox', 'QComboBox', 'QCheckBox', 'QSlider', 'QListWidget'])(
  'a Controller focuses an invalid %s',
  async (name) => {
    const Widget = Q[name];
    const field = ({ field: { ref } }) => <Widget id="field" ref={ref} />;
    await render(
      <Form>
        {({ control }) => (
          <Controller name="field" control={control} rules={{ required: true }} render={field} />
        )}
      </Form>,
    );
    await click(screen.getByText('Send'));
    await act(() => new Promise((done) => setTimeout(done)));
    expect(document.activeElement).toBe(control());
  },
);

test.each([
  [{ validator: new Q.QIntValidator(100, 999) }, { '': true, 1: false, 123: true }],
  [{ inputMask: '99-99' }, { '': true, 12: false, 1234: true }],
  [
    { inputMask: '99-99', inputProps: { required: true } },
    { '': false, 1234: true },
  ],
])('a form is valid only with acceptable text %#', async (props, validity) => {
  for (const [text, isValid] of Object.entries(validity)) {
    await render(
      <form>
        <Q.QLineEdit {...props} text={text} />
      </form>,
    );
    expect([text, document.forms[0].checkValidity()]).toEqual([text, isValid]);
  }
});

test.each([
  ['user-event', click],
  ['element.click()', (element) => act(async () => element.click())],
])('%s acts on its target, in a table that shows all six columns', async (_, clickOn) => {
  const seen = [];
  const note = (what) => (at) => seen.push(`${what} ${at.column?.() ?? at}`);
  await render(
    <>
      <Q.QTableWidget
        horizontalHeaderLabels={[...'ABCDEF']}
        defaultItems={[[...'abcdef'], [...'ghijkl']]}
        horizontalHeader={{ onSectionClicked: note('column') }}
        verticalHeader={{ onSectionClicked: note('row') }}
        onClicked={note('cell')}
      />
      <Q.QTabBar
        tabs={['One', 'Two', 'Three']}
        onTabBarClicked={note('clicked')}
        onCurrentChanged={note('tab')}
      />
    </>,
  );
  for (const [role, name] of [
    ['columnheader', 'F'],
    ['rowheader', '2'],
    ['gridcell', 'l'],
    ['tab', 'Three'],
  ])
    await clickOn(screen.getByRole(role, { name }));
  expect(seen).toEqual(['column 5', 'row 1', 'cell 5', 'clicked 2', 'tab 2']);
});
