import { QTextDocument } from 'react-qwidgets/text';
import { expect, test, vi } from 'vitest';
import { press } from '../support/input';
import { boxOf } from '../support/render';
import { byText, filled, numbered, settled, show, transfer } from './support';

test('decorateBlock is asked only for drawn blocks, and adds nothing to the text', async () => {
  const asked = new Set();
  const decorateBlock = (block) => {
    asked.add(block.blockNumber());
    const formats = [{ start: 5, length: 99, format: filled('#040506') }];
    return block.blockNumber() === 1 ? { background: '#010203', formats, note: 'mine' } : undefined;
  };
  const { content, rerender } = await show(numbered(50_000), { decorateBlock });
  expect(asked.size).toBeLessThan(300);
  const fills = ['line 1mine', '1'].map(
    (text) => getComputedStyle(byText(content, text)).backgroundColor,
  );
  expect(fills).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  await press('ArrowDown', 'Shift+ArrowDown');
  expect(transfer('copy')).toEqual({ 'text/plain': 'line 1\n' });
  rerender({ decorateBlock: undefined });
  await settled();
  expect(content.textContent).not.toContain('mine');
});

test('a decorateBlock that throws is reported once, and the text shows', async () => {
  vi.mocked(console.error).mockImplementation(() => {});
  const { content } = await show('a\nb', { decorateBlock: () => JSON.parse('') });
  expect(content.textContent).toBe('ab');
  expect(vi.mocked(console.error).mock.calls.join()).toMatch(
    /^Error: decorateBlock failed in block 0[^,]*$/,
  );
  vi.mocked(console.error).mockClear();
});

test('a node that covers the gutters stays over them when the text scrolls sideways', async () => {
  const blockNodes = [{ block: 0, coversGutters: true, node: <button>Wide</button> }];
  const { edit, content } = await show(new QTextDocument('x'.repeat(300)), {
    blockNodes,
    gutters: [{ width: 40 }],
    lineWrapMode: 0,
  });
  edit.horizontalScrollBar().setValue(500);
  await settled();
  const node = byText(content, 'Wide');
  const [x, y, width] = boxOf(node);
  expect([x, width]).toEqual([1, 398]);
  expect(document.elementFromPoint(x + 10, y + 5)).toBe(node);
});
