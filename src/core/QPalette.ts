import type { Enum } from './enumeration';
import { QBrush, type BrushLike } from './QBrush';
import { QColor, type ColorLike } from './QColor';
import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

const ROLE_COUNT = 22;
const GROUP_COUNT = 3;

// Fusion's light colours in the order of the roles: active, then disabled where it differs.
const FUSION_LIGHT =
  '#000/#bebebe #efefef #fff #cacaca #9f9f9f/#bebebe #b8b8b8 #000/#bebebe #fff #000/#bebebe ' +
  '#fff/#efefef #efefef #767676/#b1b1b1 #308cc6/#919191 #fff #00f #f0f #f7f7f7 #000 #ffffdc #000 ' +
  '#80000000 #308cc6/#919191';

interface Brushes {
  /** Indexed by group * ROLE_COUNT + role; a hole is a brush that was never set. */
  readonly given: readonly (QBrush | undefined)[];
  key?: string;
  /** These laid over others. Styles ask for the same pairs in each paint. */
  over?: WeakMap<Brushes, Brushes>;
}

const NO_BRUSHES: Brushes = { given: [] };
let defaultBrushes: QBrush[] | undefined;

function defaultBrush(slot: number): QBrush {
  defaultBrushes ??= [0, 1, 0].flatMap((variant) =>
    FUSION_LIGHT.split(' ').map((colors) => new QBrush(colors.split('/').at(-variant))),
  );
  return defaultBrushes[slot] ?? new QBrush();
}

function laidOver(own: Brushes, inherited: Brushes): Brushes {
  let merged = (own.over ??= new WeakMap()).get(inherited);
  if (!merged) {
    const given = Array.from(
      { length: GROUP_COUNT * ROLE_COUNT },
      (_, at) => own.given[at] ?? inherited.given[at],
    );
    own.over.set(inherited, (merged = { given }));
  }
  return merged;
}

// What each role is made of in a palette that comes from one or two colours, in the order of the roles:
// ingredients to average, each with an optional factor. test/probes/core/palettes.py finds them.
const RECIPES =
  'ink button button*150 button+button*150 button/200 button/150 ink #fff ink paper window #000 navy #fff ' +
  '#00f #f0f button+paper #000 #ffffdc #000 faintInk navy';
/** The brightest window that gets white text. */
const DARK_WINDOW = 128;

function cook(recipe: string, ingredients: Readonly<Record<string, ColorLike>>): QColor {
  const [first, second] = recipe.split('+').map((term) => {
    const [name = '', operator, factor] = term.split(/([*/])/);
    const color = new QColor(ingredients[name] ?? name);
    return operator ? color[operator === '*' ? 'lighter' : 'darker'](Number(factor)) : color;
  }) as [QColor, QColor?];
  if (!second) return first;
  const mean = (channel: 'red' | 'green' | 'blue'): number =>
    Math.floor((first[channel]() + second[channel]()) / 2);
  return new QColor(mean('red'), mean('green'), mean('blue'));
}

function brushesFrom(button: ColorLike, givenWindow: ColorLike | undefined): Brushes {
  const window = new QColor(givenWindow ?? button);
  const usual =
    window.value() <= DARK_WINDOW ? { ink: '#fff', paper: '#000' } : { ink: '#000', paper: '#fff' };
  const disabled =
    givenWindow === undefined ? { ink: window.darker(), paper: window } : { ...usual, ink: 'gray' };
  const given = [usual, disabled, usual].flatMap(({ ink, paper }) => {
    const faintInk = new QColor(ink);
    faintInk.setAlpha(127);
    const ingredients = { button, window, ink, paper, faintInk };
    return RECIPES.split(' ').map((recipe) => new QBrush(cook(recipe, ingredients)));
  });
  return { given };
}

type RoleInGroup =
  [role: QPalette.ColorRole] | [group: QPalette.ColorGroup, role: QPalette.ColorRole];
type Assignment<Value> =
  | [role: QPalette.ColorRole, value: Value]
  | [group: QPalette.ColorGroup, role: QPalette.ColorRole, value: Value];

/** A brush for each role in each group. Roles that were never set come from the widget's parent. */
export class QPalette {
  static readonly Active: QPalette.ColorGroup = 0;
  static readonly Normal: QPalette.ColorGroup = 0;
  static readonly Disabled: QPalette.ColorGroup = 1;
  static readonly Inactive: QPalette.ColorGroup = 2;
  static readonly Current: QPalette.ColorGroup = 4;
  static readonly All: QPalette.ColorGroup = 5;

  static readonly WindowText: QPalette.ColorRole = 0;
  static readonly Button: QPalette.ColorRole = 1;
  static readonly Light: QPalette.ColorRole = 2;
  static readonly Midlight: QPalette.ColorRole = 3;
  static readonly Dark: QPalette.ColorRole = 4;
  static readonly Mid: QPalette.ColorRole = 5;
  static readonly Text: QPalette.ColorRole = 6;
  static readonly BrightText: QPalette.ColorRole = 7;
  static readonly ButtonText: QPalette.ColorRole = 8;
  static readonly Base: QPalette.ColorRole = 9;
  static readonly Window: QPalette.ColorRole = 10;
  static readonly Shadow: QPalette.ColorRole = 11;
  static readonly Highlight: QPalette.ColorRole = 12;
  static readonly HighlightedText: QPalette.ColorRole = 13;
  static readonly Link: QPalette.ColorRole = 14;
  static readonly LinkVisited: QPalette.ColorRole = 15;
  static readonly AlternateBase: QPalette.ColorRole = 16;
  static readonly NoRole: QPalette.ColorRole = 17;
  static readonly ToolTipBase: QPalette.ColorRole = 18;
  static readonly ToolTipText: QPalette.ColorRole = 19;
  static readonly PlaceholderText: QPalette.ColorRole = 20;
  static readonly Accent: QPalette.ColorRole = 21;

