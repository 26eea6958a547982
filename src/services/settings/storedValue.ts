// A setting as text, such as `QSettings/1:{"value":["QSize",[3,4]]}`. What JSON lacks is a pair of a type and its data.
import { QColor } from '../../core/QColor';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { readState, writeState, type StateFormat } from '../../core/savedState';

interface Codec {
  /** Undefined for a value of another type. */
  write(value: unknown): unknown;
  read(data: never): unknown;
}

function numbers<Type>(
  type: abstract new (...args: never[]) => Type,
  write: (value: Type) => number[],
  read: (...data: [number, number, number, number]) => Type,
): Codec {
  return {
    write: (value) => (value instanceof type ? write(value) : undefined),
    read(data: [number, number, number, number]) {
      if (!data.every(Number.isFinite)) throw new RangeError('It has no numbers.');
      return read(...data);
    },
  };
}

const isRecord = (value: unknown): value is object =>
  !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value));

const mapValues = (record: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

const CODECS = /* @__PURE__ */ ((): Record<string, Codec> => ({
  list: {
    write: (value) => (Array.isArray(value) ? Array.from(value, encode) : undefined),
    read: (data: unknown[]) => data.map(decode),
  },
  record: {
    write: (value) => (isRecord(value) ? mapValues(value, encode) : undefined),
    read: (data: object) => mapValues(data, decode),
  },
  number: { write: (value) => (typeof value === 'number' ? `${value}` : undefined), read: Number },
  bigint: { write: (value) => (typeof value === 'bigint' ? `${value}` : undefined), read: BigInt },
  undefined: { write: (value) => (value === undefined ? 0 : undefined), read: () => undefined },
  Date: numbers(
    Date,
    (date) => [+date],
    (time) => new Date(time),
  ),
  QPoint: numbers(
    QPoint,
    (point) => [point.x(), point.y()],
    (x, y) => new QPoint(x, y),
  ),
  QSize: numbers(
    QSize,
    (size) => [size.width(), size.height()],
    (width, height) => new QSize(width, height),
  ),
  QRect: numbers(
    QRect,
    (rect) => [rect.x(), rect.y(), rect.width(), rect.height()],
    (...data) => new QRect(...data),
  ),
  QColor: numbers(
    QColor,
    (color) => (color.isValid() ? [color.red(), color.green(), color.blue(), color.alpha()] : []),
    (...data) => (data.length ? new QColor(...data) : new QColor()),
  ),
}))();

function encode(value: unknown): unknown {
  if (value === null || /^(string|boolean)$/.test(typeof value) || Number.isFinite(value))
    return value;
  for (const [type, { write }] of Object.entries(CODECS)) {
    const data = write(value);
    if (data !== undefined) return [type, data];
  }
  const name = (value as object).constructor?.name;
  throw new TypeError(`QSettings cannot store a ${name}. Store its text or its numbers.`);
}

function decode(stored: unknown): unknown {
  if (typeof stored !== 'object' || !stored) return stored;
  const [type, data] = stored as [string, never];
  if (!Object.hasOwn(CODECS, type)) throw new RangeError('Its type is not known.');
  return CODECS[type]!.read(data);
}

const FORMAT: StateFormat<{ value: unknown }> = {
  kind: 'QSettings',
  version: 1,
  read(data) {
    try {
      return 'value' in data ? { value: decode(data.value) } : undefined;
    } catch {
      return undefined;
    }
  },
};

export const writeSetting = (value: unknown): string =>
  writeState(FORMAT, { value: encode(value) });

/** Undefined if the text is damaged, or of a later version. */
export const readSetting = (text: string): { value: unknown } | undefined =>
  readState(FORMAT, text);
