import { renderToReadableStream } from 'react-dom/server';
import { QApplication, QSize, QWidget } from 'react-qwidgets';

export const scene = (
  <QApplication nonce="secret" styleSheet="#box { background: teal; border: 1px solid red }">
    <QWidget objectName="box" sizeHint={new QSize(40, 30)} />
  </QApplication>
);

export default async function serverHtml() {
  return new Response(await renderToReadableStream(scene, { nonce: { style: 'secret' } })).text();
}
