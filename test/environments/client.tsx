// The page's side: `show(name)` renders a scene, and `hydrate(name)` takes over its server HTML.
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { SCENES } from './scenes';

let root;

export function mount(element) {
  root?.unmount();
  root = createRoot(document.getElementById('root'));
  flushSync(() => root.render(<StrictMode>{element}</StrictMode>));
}

Object.assign(window, {
  show: (name) => mount(SCENES[name]()),
  hydrate: (name, nonce) =>
    new Promise((done) => {
      const scene = SCENES[name](nonce);
      root = hydrateRoot(
        document.getElementById('root'),
        <StrictMode>
          <div ref={() => void done()}>{scene}</div>
        </StrictMode>,
      );
    }),
  /** The class, name and box of each widget that shows. */
  boxes: () =>
    [...document.querySelectorAll('[data-qwidget]')]
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        element.serial ??= Math.random();
        const name = `${element.dataset.qwidget}#${element.dataset.objectName ?? ''}`;
        return { serial: element.serial, name, box: [x, y, width, height].map(Math.round) };
      }),
});
