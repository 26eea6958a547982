// Runs in the page. A library gives four `KINDS` of control, and a `Form` that shows them in eight columns.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { settle } from '../support/frames.js';

export const Columns = ({ children }) => (
  <div style={{ display: 'grid', gridTemplateColumns: 'repeat(8, minmax(0, 1fr))', gap: 6 }}>
    {children}
  </div>
);

export function start({ KINDS, Form }) {
  const host = document.getElementById('host');
  const root = createRoot(host);
  window.bench = {
    settle,
    async show(count, theme) {
      const controls = Array.from({ length: count }, (_, at) => KINDS[at % KINDS.length](`c${at}`));
      flushSync(() => root.render(<Form theme={theme}>{controls}</Form>));
      // Twice, so that images arrive and are shown.
      await settle();
      await settle();
    },
    resize(width) {
      host.style.width = `${width}px`;
      return settle();
    },
    is: {
      showing: (count) =>
        host.textContent.match(/c\d+/g).length + host.querySelectorAll('input[value^=c]').length >=
        count,
    },
  };
}
