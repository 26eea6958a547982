/** What is dragged or copied, in one or more formats. Data is text, as in the browser's DataTransfer. */
export class QMimeData {
  readonly #byFormat = new Map<string, string>();

  formats(): string[] {
    return [...this.#byFormat.keys()];
  }

  hasFormat(format: string): boolean {
    return this.formats().includes(format);
  }

  /** The data in a format, or an empty string. */
  data(format: string): string {
    return this.#byFormat.get(format) ?? '';
  }

  setData(format: string, data: string): void {
    this.#byFormat.set(format, data);
  }

  removeFormat(format: string): void {
    this.#byFormat.delete(format);
  }

  clear(): void {
    this.#byFormat.clear();
  }

  hasText(): boolean {
    return this.hasFormat('text/plain');
  }

  text(): string {
    return this.data('text/plain');
  }

  setText(text: string): void {
    this.setData('text/plain', text);
  }

  hasHtml(): boolean {
    return this.hasFormat('text/html');
  }

  html(): string {
    return this.data('text/html');
  }

  setHtml(html: string): void {
    this.setData('text/html', html);
  }

  hasUrls(): boolean {
    return this.hasFormat('text/uri-list');
  }

  urls(): string[] {
    return this.data('text/uri-list')
      .split(/\r?\n/)
      .filter((line) => line && !line.startsWith('#'));
  }

  setUrls(urls: readonly (string | URL)[]): void {
    this.setData('text/uri-list', urls.join('\r\n'));
  }
}
