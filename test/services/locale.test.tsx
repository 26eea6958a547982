import { createRef } from 'react';
import * as Q from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import { expect, test } from 'vitest';
import { column, form, property, text, widget } from '../designer/ui';
import { click, press, type } from '../support/input';
import { named, render } from '../support/render';

const inputOf = (name) => named(name).querySelector('input');
const marking = { translate: (context, source) => `${context}:${source}` };

test('editors follow the nearest locale, and a change of it', async () => {
  const [spin, day] = [createRef(), new Date(2024, 2, 5)];
  const app = (locale) => (
    <Q.QApplication locale={locale}>
      <Q.QDoubleSpinBox
        objectName="spin"
        ref={spin}
        maximum={1e6}
        defaultValue={1234.5}
        showGroupSeparator
      />
      <Q.QDateEdit objectName="date" date={day} />
      <Q.QWidget locale={new Q.QLocale('en_GB')}>
        <Q.QDateEdit objectName="inner" date={day} />
      </Q.QWidget>
    </Q.QApplication>
  );
  const shown = () => ['spin', 'date', 'inner'].map((name) => inputOf(name).value);
  const { rerender } = render(app(undefined));
  expect(shown()).toEqual(['1,234.50', '5 Mar 2024', '05/03/2024']);
  rerender(app('de_DE'));
  expect(shown()).toEqual(['1.234,50', '05.03.24', '05/03/2024']);
  spin.current.setFocus();
  spin.current.selectAll();
  await type('2.000,25');
  expect(spin.current.value()).toBe(2000.25);
});

test('a view and its editor follow the locale and the translator', async () => {
  const tr = Q.trFor('Model');
  class Model extends Q.QStandardItemModel {
    headerData = (_section, _orientation, role = 0) => (role ? undefined : tr('Size'));
  }
  const [model, view] = [new Model(1, 1), createRef()];
  model.setData(model.index(0, 0), 1184.5);
  const app = (props) => (
    <Q.QApplication {...props}>
      <Q.QTableView objectName="view" ref={view} model={model} />
    </Q.QApplication>
  );
  const { rerender } = render(app({}));
  await expect.poll(() => named('view').textContent).toContain('1,184.5');
  rerender(app({ locale: 'de', translator: marking }));
  await expect.poll(() => named('view').textContent).toMatch(/Model:Size.*1\.184,5/);
  view.current.edit(model.index(0, 0));
  await expect.poll(() => document.activeElement.value).toBe('1184,5');
  await type('2,25');
  await press('Enter');
  expect(model.index(0, 0).data()).toBe(2.25);
});

test("a form changes its language and keeps the user's input", async () => {
  const source = form(
    column(
      widget('QLabel', 'label', text('Name')),
      widget(
        'QCheckBox',
        'box',
        '<property name="text"><string comment="verb">Open</string></property>',
      ),
      widget(
        'QPushButton',
        'fixed',
        '<property name="text"><string notr="true">Name</string></property>',
      ),
      widget('QLineEdit', 'edit'),
      widget(
        'QDoubleSpinBox',
        'spin',
        '<property name="locale"><locale language="German" country="Austria"/></property>',
      ),
      widget('QToolBar', 'bar', '<addaction name="act"/>'),
      widget(
        'QDialogButtonBox',
        'buttons',
        property('standardButtons', 'set', 'QDialogButtonBox::Cancel'),
      ),
    ) + `<action name="act">${text('Name')}</action>`,
  );
  const translator = new Q.QTranslator();
  render(
    <Q.QApplication translator={translator}>
      <QUiForm source={source} />
    </Q.QApplication>,
  );
  await click(inputOf('edit'));
  await type('Ada');
  translator.load(`<TS language="de"><context><name>Form</name>
    <message><source>Name</source><translation>Titel</translation></message>
    <message><source>Open</source><translation>Offen</translation></message>
    <message><source>Open</source><comment>verb</comment><translation>Öffnen</translation></message></context>
    <context><name>QPlatformTheme</name><message><source>Cancel</source><translation>Abbrechen</translation></message></context></TS>`);
  await expect
    .poll(() => ['label', 'box', 'fixed', 'bar', 'buttons'].map((name) => named(name).textContent))
    .toEqual(['Titel', 'Öffnen', 'Name', 'Titel', 'Abbrechen']);
  expect([inputOf('edit').value, inputOf('spin').value]).toEqual(['Ada', '0,00']);
});

test("a validator and a progress bar take their widget's locale", async () => {
  render(
    <Q.QApplication locale="de">
      <Q.QLineEdit objectName="edit" validator={new Q.QDoubleValidator(0, 10, 1)} />
      <Q.QProgressBar objectName="bar" locale="ar_EG" value={42} />
    </Q.QApplication>,
  );
  await click(inputOf('edit'));
  await type('1,5,5');
  expect([inputOf('edit').value, named('bar').ariaValueText]).toEqual(['1,5', '٤٢%']);
});
