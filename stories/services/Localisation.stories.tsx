import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QApplication,
  QComboBox,
  QDateEdit,
  QDialogButtonBox,
  QDoubleSpinBox,
  QFormLayout,
  QFormRow,
  QLabel,
  QLocale,
  QSpinBox,
  QTranslator,
  QWidget,
  useLocale,
  useTr,
} from 'react-qwidgets';

const GERMAN = new QTranslator(`<TS version="2.1" language="de">
<context><name>Order</name>
  <message><source>Price:</source><translation>Preis:</translation></message>
  <message><source>Day:</source><translation>Tag:</translation></message>
  <message><source>Count:</source><translation>Anzahl:</translation></message>
  <message numerus="yes"><source>%Ln parcel(s)</source>
    <translation><numerusform>Ein Paket</numerusform><numerusform>%Ln Pakete</numerusform></translation></message>
</context>
<context><name>QPlatformTheme</name>
  <message><source>Cancel</source><translation>Abbrechen</translation></message>
</context></TS>`);

const LOCALES = ['de_DE', 'en_US', 'fr_FR', 'hi_IN', 'ar_EG'];

function Order() {
  const tr = useTr('Order');
  const [count, setCount] = useState(1);
  return (
    <QWidget layoutDirection={useLocale().textDirection()}>
      <QFormLayout>
        <QFormRow label={tr('Price:')}>
          <QDoubleSpinBox maximum={1e7} defaultValue={1234567.5} showGroupSeparator />
        </QFormRow>
        <QFormRow label={tr('Day:')}>
          <QDateEdit defaultDate={new Date(2024, 2, 5)} calendarPopup />
        </QFormRow>
        <QFormRow label={tr('Count:')}>
          <QSpinBox maximum={9999} value={count} onValueChanged={setCount} />
        </QFormRow>
        <QFormRow>
          <QLabel text={tr('%Ln parcel(s)', '', count)} />
        </QFormRow>
        <QFormRow>
          <QDialogButtonBox standardButtons={QDialogButtonBox.Ok | QDialogButtonBox.Cancel} />
        </QFormRow>
      </QFormLayout>
    </QWidget>
  );
}

function Switcher() {
  const [at, setAt] = useState(0);
  return (
    <QApplication locale={LOCALES[at]} translator={at ? undefined : GERMAN}>
      <QComboBox
        accessibleName="Locale"
        items={LOCALES.map((name) => new QLocale(name).nativeLanguageName())}
        currentIndex={at}
        onCurrentIndexChanged={setAt}
      />
      <br />
      <Order />
    </QApplication>
  );
}

export default { title: 'Services/Localisation' } satisfies Meta;

/** A `QLocale` and a `QTranslator` on the application. Only German has a translation here. */
export const Basic: StoryObj = { render: () => <Switcher /> };
