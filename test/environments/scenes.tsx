// What the server and the page both render.
import { Suspense, use } from 'react';
import {
  QApplication,
  QDateTimeEdit,
  QLabel,
  QListView,
  QPushButton,
  QStandardItemModel,
  QVBoxLayout,
} from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import containers from '../conformance/gallery/containers.ui?raw';
import controls from '../conformance/gallery/controls.ui?raw';
import hints from '../conformance/gallery/hints.ui?raw';
import views from '../conformance/gallery/views.ui?raw';
import window from '../conformance/gallery/window.ui?raw';
import { createData, ThemedWindow } from './ThemedWindow';
import { WINDOWS } from './windows';

const form = (source) => () => (
  <QApplication>
    <QUiForm source={source} />
  </QApplication>
);

/** One of `WINDOWS`, or else the form `ui`, under a sheet. */
export const sceneOf = ({ scene, ui, qss }) => (
  <QApplication styleSheet={qss}>{ui ? <QUiForm source={ui} /> : WINDOWS[scene]()}</QApplication>
);

const between = (item) => (
  <QVBoxLayout style={{ width: 200 }}>
    <QPushButton text="First" />
    {item}
    <QPushButton text="Last" />
  </QVBoxLayout>
);
const Banner = () => <div style={{ height: 50 }} />;

function Late({ wait }) {
  if (wait) use(wait);
  return <QPushButton text="Late" />;
}

function dates() {
  const moment = new Date('2026-01-01T02:00:00Z');
  const model = new QStandardItemModel(2, 1);
  model.setData(model.index(0, 0), moment);
  model.setData(model.index(1, 0), new Date(2026, 0, 1, 9));
  return (
    <QApplication colorScheme="system">
      <QVBoxLayout>
        <Suspense>
          <QLabel text="Dates" />
          <QDateTimeEdit name="at" dateTime={moment} displayFormat="yyyy-MM-dd HH" />
          <QListView model={model} />
        </Suspense>
      </QVBoxLayout>
    </QApplication>
  );
}

export const SCENES = {
  dates,
  mixed: () => between(<Banner />),
  suspended: (wait?) =>
    between(
      <Suspense fallback="Loading">
        <Late wait={wait} />
      </Suspense>,
    ),
  themed: (nonce?) => <ThemedWindow data={createData()} nonce={nonce} />,
  plain: () => <ThemedWindow data={createData()} styleSheet="" />,
  lateFont: () => <ThemedWindow data={createData()} styleSheet="* { font-family: Late }" />,
  containers: form(containers),
  controls: form(controls),
  hints: form(hints),
  views: form(views),
  window: form(window),
};
