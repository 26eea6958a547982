/** An image, named by its URL. */
export class QPixmap {
  private readonly source: string;

  constructor(source: string | QPixmap = '') {
    this.source = typeof source === 'string' ? source : source.url();
  }

  url(): string {
    return this.source;
  }
  isNull(): boolean {
    return !this.source;
  }
}
