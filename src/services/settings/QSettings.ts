import type { Enum } from '../../core/enumeration';
import { readSetting, writeSetting } from './storedValue';

/** Where settings are kept: `localStorage`, `sessionStorage`, or an object of yours with these members. */
export type SettingsStorage = Pick<
  Storage,
  'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'
>;

/** A value of the same type as a default. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value;

interface Group {
  readonly name: string;
  /** Set in an array: the entry in hand, counted from 1, and the greatest so far if the size is to be written. */
  readonly array?: { entry: number; size: number | undefined };
}

// What a full storage did not take lasts as long as the page.
const unsavedByStorage = new WeakMap<SettingsStorage, Map<string, string>>();

function pageStorage(): SettingsStorage | undefined {
  try {
    // A server's storage would be shared by all its users.
    return typeof window === 'undefined' ? undefined : window.localStorage;
  } catch {
    return undefined;
  }
}

const pathOf = (...parts: string[]): string =>
  parts.join('/').split(/[/\\]/).filter(Boolean).join('/');

const typeOf = (value: unknown): unknown => (value as object | null | undefined)?.constructor;

/** Settings that outlast the page, in `localStorage`. Each is an item of its own, so tabs do not undo each other's. */
export class QSettings {
  static readonly NoError: QSettings.Status = 0;
  static readonly AccessError: QSettings.Status = 1;
  static readonly FormatError: QSettings.Status = 2;

  readonly #organization: string;
  readonly #application: string;
  readonly #storage: SettingsStorage | undefined;
  readonly #unsaved: Map<string, string>;
  readonly #groups: Group[] = [];
  #status = QSettings.NoError;

  /** Without a storage, as on a server, it keeps its values for its own life. */
  constructor(
    organization = '',
    application = '',
    storage: SettingsStorage | undefined = pageStorage(),
  ) {
    this.#organization = organization;
    this.#application = application;
    this.#storage = storage;
    this.#unsaved = (storage && unsavedByStorage.get(storage)) ?? new Map();
    if (storage) unsavedByStorage.set(storage, this.#unsaved);
  }

  organizationName(): string {
    return this.#organization;
  }
  applicationName(): string {
    return this.#application;
  }
  /** The first fault that it met: a storage that is absent or full, or a stored text that it cannot read. */
  status(): QSettings.Status {
    return this.#status;
  }

  /** `defaultValue` stands in for a value that is absent, unreadable or of another type. */
  value<Value>(key: string, defaultValue: Value): Widened<Value>;
  value(key: string): unknown;
  value(key: string, defaultValue?: unknown): unknown {
    const text = this.#read(this.#itemOf(key));
    const stored = text === null ? undefined : readSetting(text);
    if (text !== null && !stored) this.#status ||= QSettings.FormatError;
    const fits = stored && (defaultValue == null || typeOf(stored.value) === typeOf(defaultValue));
    return fits ? stored.value : defaultValue;
  }

  /** Takes what JSON holds, and `Date`, `bigint`, `QPoint`, `QSize`, `QRect` and `QColor`, also within lists and records. */
  setValue(key: string, value: unknown): void {
    if (!pathOf(key)) throw new RangeError('QSettings.setValue() needs a key that is not empty.');
    const [item, text] = [this.#itemOf(key), writeSetting(value)];
    const old = this.#read(item);
    // A later release may have written it, or a person may yet mend it.
    if (old !== null && !readSetting(old)) this.#unsaved.set(`unreadable:${item}`, old);
    this.#unsaved.set(item, text);
    this.sync();
  }

  contains(key: string): boolean {
    return this.#read(this.#itemOf(key)) !== null;
  }
  /** Removes the setting and all below it; with an empty key, all of the present group. */
  remove(key: string): void {
    const item = this.#itemOf(key);
    this.#removeWhere((each) => each === item || each.startsWith(item.replace(/\/?$/, '/')));
  }
  /** Removes all of this application's settings, whatever the group. */
  clear(): void {
    this.#removeWhere((each) => each.startsWith(this.#root()));
  }
  /** Tries again to store what the storage did not take. Other values are stored at once. */
  sync(): void {
    try {
      for (const [item, text] of this.#unsaved) {
        this.#storage!.setItem(item, text);
        this.#unsaved.delete(item);
      }
    } catch {
      this.#status ||= QSettings.AccessError;
    }
  }

  allKeys(): string[] {
    const start = this.#itemOf('').replace(/\/?$/, '/');
    return this.#items()
      .flatMap((item) => (item.startsWith(start) ? item.slice(start.length) : []))
      .sort();
  }
  childKeys(): string[] {
    return this.allKeys().filter((key) => !key.includes('/'));
  }
  childGroups(): string[] {
    return [...new Set(this.allKeys().flatMap((key) => key.split('/').slice(0, -1).slice(0, 1)))];
  }

  group(): string {
    return pathOf(...this.#groups.flatMap(({ name, array }) => [name, `${array?.entry || ''}`]));
  }
  beginGroup(prefix: string): void {
    this.#groups.push({ name: prefix });
  }
  endGroup(): void {
    if (!this.#groups.length || this.#groups.at(-1)!.array)
      throw new Error('QSettings.endGroup() has no beginGroup() before it.');
    this.#groups.pop();
  }

  /** Returns the array's size. */
  beginReadArray(prefix: string): number {
    this.#groups.push({ name: prefix, array: { entry: 0, size: undefined } });
    return this.value('size', 0);
  }
  /** Without a `size`, it is that of the entries that are written. */
  beginWriteArray(prefix: string, size = -1): void {
    this.#groups.push({ name: prefix, array: { entry: 0, size: size < 0 ? 0 : undefined } });
    if (size >= 0) this.setValue('size', size);
  }
  setArrayIndex(index: number): void {
    const array = this.#array('setArrayIndex');
    array.entry = Math.max(0, index) + 1;
    if (array.size !== undefined) array.size = Math.max(array.size, array.entry);
  }
  endArray(): void {
    const { size } = this.#array('endArray');
    const { name } = this.#groups.pop()!;
    if (size !== undefined) this.setValue(`${name}/size`, size);
  }

  #array(method: string): NonNullable<Group['array']> {
    const array = this.#groups.at(-1)?.array;
    if (array) return array;
    throw new Error(
      `QSettings.${method}() has no beginReadArray() or beginWriteArray() before it.`,
    );
  }
  #root(): string {
    return `QSettings/${encodeURIComponent(this.#organization)}/${encodeURIComponent(this.#application)}/`;
  }
  #itemOf(key: string): string {
    return this.#root() + pathOf(this.group(), key);
  }
  #read(item: string): string | null {
    return this.#unsaved.get(item) ?? this.#storage?.getItem(item) ?? null;
  }
  #items(): string[] {
    const stored = Array.from(
      { length: this.#storage?.length ?? 0 },
      (_, at) => this.#storage!.key(at) ?? '',
    );
    return [...new Set([...stored, ...this.#unsaved.keys()])];
  }
  #removeWhere(matches: (item: string) => boolean): void {
    for (const item of this.#items().filter(matches)) {
      this.#unsaved.delete(item);
      this.#storage?.removeItem(item);
    }
  }
}

export declare namespace QSettings {
  type Status = Enum<'SettingsStatus'>;
}
