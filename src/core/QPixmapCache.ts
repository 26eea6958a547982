import { QPixmap } from './QPixmap';

const BYTES_PER_PIXEL = 4;

type Key = string | QPixmapCache.Key;

/** From the least recently used to the most. */
const entries = new Map<Key, { readonly pixmap: QPixmap; readonly kilobytes: number }>();
let limit = 10240;
let used = 0;

function store(key: Key, pixmap: QPixmap): boolean {
  QPixmapCache.remove(key);
  const bytes = pixmap.width() * pixmap.height() * BYTES_PER_PIXEL;
  const kilobytes = Math.max(1, Math.floor(bytes / 1024));
  if (kilobytes > limit) return false;
  entries.set(key, { pixmap: new QPixmap(pixmap), kilobytes });
  used += kilobytes;
  trim();
  return true;
}

function trim(): void {
  for (const key of entries.keys()) {
    if (used <= limit) return;
    QPixmapCache.remove(key);
  }
}

/** Keeps copies of pixmaps up to a limit, and drops those that were used least recently. All members are static. */
export abstract class QPixmapCache {
  /** False if the pixmap alone exceeds the limit. */
  static insert(key: string, pixmap: QPixmap): boolean;
  /** Gives a new key. */
  static insert(pixmap: QPixmap): QPixmapCache.Key;
  static insert(first: string | QPixmap, pixmap?: QPixmap): boolean | QPixmapCache.Key {
    if (typeof first === 'string') return store(first, pixmap!);
    const key: QPixmapCache.Key = { isValid: () => entries.has(key) };
    store(key, first);
    return key;
  }
  /** A copy of the pixmap, if it is still there. */
  static find(key: Key): QPixmap | undefined;
  /** Makes `pixmap` a copy of it, and says whether it is still there. */
  static find(key: Key, pixmap: QPixmap): boolean;
  static find(key: Key, pixmap?: QPixmap): QPixmap | boolean | undefined {
    const entry = entries.get(key);
    if (entry) {
      entries.delete(key);
      entries.set(key, entry);
      if (pixmap) pixmap.picture = entry.pixmap.picture;
    }
    return pixmap ? !!entry : entry && new QPixmap(entry.pixmap);
  }
  static replace(key: QPixmapCache.Key, pixmap: QPixmap): boolean {
    return entries.has(key) && store(key, pixmap);
  }
  static remove(key: Key): void {
    used -= entries.get(key)?.kilobytes ?? 0;
    entries.delete(key);
  }
  static clear(): void {
    entries.clear();
    used = 0;
  }
  /** In kilobytes, at four bytes for each pixel. */
  static cacheLimit(): number {
    return limit;
  }
  static setCacheLimit(kilobytes: number): void {
    limit = kilobytes;
    trim();
  }
}

export declare namespace QPixmapCache {
  /** Stands for one pixmap, and is valid while the cache has it. */
  interface Key {
    isValid(): boolean;
  }
}