  // Never mutated, so that copies are cheap.
  private brushes = NO_BRUSHES;
  private group = QPalette.Active;

  /** A copy, or a whole palette derived from a button colour and a window colour. */
  constructor(source?: Const<QPalette> | ColorLike, window?: ColorLike);
  constructor(source?: Const<QPalette> | ColorLike, window?: ColorLike, more?: unknown) {
    if (more !== undefined) wrongArguments('QPalette', [source, window, more]);
    if (source instanceof QPalette) {
      this.brushes = source.brushes;
      this.group = source.group;
    } else if (source !== undefined) this.brushes = brushesFrom(source as ColorLike, window);
  }

  currentColorGroup(): QPalette.ColorGroup {
    return this.group;
  }
  setCurrentColorGroup(group: QPalette.ColorGroup): void {
    this.group = group;
  }
  brush(...where: RoleInGroup): QBrush {
    return new QBrush(this.stored(where));
  }
  color(...where: RoleInGroup): QColor {
    return this.stored(where).color();
  }
  isBrushSet(group: QPalette.ColorGroup, role: QPalette.ColorRole): boolean {
    return this.brushes.given[this.slot(group, role)] !== undefined;
  }
  /** Without a group, sets the role in all groups. */
  setBrush(...args: Assignment<BrushLike>): void {
    const [group, role, brush] = args.length === 2 ? [QPalette.All, ...args] : args;
    const given = [...this.brushes.given];
    const copy = new QBrush(brush);
    for (const each of group === QPalette.All ? [0, 1, 2] : [group])
      given[this.slot(each, role)] = copy;
    this.brushes = { given };
  }
  /** Without a group, sets the role in all groups. */
  setColor(...args: Assignment<ColorLike>): void {
    this.setBrush(
      ...(args.with(-1, new QColor(args.at(-1) as ColorLike)) as Assignment<ColorLike>),
    );
  }

  windowText(): QBrush {
    return this.brush(QPalette.WindowText);
  }
  button(): QBrush {
    return this.brush(QPalette.Button);
  }
  light(): QBrush {
    return this.brush(QPalette.Light);
  }
  midlight(): QBrush {
    return this.brush(QPalette.Midlight);
  }
  dark(): QBrush {
    return this.brush(QPalette.Dark);
  }
  mid(): QBrush {
    return this.brush(QPalette.Mid);
  }
  text(): QBrush {
    return this.brush(QPalette.Text);
  }
  brightText(): QBrush {
    return this.brush(QPalette.BrightText);
  }
  buttonText(): QBrush {
    return this.brush(QPalette.ButtonText);
  }
  base(): QBrush {
    return this.brush(QPalette.Base);
  }
  window(): QBrush {
    return this.brush(QPalette.Window);
  }
  shadow(): QBrush {
    return this.brush(QPalette.Shadow);
  }
  highlight(): QBrush {
    return this.brush(QPalette.Highlight);
  }
  highlightedText(): QBrush {
    return this.brush(QPalette.HighlightedText);
  }
  link(): QBrush {
    return this.brush(QPalette.Link);
  }
  linkVisited(): QBrush {
    return this.brush(QPalette.LinkVisited);
  }
  alternateBase(): QBrush {
    return this.brush(QPalette.AlternateBase);
  }
  toolTipBase(): QBrush {
    return this.brush(QPalette.ToolTipBase);
  }
  toolTipText(): QBrush {
    return this.brush(QPalette.ToolTipText);
  }
  placeholderText(): QBrush {
    return this.brush(QPalette.PlaceholderText);
  }
  accent(): QBrush {
    return this.brush(QPalette.Accent);
  }

  /** A palette with this one's brushes where they were set, and `other`'s elsewhere. */
  resolve(other: Const<QPalette>): QPalette {
    const palette = new QPalette(other);
    if (this.brushes.given.length) palette.brushes = laidOver(this.brushes, palette.brushes);
    palette.group = this.group;
    return palette;
  }
  /** A string that is the same for palettes that set the same brushes. */
  cacheKey(): string {
    return (this.brushes.key ??= JSON.stringify(this.brushes.given));
  }
  equals(other: Const<QPalette>): boolean {
    const palette = new QPalette(other);
    for (let slot = 0; slot < GROUP_COUNT * ROLE_COUNT; slot++) {
      if (!this.at(slot).equals(palette.at(slot))) return false;
    }
    return true;
  }

  private slot(group: QPalette.ColorGroup, role: QPalette.ColorRole): number {
    return (group < GROUP_COUNT ? group : this.group) * ROLE_COUNT + role;
  }
  private at(slot: number): QBrush {
    return this.brushes.given[slot] ?? defaultBrush(slot);
  }
  private stored(where: RoleInGroup): QBrush {
    return this.at(where.length === 1 ? this.slot(this.group, where[0]) : this.slot(...where));
  }
}

export declare namespace QPalette {
  type ColorGroup = Enum<'ColorGroup'>;
  type ColorRole = Enum<'ColorRole'>;
}
