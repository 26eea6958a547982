/** The lower-case letter that `&` marks in a label. `&&` is a plain ampersand. */
export function mnemonicOf(text: string): string | undefined {
  return /&(\S)/u.exec(text.replaceAll('&&', ''))?.[1]?.toLowerCase();
}

/** A label as it is shown, without its `&` marks. */
export function withoutMnemonic(text: string): string {
  return text.replace(/&(.)/gu, '$1');
}

/** The value for `aria-keyshortcuts` of a label with a mnemonic. */
export function mnemonicShortcut(text: string): string | undefined {
  const letter = mnemonicOf(text);
  return letter && `Alt+${letter.toUpperCase()}`;
}
