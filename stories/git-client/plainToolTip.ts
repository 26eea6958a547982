/** A tool tip that shows `text` literally. As in Qt, a tip that looks like HTML would be read as HTML. */
export function plainToolTip(text: string): string {
  return `<p style="white-space: pre">${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</p>`;
}
