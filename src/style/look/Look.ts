// What a look can say. `interpret.ts` reads it, and docs/architecture.md shows how to write one.
import type { QIcon } from '../../core/QIcon';
import type { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import type { SubControlName } from '../../qss/pseudoStates';
import type { Origin } from '../../qss/values';
import type { QStyle } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import type { Color } from './recipe';
import type { Scene } from './Scene';

/** The names of `QStyle`'s constants that start with `Prefix`. */
export type Named<Prefix extends string> = Extract<keyof typeof QStyle, `${Prefix}_${string}`>;

/** A value, or how to get it from the scene. */
export type Given<Option extends QStyleOption, Value> = Value | ((scene: Scene<Option>) => Value);

/** Top, right, bottom and left, or corners clockwise from the top left. */
export type Sides<Value> = readonly [Value, Value, Value, Value];

/** The side that a declaration's top is on. `left` also turns a horizontal control into a vertical one. */
export type Facing = 'top' | 'right' | 'bottom' | 'left';

/** A rectangle, by steps that apply in this order. It is mirrored for right-to-left text. */
export interface Placement<Option extends QStyleOption> {
  /** The area to start from. By default it is the scene's. */
  readonly in?: Place<Option>;
  /** Goes to that box of the rule for `of`. */
  readonly box?: Origin;
  /** By default the element's own part, or the widget when `part` is given. */
  readonly of?: Given<Option, SubControlName>;
  /** Whether the box's left and right sides swap for right-to-left text, which they usually do not. */
  readonly mirrorsBox?: boolean;
  readonly inset?: Given<Option, number | Sides<number>>;
  /** Without one, the rectangle fills the area that way. */
  readonly width?: Given<Option, number | undefined>;
  readonly height?: Given<Option, number | undefined>;
  /** Centred by default. */
  readonly align?: Given<Option, Qt.Alignment>;
  /** The part whose rule overrides `box`, `width`, `height` and `align`, and adds its offsets. */
  readonly part?: Given<Option, SubControlName>;
  /** Whether the part acts as `position: absolute` unless its rule says otherwise. */
  readonly isAbsolute?: boolean;
  /** Whether the part's `width` and `height` have no effect. */
  readonly keepsSize?: boolean;
  /** A last move, which is never mirrored or turned. */
  readonly shift?: Given<Option, readonly [x: number, y: number]>;
  /** Whether left stays left for right-to-left text. */
  readonly isUnmirrored?: boolean;
}

/** A name asks the style. `inherited` and `native` are the answers of `Scene`'s methods. */
export type Place<Option extends QStyleOption> =
  | Named<'SE' | 'SC'>
  | 'inherited'
  | 'native'
  | Placement<Option>
  | ((scene: Scene<Option>) => Const<QRect> | Place<Option>);

/** One box: a fill within lines. */
export interface Panel<Option extends QStyleOption> {
  /** One colour, or a gradient from top to bottom. Its stops are evenly spaced unless `stops` gives their places. */
  readonly fill?: Given<Option, Color | readonly Color[] | undefined>;
  readonly stops?: readonly number[];
  /** Runs the gradient from left to right instead. */
  readonly isSideways?: boolean;
  /** A line of one pixel along the edge, or along some sides. */
  readonly outline?: Given<Option, Color | Sides<Color | undefined> | undefined>;
  /** A second line, just inside the outline. */
  readonly innerLine?: Given<Option, Color | undefined>;
  /** Lines from the outside inwards, in pairs: top and left, then bottom and right. They never turn. */
  readonly bevel?: Given<Option, readonly Color[] | undefined>;
  readonly radius?: Given<Option, number | Sides<number>>;
  /** Keeps it filled in forced-colours mode, where the fill has a meaning. */
  readonly isHighlight?: boolean;
}

/** What is drawn in one rectangle. The first group of fields sets the scene, and the rest draw in this order. */
export interface Layer<Option extends QStyleOption> extends Panel<Option> {
  readonly when?: (scene: Scene<Option>) => unknown;
  /** A sub-control: drawn if the option asks for it, in its place, and hovered or pressed only while active. */
  readonly control?: Named<'SC'>;
  /** Flags to set in the state, and flags to clear. */
  readonly set?: Given<Option, QStyle.State>;
  readonly clear?: Given<Option, QStyle.State>;
  readonly at?: Place<Option>;
  /** Makes the option a copy of another class, and gives it other fields. */
  readonly as?: new (other: Const<QStyleOption>) => QStyleOption;
  readonly with?: (scene: Scene<Option>) => object;
  /** The part whose rule `tint`, `hasRuleFont` and `rule` read. By default it is the element's own. */
  readonly of?: Given<Option, SubControlName>;
  /** Puts the rule's colours in the palette, also in these two roles. */
  readonly tint?: true | readonly [text: QPalette.ColorRole, background: QPalette.ColorRole];
  /** Derives the colours of bevels from the rule's background. */
  readonly shadesBevels?: boolean;
  readonly hasRuleFont?: boolean;
  readonly clips?: boolean;

  /** If a rule paints this part, that rule is drawn and the rest of the layer is not. */
  readonly part?: Given<Option, SubControlName>;
  /** What covers the rule that `part` or `rule` drew, in forced-colours mode; see `forcedColors.ts`. */
  readonly standIn?: Given<Option, string | undefined>;
  /** Paints these `Group`s of the rule. */
  readonly rule?: number;

  /** A CSS polygon, filled with `color`. */
  readonly glyph?: Given<Option, string>;
  readonly icon?: Given<Option, QIcon | undefined>;
  /** A label, whose `&` marks a mnemonic unless `isLiteral`. */
  readonly text?: Given<Option, string>;
  readonly isLiteral?: boolean;
  /** Of the icon or the text, with text flags. Centred by default. */
  readonly align?: Given<Option, number>;
  /** Of the glyph, the icon or the text. The last two have the painter's pen by default. */
  readonly color?: Given<Option, Color | undefined>;
  /** Another element, drawn through the outermost style; or this one as `Scene`'s methods of these names draw it. */
  readonly draw?: Given<Option, Named<'PE' | 'CE' | 'CC'> | 'inherited' | 'native'>;
  readonly layers?: Given<Option, Layers<Option>>;
  /** For what is really irregular. */
  readonly paint?: (scene: Scene<Option>, painter: QPainter) => void;
}

/** From back to front. */
export type Layers<Option extends QStyleOption> = readonly Layer<Option>[];

/**
 * One step from the size of the contents to that of the element. `limit` applies the rule's `width`, `height` and
 * their limits, and `box` adds its padding, border and margin.
 */
export type SizeStep<Option extends QStyleOption> =
  | 'inherited'
  | 'native'
  | 'limit'
  | 'box'
  | {
      readonly when?: (scene: Scene<Option>) => unknown;
      readonly grow?: Given<Option, readonly [width: number, height: number]>;
      readonly least?: Given<Option, readonly [width: number, height: number]>;
    }
  | ((scene: Scene<Option>, size: Const<QSize>) => Const<QSize>);

/** The built-in styles' ways to answer. Each style has its order of preference among them. */
export type Variant = 'common' | 'fusion' | 'windows' | 'cleanlooks';

/** How each style answers for one element, and what a style sheet makes of that. */
export interface Entry<Option extends QStyleOption, Answer> extends Partial<
  Record<Variant, Answer>
> {
  /** Under a sheet that leaves the element to the widget's style. By default the request is passed on as it is. */
  readonly kept?: Answer;
  /** Once a sheet has taken the element over. By default it is the Windows style's, with the sheet's parts. */
  readonly sheet?: Answer;
  /** The row of the takeover table that chooses between those two. By default it has the element's name. */
  readonly row?: Given<Option, string>;
  /** The part that the element is to a sheet. By default it is the widget itself. */
  readonly part?: Given<Option, SubControlName>;
  /** Turns placements, panels and size steps, which are then written for the top or for a horizontal control. */
  readonly facing?: (option: Const<Option>) => Facing;
  /** Of a complex control: the sub-controls that a click can hit, from front to back. */
  readonly targets?: readonly Named<'SC'>[];
}

type Entries<Prefix extends string, Option extends QStyleOption, Answer> = {
  readonly [Name in Named<Prefix>]?: Entry<Option, Answer>;
};

/** Elements by their names. A metric, hint or icon that comes out undefined is the inherited one. */
export type Look<Option extends QStyleOption = QStyleOption> = Entries<
  'PE' | 'CE' | 'CC',
  Option,
  Layers<Option>
> &
  Entries<'SE' | 'SC', Option, Place<Option>> &
  Entries<'CT', Option, readonly SizeStep<Option>[]> &
  Entries<'PM' | 'SH', Option, Given<Option, number | undefined>> &
  Entries<'SP', Option, Given<Option, QIcon | undefined>>;

/** A look, whatever option it takes. */
export type AnyLook = { readonly [name: string]: object | undefined };
