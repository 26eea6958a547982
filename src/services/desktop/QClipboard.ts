import { Signal } from '../../core/Signal';
import { QMimeData } from '../../model/QMimeData';

// Browsers keep the formats that they do not know under this prefix.
const CUSTOM = 'web ';

/** Through the `copy` event, which pages without HTTPS have too. */
function copyByCommand(data: QMimeData): boolean {
  const fill = (event: ClipboardEvent): void => {
    for (const format of data.formats()) event.clipboardData?.setData(format, data.data(format));
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  globalThis.addEventListener?.('copy', fill, true);
  const isCopied = !!globalThis.document?.execCommand?.('copy');
  globalThis.removeEventListener?.('copy', fill, true);
  return isCopied;
}

function toItem(data: QMimeData): ClipboardItem {
  const blobs = data.formats().flatMap((format) => {
    const type = /^text\/(plain|html)$/.test(format) ? format : CUSTOM + format;
    const isTaken = type === format || ClipboardItem.supports?.(type);
    return isTaken ? [[type, new Blob([data.data(format)], { type })] as const] : [];
  });
  return new ClipboardItem(Object.fromEntries(blobs));
}

async function reading<Result>(read: (clipboard: Clipboard) => Promise<Result>): Promise<Result> {
  try {
    return await read(navigator.clipboard);
  } catch (cause) {
    throw new Error(
      "The browser did not let the page read the clipboard. That needs HTTPS, the focus and the user's consent.",
      { cause },
    );
  }
}

/** The system's clipboard, from `QGuiApplication.clipboard()`. A browser may ask the user first, so it gives promises. */
export class QClipboard {
  /** Emitted when this page has copied something. */
  readonly dataChanged = new Signal();

  /** @internal */
  constructor() {
    // The data is there only after the event.
    for (const type of ['copy', 'cut'])
      globalThis.document?.addEventListener(type, () => setTimeout(() => this.dataChanged.emit()));
  }

  /** Rejects if the browser refuses. */
  text(): Promise<string> {
    return reading((clipboard) => clipboard.readText());
  }
  /** The formats that are text. Rejects if the browser refuses. */
  mimeData(): Promise<QMimeData> {
    return reading(async (clipboard) => {
      const data = new QMimeData();
      for (const item of await clipboard.read())
        for (const type of item.types.filter((each) => !each.startsWith('image/')))
          data.setData(type.replace(CUSTOM, ''), await (await item.getType(type)).text());
      return data;
    });
  }

  /** Resolves to false if the browser refuses, as it may outside the handler of a click or a key. */
  setText(text: string): Promise<boolean> {
    const data = new QMimeData();
    data.setText(text);
    return this.write(data, (clipboard) => clipboard.writeText(text));
  }
  /** As `setText`. Formats other than plain text and HTML are kept where the browser can. */
  setMimeData(data: QMimeData): Promise<boolean> {
    return this.write(data, (clipboard) => clipboard.write([toItem(data)]));
  }
  clear(): Promise<boolean> {
    return this.setText('');
  }

  private async write(
    data: QMimeData,
    send: (clipboard: Clipboard) => Promise<void>,
  ): Promise<boolean> {
    try {
      await send(navigator.clipboard);
    } catch {
      if (!copyByCommand(data)) return false;
    }
    this.dataChanged.emit();
    return true;
  }
}
