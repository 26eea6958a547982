import { expect, test } from 'vitest';
import { QLineEdit, QSpinBox } from 'react-qwidgets';
import { press, type } from '../../support/input';
import { pixelsOf } from '../../support/pixels';
import { mount, NAMED } from './support';

function password(delay) {
  const styleSheet = `lineedit-password-mask-delay: ${delay}`;
  const mounted = mount(QLineEdit, { ...NAMED, echoMode: QLineEdit.Password, styleSheet });
  mounted.input.focus();
  return mounted;
}

// The texts are those of Qt 6.4.
test('lineedit-password-mask-delay shows the last typed character until the next edit or a blur', async () => {
  const { handle, input, root } = password(60_000);
  await type('abc');
  await expect.poll(() => handle.displayText()).toBe('●●c');
  expect(root.textContent).toBe('••c');
  await press('ArrowLeft');
  await type('d');
  await expect.poll(() => handle.displayText()).toBe('●●d●');
  await press('Backspace');
  await expect.poll(() => handle.displayText()).toBe('●●●');
  await type('e');
  input.blur();
  await expect.poll(() => handle.displayText()).toBe('●●●●');
});

test('a password character is masked once the delay is over', async () => {
  const { handle } = password(30);
  await type('a');
  await expect.poll(() => handle.displayText()).toBe('●');
});

test("Fusion's arrow shows through a spin button that a rule leaves transparent, as in Qt", async () => {
  const arrowUnder = async (declarations) => {
    const styleSheet = `QSpinBox::up-button { ${declarations} }`;
    const style = { width: 100, height: 24 };
    const { root } = mount(QSpinBox, { ...NAMED, styleSheet, style });
    const pixel = await pixelsOf(root);
    return [5, 6, 7, 8].some((row) => pixel(92, row) < '#90');
  };
  expect(await arrowUnder('background: transparent')).toBe(true);
  expect(await arrowUnder('background: white')).toBe(false);
});
