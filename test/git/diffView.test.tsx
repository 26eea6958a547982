import { javascript } from '@codemirror/lang-javascript';
import { createRef } from 'react';
import { QApplication } from 'react-qwidgets';
import { DiffView } from 'react-qwidgets/git';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { largePatch, logoUrl, MANY_KINDS } from '../../stories/git/samplePatches';
import { accessibilityViolations } from '../support/axe';
import { click, drag, moveMouse, press, type, wheel } from '../support/input';
import { render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';
import { byText, settled, transfer } from '../text/support';

const HEADER = 'diff --git a/f.js b/f.js\n--- a/f.js\n+++ b/f.js\n';
const FIRST =
  '@@ -2,4 +2,5 @@\n two\n-let a = 1;\n-let b = 2;\n+let a = 10;\n+let b = 20;\n+more\n six\n';
const SECOND = '@@ -50,2 +51,3 @@\n line 51\n+late\n line 53\n';
const PATCH = HEADER + FIRST + SECOND;
const NEW_TEXT = Array.from({ length: 60 }, (_, at) => `line ${at + 1}\n`)
  .toSpliced(1, 5, 'two\n', 'let a = 10;\n', 'let b = 20;\n', 'more\n', 'six\n')
  .with(51, 'late\n')
  .join('');

describeWidget('DiffView', DiffView, { patch: PATCH, onStage() {} });

async function show(props = {}, application = {}) {
  const ref = createRef();
  const element = (more) => (
    <QApplication {...application}>
      <DiffView ref={ref} patch={PATCH} style={{ width: 700, height: 400 }} {...props} {...more} />
    </QApplication>
  );
  const { container, rerender } = render(element({}));
  await settled();
  return { container, view: ref.current, rerender: (more) => (rerender(element(more)), settled()) };
}

const button = (name: string) => page.getByRole('button', { name, exact: true });
const pane = (name = 'Diff') => page.getByRole('textbox', { name, exact: true }).element();
const linesIn = (name?: string) => [...pane(name).querySelectorAll<HTMLElement>('.cm-line')];
const texts = (name?: string) => linesIn(name).map((line) => line.textContent);
const line = (text: string, name?: string) =>
  linesIn(name).find((each) => each.textContent === text);
const topOf = (element: Element) => Math.round(element.getBoundingClientRect().top);
const body = (handler) => handler.mock.lastCall[0].replace(HEADER, '');

describe('actions', () => {
  test('a hunk is staged forwards and discarded backwards', async () => {
    const [onStage, onDiscard] = [vi.fn(), vi.fn()];
    await show({ onStage, onDiscard });
    await button('Stage hunk').nth(1).click();
    expect(onStage.mock.lastCall).toMatchObject([
      `${HEADER}@@ -50,2 +50,3 @@\n line 51\n+late\n line 53\n`,
      { scope: 'hunk', lineCount: 1, files: [{ path: 'f.js' }] },
    ]);
    await button('Discard hunk').nth(1).click();
    expect(body(onDiscard)).toBe('@@ -51,3 +51,2 @@\n line 51\n-late\n line 53\n');
    expect(button('Unstage hunk').elements()).toEqual([]);
  });

  test('the caret, a selection and the numbers choose lines, for the button, the key and the menu', async () => {
    const onStage = vi.fn();
    const { container } = await show({ onStage });
    await expect.element(button('Stage lines')).toBeDisabled();
    await click(line('more'));
    await button('Stage lines').click();
    expect(body(onStage)).toBe('@@ -2,4 +2,5 @@\n two\n let a = 1;\n let b = 2;\n+more\n six\n');
    expect(document.activeElement).toBe(pane());
    expect(container.querySelector('[aria-live]:not(.cm-announced)').textContent).toBe(
      'Added line 5',
    );

    // A selection that ends at the start of a line leaves that line out.
    await press('Home', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowDown', 's');
    expect(body(onStage)).toBe(
      '@@ -2,4 +2,4 @@\n two\n let a = 1;\n-let b = 2;\n+let a = 10;\n six\n',
    );

    await drag(line('let b = 20;'), [-30, 8], [-30, -10]);
    expect(transfer('copy')).toEqual({ 'text/plain': 'let a = 10;\nlet b = 20;\n' });
    await click(line('late'), [-30, 8], { modifiers: ['Shift'] });
    await click(line('more'), [10, 8], { button: 'right' });
    await page.getByRole('menuitem', { name: 'Stage lines' }).click();
    expect(onStage.mock.lastCall[1]).toMatchObject({ scope: 'lines', lineCount: 3 });
    await click(line('let a = 1;'), [10, 8], { button: 'right' });
    await page.getByRole('menuitem', { name: 'Stage lines' }).click();
    expect(body(onStage)).toBe('@@ -2,4 +2,3 @@\n two\n-let a = 1;\n let b = 2;\n six\n');
  });

  test('side by side, a row is chosen on both sides; N and P go from hunk to hunk', async () => {
    const onUnstage = vi.fn();
    const { view } = await show({ onUnstage, defaultSideBySide: true });
    await click(line('let b = 2;', 'Before'));
    await press('u');
    expect(body(onUnstage)).toBe(
      '@@ -2,5 +2,5 @@\n two\n let a = 10;\n-let b = 20;\n+let b = 2;\n more\n six\n',
    );
    await press('n', 'u');
    expect(body(onUnstage)).toContain('-late');
    expect([view.nextHunk(), view.previousHunk(), view.previousHunk()]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('a combined diff and half a change of type offer none', async () => {
    const halves =
      'diff --git a/t b/t\ndeleted file mode 100644\n--- a/t\n+++ /dev/null\n@@ -1 +0,0 @@\n-a\n' +
      'diff --git a/t b/t\nnew file mode 120000\n--- /dev/null\n+++ b/t\n@@ -0,0 +1 @@\n+b\n';
    await show({ patch: halves + MANY_KINDS.slice(MANY_KINDS.indexOf('diff --cc')), onStage() {} });
    expect(texts()).toContain('=======');
    expect(page.getByRole('button', { name: 'Stage' }).elements()).toEqual([]);
  });
});

test('a copy has the characters and endings of the file, and no filler, header or note', async () => {
  const patch = `${HEADER}@@ -1,2 +1,3 @@\n a\u00a0\r\u202e\udce9\r\n+<b>\n-z\n\\ No newline\n+y\n`;
  const { rerender } = await show({ patch });
  expect(texts()).toEqual(['a\u00a0␍\ufffd\ufffd', '<b>', 'zNo newline at end of file', 'y', '']);
  await click(line('y'));
  await press('Control+a');
  const first = 'a\u00a0\r\u202e\udce9\r\n';
  expect(transfer('copy')['text/plain']).toBe(`${first}<b>\nz\ny\n`);
  await rerender({ sideBySide: true });
  await click(linesIn('Before')[0]);
  await press('Control+a');
  expect(transfer('copy')['text/plain']).toBe(`${first}z`);
  await press('Control+Home', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
  expect(transfer('copy')['text/plain']).toBe('\u00a0\r');
});

test('a sheet colours lines, words and syntax, also when it changes', async () => {
  const sheet = (color: string) =>
    `DiffView { qproperty-addedColor: ${color}; qproperty-addedWordColor: #040506; qproperty-keywordColor: #070809 }`;
  const language = vi.fn(async () => javascript());
  const element = (
    <DiffView patch={PATCH} language={language} style={{ width: 700, height: 400 }} />
  );
  const { rerender } = render(<QApplication styleSheet={sheet('#010203')}>{element}</QApplication>);
  await settled();
  const styleOf = (text) => getComputedStyle(byText(line('let b = 20;'), text));
  await expect.poll(() => styleOf('let').color).toBe('rgb(7, 8, 9)');
  expect(styleOf('20').backgroundColor).toBe('rgb(4, 5, 6)');
  const fill = () => getComputedStyle(line('more')).backgroundColor;
  expect([fill(), line('more').children.length]).toEqual(['rgb(1, 2, 3)', 0]);
  rerender(<QApplication styleSheet={sheet('#0a0b0c')}>{element}</QApplication>);
  await expect.poll(fill).toBe('rgb(10, 11, 12)');
  expect(language).toHaveBeenLastCalledWith('f.js');
});

describe('folding', () => {
  test('loaded lines unfold from either end, and the end of the file has no button', async () => {
    const loadText = vi.fn(async () => NEW_TEXT);
    const { view } = await show({ loadText, style: { width: 700, height: 1400 } });
    await button('Show lines before 51').click();
    await expect.poll(() => texts().slice(6, 9)).toEqual(['six', 'line 31', 'line 32']);
    await button('Show lines after 6').click();
    await expect.element(button('Show lines 27 to 30')).toBeInTheDocument();
    view.unfoldAll();
    await expect
      .poll(() =>
        texts()
          .filter((text) => !/= [12];/.test(text))
          .join('\n'),
      )
      .toBe(NEW_TEXT);
    expect(page.getByRole('button', { name: 'Show lines' }).elements()).toEqual([]);
    expect(loadText).toHaveBeenCalledOnce();
  });

  test('a text that fails or does not fit is named, and can be tried again', async () => {
    const loadText = vi
      .fn()
      .mockRejectedValueOnce(new Error('Gone.'))
      .mockReturnValueOnce('other')
      .mockReturnValue(NEW_TEXT);
    await show({ loadText });
    for (const reason of ['Gone.', 'Its text does not match this patch.']) {
      await button('Show lines 1 to 1').click();
      await expect
        .element(page.getByRole('alert'))
        .toHaveTextContent(`Cannot show more of f.js. ${reason}`);
    }
    await button('Show lines 1 to 1').click();
    await expect.poll(() => texts()[0]).toBe('line 1');
  });

  test("a patch's own long context folds into hunks that are staged apart", async () => {
    const onStage = vi.fn();
    const middle = Array.from({ length: 10 }, (_, at) => ` ${at}\n`).join('');
    await show({
      patch: `${HEADER}@@ -1,11 +1,11 @@\n-a\n${middle}+z\n`,
      contextLines: 1,
      onStage,
    });
    expect(texts()).toEqual(['a', '0', '9', 'z', '']);
    await expect.element(page.getByText('@@ -11 +10,2 @@')).toBeVisible();
    await button('Stage hunk').nth(1).click();
    expect(body(onStage)).toBe(`@@ -1,11 +1,12 @@\n a\n${middle}+z\n`);
    await button('Show lines 2 to 9').click();
    await expect.poll(() => texts().join('')).toBe('a0123456789z');
  });
});

describe('the place', () => {
  const patch = largePatch(3000);
  const SOUGHT = "const value2004 = parse(source, 2004, 'name');";

  test('stays through a new patch and a change of layout, and not for another file', async () => {
    const { view, rerender } = await show({ patch });
    view.showFindBar();
    await settled();
    await type('2004 = p');
    await press('Escape');
    await settled();
    const top = topOf(line(SOUGHT));
    await rerender({
      patch: patch.replace(/@@ -21,[^]*?(?=@@ -81,)/, '').replace(/@@ -5001,[^]*/, ''),
    });
    await expect.poll(() => topOf(line(SOUGHT))).toBe(top);
    expect(transfer('copy')['text/plain']).toBe('2004 = p');
    await rerender({ patch, sideBySide: true });
    await expect
      .poll(() => line(SOUGHT, 'After') && topOf(line(SOUGHT, 'After')))
      .toBeLessThan(400);
    await rerender({ patch: patch.replaceAll('values.js', 'other.js'), sideBySide: true });
    await expect.poll(() => texts('After')[0]).toContain('value1 ');
  });

  test.each([false, true])('is the same in both panes, with wrap %s', async (wrap) => {
    const uneven = patch.replace(/^(\+.*4,.*|-.*25,.*)$/gm, (text) => text + ' long'.repeat(30));
    await show({ patch: uneven, sideBySide: true, wrap });
    const tops = (name) =>
      linesIn(name)
        .map(topOf)
        .filter((top) => top > 30 && top < 380);
    const offsets = () =>
      tops('Before').map((top) =>
        Math.min(...linesIn('After').map((each) => Math.abs(topOf(each) - top))),
      );
    for (const [name, distance] of [
      ['Before', 5000],
      ['After', -700],
    ] as const) {
      const before = texts(name).at(-1);
      await moveMouse(pane(name).parentElement);
      await wheel(0, distance);
      await expect.poll(() => texts(name).at(-1)).not.toBe(before);
      // The estimated heights of lines above have fractions.
      await expect.poll(() => Math.max(...offsets())).toBeLessThanOrEqual(1);
      const atTop = (each) =>
        linesIn(each)
          .find((line) => topOf(line) >= tops('Before')[0] - 1)
          .textContent.slice(0, 15);
      expect(atTop('Before')).toBe(atTop('After'));
      expect(offsets().length).toBeGreaterThan(4);
    }
  });
});

test('says what happened to files beside their lines, shows images, and is accessible', async () => {
  const { container, rerender } = await show({
    patch: MANY_KINDS,
    imageUrl: (_, side) => logoUrl(side),
    onStage() {},
    style: { width: 700, height: 700 },
  });
  for (const text of [
    '4 files',
    'Renamed from notes.txt',
    'Mode changed from 100644 to 100755',
    'After · 120 × 120',
    'CRLF',
  ])
    await expect.element(page.getByText(text, { exact: true })).toBeVisible();
  expect(container.querySelector('img[alt="Before: logo.png"]').src).toBe(logoUrl('old'));
  expect(await accessibilityViolations(container)).toEqual([]);
  await rerender({ patch: `${HEADER}@@ -1,2 +1,2 @@\n a\n` });
  await expect.element(page.getByRole('alert')).toHaveTextContent('Line 4 of the patch');
  await rerender({ patch: '' });
  expect(pane().textContent).toBe('No changes');
});

test('its words are translated, and its switches can be controlled', async () => {
  const translator = { translate: (context, text) => `${context}: ${text}` };
  const onWrapChanged = vi.fn();
  await show({ wrap: false, onWrapChanged }, { translator });
  await button('DiffView: Wrap lines').click();
  expect(onWrapChanged.mock.calls).toEqual([[true]]);
  expect(getComputedStyle(pane('DiffView: Diff')).whiteSpace).toBe('pre');
  await button('DiffView: Side by side').click();
  await expect.element(page.getByRole('group', { name: 'DiffView: Diff' })).toBeVisible();
});
