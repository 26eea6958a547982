import { enumeration, patterns, type Enum } from './enumeration';

// prettier-ignore
const createEnums = () => ({
  ...enumeration('ItemDataRole', {
    DisplayRole: 0, DecorationRole: 1, EditRole: 2, ToolTipRole: 3, StatusTipRole: 4, WhatsThisRole: 5,
    FontRole: 6, TextAlignmentRole: 7, BackgroundRole: 8, ForegroundRole: 9, CheckStateRole: 10,
    AccessibleTextRole: 11, AccessibleDescriptionRole: 12, SizeHintRole: 13, InitialSortOrderRole: 14,
    UserRole: 256,
  }),
  ...enumeration('ItemFlags', {
    NoItemFlags: 0, ItemIsSelectable: 1, ItemIsEditable: 2, ItemIsDragEnabled: 4, ItemIsDropEnabled: 8,
    ItemIsUserCheckable: 16, ItemIsEnabled: 32, ItemNeverHasChildren: 128, ItemIsUserTristate: 256,
    ItemIsAutoTristate: 64,
  }),
  ...enumeration('CheckState', {
    Unchecked: 0, PartiallyChecked: 1, Checked: 2,
  }),
  ...enumeration('SortOrder', {
    AscendingOrder: 0, DescendingOrder: 1,
  }),
  ...enumeration('CaseSensitivity', {
    CaseInsensitive: 0, CaseSensitive: 1,
  }),
  ...enumeration('MatchFlags', {
    MatchExactly: 0, MatchFixedString: 8, MatchContains: 1, MatchStartsWith: 2, MatchEndsWith: 3,
    MatchWildcard: 5, MatchCaseSensitive: 16, MatchWrap: 32, MatchRecursive: 64, MatchRegularExpression: 4,
  }),
  ...enumeration('Orientation', {
    Horizontal: 1, Vertical: 2,
  }),
  ...enumeration('Alignment', {
    AlignLeft: 1, AlignLeading: 1, AlignRight: 2, AlignTrailing: 2, AlignHCenter: 4, AlignJustify: 8,
    AlignAbsolute: 16, AlignHorizontal_Mask: 31, AlignTop: 32, AlignBottom: 64, AlignVCenter: 128,
    AlignVertical_Mask: 480, AlignCenter: 132, AlignBaseline: 256,
  }),
  ...enumeration('TextFlags', {
    TextSingleLine: 256, TextDontClip: 512, TextExpandTabs: 1024, TextShowMnemonic: 2048,
    TextWordWrap: 0x1000, TextWrapAnywhere: 0x2000, TextHideMnemonic: 0x8000,
  }),
  ...enumeration('TextElideMode', {
    ElideLeft: 0, ElideRight: 1, ElideMiddle: 2, ElideNone: 3,
  }),
  ...enumeration('TextFormat', {
    PlainText: 0, RichText: 1, AutoText: 2,
  }),
  ...enumeration('TextInteractionFlags', {
    NoTextInteraction: 0, TextSelectableByMouse: 1, TextSelectableByKeyboard: 2, LinksAccessibleByMouse: 4,
    LinksAccessibleByKeyboard: 8, TextEditable: 16, TextEditorInteraction: 19, TextBrowserInteraction: 13,
  }),
  ...enumeration('LayoutDirection', {
    LeftToRight: 0, RightToLeft: 1, LayoutDirectionAuto: 2,
  }),
  ...enumeration('FocusPolicy', {
    NoFocus: 0, TabFocus: 1, ClickFocus: 2, StrongFocus: 11, WheelFocus: 15,
  }),
  ...enumeration('ScrollBarPolicy', {
    ScrollBarAsNeeded: 0, ScrollBarAlwaysOff: 1, ScrollBarAlwaysOn: 2,
  }),
  ...enumeration('ContextMenuPolicy', {
    NoContextMenu: 0, PreventContextMenu: 4, DefaultContextMenu: 1, ActionsContextMenu: 2,
    CustomContextMenu: 3,
  }),
  ...enumeration('FocusReason', {
    MouseFocusReason: 0, TabFocusReason: 1, BacktabFocusReason: 2, ActiveWindowFocusReason: 3, PopupFocusReason: 4,
    ShortcutFocusReason: 5, OtherFocusReason: 7,
  }),
  ...enumeration('DropActions', {
    CopyAction: 1, MoveAction: 2, LinkAction: 4, IgnoreAction: 0,
  }),
  ...enumeration('GlobalColor', {
    black: 2, white: 3, darkGray: 4, gray: 5, lightGray: 6, red: 7, green: 8, blue: 9, cyan: 10,
    magenta: 11, yellow: 12, darkRed: 13, darkGreen: 14, darkBlue: 15, darkCyan: 16, darkMagenta: 17,
    darkYellow: 18, transparent: 19,
  }),
  ...enumeration('PenStyle', { SolidLine: 1 }),
  ...patterns('PenStyle', {
    DashLine: 2, DotLine: 3, DashDotLine: 4, DashDotDotLine: 5, CustomDashLine: 6,
  }),
  ...enumeration('PenCapStyle', {
    FlatCap: 0, SquareCap: 16, RoundCap: 32,
  }),
  ...enumeration('PenJoinStyle', {
    MiterJoin: 0, BevelJoin: 64, RoundJoin: 128,
  }),
  ...enumeration('BrushStyle', { SolidPattern: 1 }),
  ...patterns('BrushStyle', {
    Dense1Pattern: 2, Dense2Pattern: 3, Dense3Pattern: 4, Dense4Pattern: 5,
    Dense5Pattern: 6, Dense6Pattern: 7, Dense7Pattern: 8, HorPattern: 9, VerPattern: 10, CrossPattern: 11,
    BDiagPattern: 12, FDiagPattern: 13, DiagCrossPattern: 14, LinearGradientPattern: 15,
    RadialGradientPattern: 16, ConicalGradientPattern: 17, TexturePattern: 24,
  }),
  ...enumeration('FillRule', {
    OddEvenFill: 0, WindingFill: 1,
  }),
  ...enumeration('ClipOperation', {
    NoClip: 0, ReplaceClip: 1, IntersectClip: 2,
  }),
  ...enumeration('SizeMode', {
    AbsoluteSize: 0, RelativeSize: 1,
  }),
  ...enumeration('AspectRatioMode', {
    IgnoreAspectRatio: 0, KeepAspectRatio: 1, KeepAspectRatioByExpanding: 2,
  }),
  ...enumeration('TransformationMode', {
    FastTransformation: 0, SmoothTransformation: 1,
  }),
  ...enumeration('ArrowType', {
    NoArrow: 0, UpArrow: 1, DownArrow: 2, LeftArrow: 3, RightArrow: 4,
  }),
  ...enumeration('ToolButtonStyle', {
    ToolButtonIconOnly: 0, ToolButtonTextOnly: 1, ToolButtonTextBesideIcon: 2, ToolButtonTextUnderIcon: 3,
    ToolButtonFollowStyle: 4,
  }),
  ...enumeration('Corner', {
    TopLeftCorner: 0, TopRightCorner: 1, BottomLeftCorner: 2, BottomRightCorner: 3,
  }),
  ...enumeration('DockWidgetAreas', {
    LeftDockWidgetArea: 1, RightDockWidgetArea: 2, TopDockWidgetArea: 4, BottomDockWidgetArea: 8,
    AllDockWidgetAreas: 15, NoDockWidgetArea: 0,
  }),
  ...enumeration('ToolBarAreas', {
    LeftToolBarArea: 1, RightToolBarArea: 2, TopToolBarArea: 4, BottomToolBarArea: 8, AllToolBarAreas: 15,
    NoToolBarArea: 0,
  }),
  ...enumeration('WindowModality', { NonModal: 0, WindowModal: 1, ApplicationModal: 2 }),
  ...enumeration('WindowFlags', {
    Window: 1, Dialog: 3, FramelessWindowHint: 0x800, WindowTitleHint: 0x1000, WindowMinimizeButtonHint: 0x4000,
    WindowMaximizeButtonHint: 0x8000, WindowContextHelpButtonHint: 0x10000, CustomizeWindowHint: 0x2000000,
    WindowCloseButtonHint: 0x8000000,
  }),
  ...enumeration('DayOfWeek', {
    Monday: 1, Tuesday: 2, Wednesday: 3, Thursday: 4, Friday: 5, Saturday: 6, Sunday: 7,
  }),
  ...enumeration('ShortcutContext', {
    WidgetShortcut: 0, WindowShortcut: 1, ApplicationShortcut: 2, WidgetWithChildrenShortcut: 3,
  }),
  ...enumeration('CursorShape', {
    ArrowCursor: 0, UpArrowCursor: 1, CrossCursor: 2, WaitCursor: 3, IBeamCursor: 4, SizeVerCursor: 5,
    SizeHorCursor: 6, SizeBDiagCursor: 7, SizeFDiagCursor: 8, SizeAllCursor: 9, BlankCursor: 10,
    SplitVCursor: 11, SplitHCursor: 12, PointingHandCursor: 13, ForbiddenCursor: 14, OpenHandCursor: 17,
    ClosedHandCursor: 18, WhatsThisCursor: 15, BusyCursor: 16, DragCopyCursor: 19, DragMoveCursor: 20,
    DragLinkCursor: 21,
  }),
  ...enumeration('MouseButtons', {
    NoButton: 0, LeftButton: 1, RightButton: 2, MiddleButton: 4, BackButton: 8, ForwardButton: 16,
  }),
  ...enumeration('KeyboardModifiers', {
    NoModifier: 0, ShiftModifier: 0x2000000, ControlModifier: 0x4000000, AltModifier: 0x8000000,
    MetaModifier: 0x10000000, KeypadModifier: 0x20000000,
    SHIFT: 0x2000000, CTRL: 0x4000000, ALT: 0x8000000, META: 0x10000000,
  }),
  ...enumeration('Key', {
    Key_Escape: 0x1000000, Key_Tab: 0x1000001, Key_Backtab: 0x1000002, Key_Backspace: 0x1000003,
    Key_Return: 0x1000004, Key_Enter: 0x1000005, Key_Insert: 0x1000006, Key_Delete: 0x1000007,
    Key_Home: 0x1000010, Key_End: 0x1000011, Key_Left: 0x1000012, Key_Up: 0x1000013, Key_Right: 0x1000014,
    Key_Down: 0x1000015, Key_PageUp: 0x1000016, Key_PageDown: 0x1000017, Key_Shift: 0x1000020,
    Key_Control: 0x1000021, Key_Meta: 0x1000022, Key_Alt: 0x1000023, Key_F1: 0x1000030, Key_F2: 0x1000031,
    Key_F3: 0x1000032, Key_F4: 0x1000033, Key_F5: 0x1000034, Key_F6: 0x1000035, Key_F7: 0x1000036,
    Key_F8: 0x1000037, Key_F9: 0x1000038, Key_F10: 0x1000039, Key_F11: 0x100003a, Key_F12: 0x100003b,
    Key_Menu: 0x1000055, Key_Space: 32, Key_Asterisk: 42, Key_Plus: 43, Key_Comma: 44, Key_Minus: 45,
    Key_Period: 46, Key_Slash: 47, Key_0: 48, Key_1: 49, Key_2: 50, Key_3: 51, Key_4: 52, Key_5: 53,
    Key_6: 54, Key_7: 55, Key_8: 56, Key_9: 57, Key_Semicolon: 59, Key_Equal: 61, Key_Question: 63, Key_A: 65, Key_B: 66,
    Key_C: 67, Key_D: 68, Key_E: 69, Key_F: 70, Key_G: 71, Key_H: 72, Key_I: 73, Key_J: 74, Key_K: 75,
    Key_L: 76, Key_M: 77, Key_N: 78, Key_O: 79, Key_P: 80, Key_Q: 81, Key_R: 82, Key_S: 83, Key_T: 84,
    Key_U: 85, Key_V: 86, Key_W: 87, Key_X: 88, Key_Y: 89, Key_Z: 90, Key_unknown: 0x1ffffff,
  }),
  NoPen: 0 as 0 & Enum<'PenStyle'>,
  NoBrush: 0 as 0 & Enum<'BrushStyle'>,
});

