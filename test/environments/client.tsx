// The page's side: `show(name)` renders a scene, and `hydrate(name)` takes over its server HTML.
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { sceneOf, SCENES } from './scenes';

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
      const scene = SCENES[name]?.(nonce) ?? sceneOf(name);
      root = hydrateRoot(
        document.getElementById('root'),
        <StrictMode>
          <div ref={() => void done()}>{scene}</div>
        </StrictMode>,
      );
    }),
  /** The class, name and box of each widget that shows. `serial` tells its place among the widgets. */
  boxes() {
    const serials = new Map();
    const taken = new Set();
    return [...document.querySelectorAll('[data-qwidget]')]
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const name = `${element.dataset.qwidget}#${element.dataset.objectName ?? ''}`;
        const parent = serials.get(element.parentElement.closest('[data-qwidget]'));
        let serial = `${parent}/${name}`;
        while (taken.has(serial)) serial += '+';
        taken.add(serial);
        serials.set(element, serial);
        return { serial, parent, name, box: [x, y, width, height].map(Math.round) };
      });
  },
});
