/** How one class writes and reads the strings of its `saveState()` and `restoreState()`. */
export interface StateFormat<State> {
  /** The class's name, so that one class never takes another's state. */
  readonly kind: string;
  /** The version that is written. */
  readonly version: number;
  /** Checks the data of this or any earlier version. Returns undefined when it is not valid. */
  read(data: Readonly<Record<string, unknown>>, version: number): State | undefined;
}

/** A state as text, such as `QSplitter/1:{"sizes":[100,200]}`. */
export function writeState<State extends object>(format: StateFormat<State>, state: State): string {
  return `${format.kind}/${format.version}:${JSON.stringify(state)}`;
}

/** The state in `text`, or undefined when it is damaged, of another class or of a later version. */
export function readState<State>(format: StateFormat<State>, text: unknown): State | undefined {
  const match = typeof text === 'string' ? /^(\w+)\/([1-9]\d*):(\{.*)$/s.exec(text) : null;
  const [, kind, version, json = ''] = match ?? [];
  if (kind !== format.kind || Number(version) > format.version) return undefined;
  let data: Record<string, unknown>;
  try {
    data = JSON.parse(json);
  } catch {
    return undefined;
  }
  return format.read(data, Number(version));
}

/** Whether a value is a whole number that is not negative, like a size or an index. */
export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Whether a value is an array whose every entry passes `check`. */
export function isListOf<T>(value: unknown, check: (entry: unknown) => entry is T): value is T[] {
  return Array.isArray(value) && value.every(check);
}
