// What the server and the page both render.
import { QApplication } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import containers from '../conformance/gallery/containers.ui?raw';
import controls from '../conformance/gallery/controls.ui?raw';
import hints from '../conformance/gallery/hints.ui?raw';
import views from '../conformance/gallery/views.ui?raw';
import window from '../conformance/gallery/window.ui?raw';
import { createData, ThemedWindow } from './ThemedWindow';

const form = (source) => () => (
  <QApplication>
    <QUiForm source={source} />
  </QApplication>
);

export const SCENES = {
  themed: (nonce?) => <ThemedWindow data={createData()} nonce={nonce} />,
  plain: () => <ThemedWindow data={createData()} styleSheet="" />,
  lateFont: () => <ThemedWindow data={createData()} styleSheet="* { font-family: Late }" />,
  containers: form(containers),
  controls: form(controls),
  hints: form(hints),
  views: form(views),
  window: form(window),
};
