// A list of what is safe, since schemes that run code or start programs have no end.
const OPENED = /^(https?|ftp|mailto|tel|sms):$/;

const handlers = new Map<string, (url: URL) => void>();

function parsed(url: string | URL): URL | undefined {
  try {
    return new URL(url, globalThis.document?.baseURI);
  } catch {
    return undefined;
  }
}

/** Opens links outside the page. */
export const QDesktopServices = {
  /**
   * Opens a web page in a new tab, or a `mailto:`, `tel:` or `sms:` link. It refuses any other scheme that has no
   * handler, such as `javascript:`, `data:` and `file:`, and returns false. Call it while handling a click or a key.
   */
  openUrl(url: string | URL): boolean {
    const target = `${url}`.trim() ? parsed(url) : undefined;
    if (!target) return false;
    const scheme = target.protocol.slice(0, -1);
    const handler = handlers.get(scheme);
    if (handler) {
      // As in Qt, a handler can pass a link on by opening it again.
      handlers.delete(scheme);
      try {
        handler(target);
      } finally {
        if (!handlers.has(scheme)) handlers.set(scheme, handler);
      }
      return true;
    }
    if (!OPENED.test(target.protocol) || typeof window === 'undefined') return false;
    window.open(target.href, '_blank', 'noopener,noreferrer');
    return true;
  },

  /** Has `openUrl` give the links of a scheme, such as `help`, to `handler`. */
  setUrlHandler(scheme: string, handler: (url: URL) => void): void {
    handlers.set(scheme.toLowerCase(), handler);
  },
  unsetUrlHandler(scheme: string): void {
    handlers.delete(scheme.toLowerCase());
  },
};
