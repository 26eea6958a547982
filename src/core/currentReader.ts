// `QPixmap.size()` and `QFontMetrics` take no widget, yet their answers depend on who asks: on the application's
// `resolveUrl`, and on whether the render must match a server's. So work runs "as" a reader, which is put back
// before the call returns.
import type { Translator } from './locale/translation';
import type { QSize } from './QSize';
import type { Const } from './readOnly';

/** Who asks for the sizes of images and text. `painting/Reader.ts` has the class. */
export interface ImageReader {
  /** The natural size of the image at a pixmap's URL, once it is known. */
  pixmapSize(url: string): Const<QSize> | undefined;
  /** That of the reader's application, for `trFor` and `new QLocale()`, which take no widget either. */
  readonly language?: Language;
}

/** The locale and the translator of an application. */
export interface Language {
  readonly locale: string | undefined;
  readonly translator: Translator | undefined;
}

let active: ImageReader | undefined;
let ofPage: ImageReader | undefined;

/** The reader of the work in hand or, in the application's own code, that of the page. */
export const currentReader = (): ImageReader | undefined => active ?? ofPage;

/** Runs `work` as `reader`. Without one, the present reader stays. */
export function readingAs<Result>(reader: ImageReader | undefined, work: () => Result): Result {
  const outer = active;
  active = reader ?? outer;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** Changes the reader for the rest of the innermost `readingAs`, and says whether there is one. */
export function continueAs(reader: ImageReader): boolean {
  return !!active && !!(active = reader);
}

/** Sets the reader for code that runs outside any widget. Call it from an effect. */
export function setPageReader(reader: ImageReader | undefined): void {
  ofPage = reader;
}
