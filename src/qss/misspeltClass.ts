// For development only: its use is behind a test of NODE_ENV, so production bundles leave this out.
import { editDistance } from './diagnostics';

/** Qt's widget classes, without their Q, and the inner ones that style sheets name. */
const CLASSES =
  'AbstractButton AbstractItemView AbstractScrollArea AbstractSlider AbstractSpinBox CalendarWidget CheckBox ' +
  'ColorDialog ColumnView ColumnViewGrip ComboBox ComboBoxListView ComboBoxPrivateContainer CommandLinkButton ' +
  'DateEdit DateTimeEdit Dial Dialog DialogButtonBox DockWidget DoubleSpinBox ErrorMessage FileDialog FocusFrame ' +
  'FontComboBox FontDialog Frame GraphicsView GroupBox HeaderView InputDialog KeySequenceEdit LCDNumber Label ' +
  'LineEdit ListView ListWidget MainWindow MdiArea MdiSubWindow Menu MenuBar MessageBox Object PlainTextEdit ' +
  'ProgressBar ProgressDialog PushButton RadioButton RubberBand ScrollArea ScrollBar SizeGrip Slider SpinBox ' +
  'SplashScreen Splitter SplitterHandle StackedWidget StatusBar TabBar TabWidget TableCornerButton TableView ' +
  'TableWidget TextBrowser TextEdit TimeEdit ToolBar ToolBarSeparator ToolBox ToolBoxButton ToolButton ToolTip ' +
  'TreeView TreeWidget UndoView Widget Wizard WizardPage';

/** A message if a selector's class is nearly one of Qt's. Any other name may be the application's own. */
export function misspeltClass(name: string): string | undefined {
  const known = CLASSES.split(' ').map((each) => `Q${each}`);
  if (!/^q/i.test(name) || known.includes(name)) return undefined;
  let [nearest, limit] = ['', name.length > 9 ? 3 : 2];
  for (const each of known) {
    // QLabelEx and QGLWidget are names that people give to subclasses.
    const [, added] = new RegExp(`^Q(.*)${each.slice(1)}$`).exec(name) ?? [];
    if (added || (name.startsWith(each) && /[^a-z]/.test(name[each.length]!))) continue;
    const [ours, theirs] = [name.toLowerCase(), each.toLowerCase()];
    const isShuffled = `${[...ours].sort()}` === `${[...theirs].sort()}`;
    const distance = editDistance(ours, theirs) - +isShuffled;
    if (distance < limit) [nearest, limit] = [each, distance];
  }
  return nearest && `Unknown class "${name}". Did you mean "${nearest}"?`;
}
