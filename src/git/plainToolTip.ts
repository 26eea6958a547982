/** A tool tip that shows `text` literally. As in Qt, a tip that looks like HTML would be read as HTML. */
export const plainToolTip = (text: string): string =>
  /[&<]/.test(text)
    ? `<p style="white-space: pre">${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</p>`
    : text;