/** The constants of Qt's namespace, with Qt's names and numbers. */
export const Qt = /* @__PURE__ */ createEnums();

export declare namespace Qt {
  type ItemDataRole = Enum<'ItemDataRole'>;
  type ItemFlags = Enum<'ItemFlags'>;
  type CheckState = Enum<'CheckState'>;
  type SortOrder = Enum<'SortOrder'>;
  type CaseSensitivity = Enum<'CaseSensitivity'>;
  type MatchFlags = Enum<'MatchFlags'>;
  type Orientation = Enum<'Orientation'>;
  type Alignment = Enum<'Alignment'>;
  type TextFlags = Enum<'TextFlags'>;
  type TextElideMode = Enum<'TextElideMode'>;
  type TextFormat = Enum<'TextFormat'>;
  type TextInteractionFlags = Enum<'TextInteractionFlags'>;
  type LayoutDirection = Enum<'LayoutDirection'>;
  type FocusPolicy = Enum<'FocusPolicy'>;
  type ScrollBarPolicy = Enum<'ScrollBarPolicy'>;
  type ContextMenuPolicy = Enum<'ContextMenuPolicy'>;
  type FocusReason = Enum<'FocusReason'>;
  type DropActions = Enum<'DropActions'>;
  type GlobalColor = Enum<'GlobalColor'>;
  type PenStyle = Enum<'PenStyle'>;
  type PenCapStyle = Enum<'PenCapStyle'>;
  type PenJoinStyle = Enum<'PenJoinStyle'>;
  type BrushStyle = Enum<'BrushStyle'>;
  type FillRule = Enum<'FillRule'>;
  type ClipOperation = Enum<'ClipOperation'>;
  type SizeMode = Enum<'SizeMode'>;
  type AspectRatioMode = Enum<'AspectRatioMode'>;
  type TransformationMode = Enum<'TransformationMode'>;
  type ArrowType = Enum<'ArrowType'>;
  type ToolButtonStyle = Enum<'ToolButtonStyle'>;
  type Corner = Enum<'Corner'>;
  type DockWidgetAreas = Enum<'DockWidgetAreas'>;
  type ToolBarAreas = Enum<'ToolBarAreas'>;
  type WindowModality = Enum<'WindowModality'>;
  type WindowFlags = Enum<'WindowFlags'>;
  type DayOfWeek = Enum<'DayOfWeek'>;
  type ShortcutContext = Enum<'ShortcutContext'>;
  type CursorShape = Enum<'CursorShape'>;
  type MouseButtons = Enum<'MouseButtons'>;
  type KeyboardModifiers = Enum<'KeyboardModifiers'>;
  type Key = Enum<'Key'>;
}
