import { QBrush } from '../../core/QBrush';
import { QColor } from '../../core/QColor';
import { enumeration } from '../../core/enumeration';

// prettier-ignore
export const Property = /* @__PURE__ */ enumeration('TextFormatProperty', {
  LayoutDirection: 2049, BackgroundBrush: 2080, ForegroundBrush: 2081, BlockAlignment: 4112, BlockTopMargin: 4144,
  BlockBottomMargin: 4145, BlockLeftMargin: 4146, BlockRightMargin: 4147, TextIndent: 4148, BlockIndent: 4160,
  LineHeight: 4168, LineHeightType: 4169, BlockNonBreakableLines: 4176, HeadingLevel: 4208, FontCapitalization: 8160,
  FontWordSpacing: 8162, FontFamilies: 8167, FontPointSize: 8193, FontSizeAdjustment: 8194, FontWeight: 8195,
  FontItalic: 8196, FontOverline: 8198, FontStrikeOut: 8199, FontFixedPitch: 8200, FontPixelSize: 8201,
  TextUnderlineColor: 8224, TextVerticalAlignment: 8225, TextUnderlineStyle: 8227, TextToolTip: 8228, IsAnchor: 8240,
  AnchorHref: 8241, AnchorName: 8242, FullWidthSelection: 24576, UserProperty: 1048576,
});

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Qt's values and lists are compared by content, and an application's objects by identity. */
function comparable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value === 'bigint') return { big: `${value}` };
  if (Object(value) !== value || value instanceof QBrush || value instanceof QColor) return value;
  if (!identities.has(value as object)) identities.set(value as object, identityCount++);
  return { identity: identities.get(value as object) };
}

/** The contents of a format. It never changes, so formats and documents share it. */
export class Properties {
  private knownKey: string | undefined;

  constructor(readonly values: ReadonlyMap<number, unknown> = new Map()) {}

  get key(): string {
    return (this.knownKey ??= JSON.stringify(
      [...this.values].sort(([a], [b]) => a - b).map(comparable),
    ));
  }

  get<Value>(id: number, otherwise: Value): Value {
    return (this.values.get(id) as Value | undefined) ?? otherwise;
  }

  /** `undefined` removes the property. */
  with(id: number, value: unknown): Properties {
    const values = new Map(this.values);
    if (value == null) values.delete(id);
    else values.set(id, value);
    return new Properties(values);
  }

  merged(other: Properties): Properties {
    if (!this.values.size) return other;
    return other.values.size ? new Properties(new Map([...this.values, ...other.values])) : this;
  }

  equals(other: Properties): boolean {
    return this === other || (this.values.size === other.values.size && this.key === other.key);
  }
}

export const NO_PROPERTIES = /* @__PURE__ */ new Properties();
