import { expect, test } from 'vitest';
import { QLineEdit } from 'react-qwidgets';
import { press, type } from '../../support/input';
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
