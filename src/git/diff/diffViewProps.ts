import type { QWidgetHandle, WidgetProps } from '../../entries/index';
import type { FilePatch } from '../patch/filePatch';
import type { DiffActionHandler } from './actions';
import type { DiffLanguage } from './SyntaxColors';

/** The methods on the `ref` of a `DiffView`. */
export interface DiffViewHandle extends QWidgetHandle {
  /** Moves the caret to the first change of the next hunk, and returns whether there is one. */
  nextHunk(): boolean;
  previousHunk(): boolean;
  /** Shows all unchanged lines that the patch has, or that `loadText` gives. */
  unfoldAll(): void;
  /** Opens the find bar, as Ctrl+F does. */
  showFindBar(): void;
}

/** The props of `DiffView`. */
export interface DiffViewProps extends WidgetProps<DiffViewHandle> {
  /** Git's output, or what `parsePatch` made of it. A new patch of the same paths keeps the user's place. */
  patch: string | readonly FilePatch[] | null | undefined;
  /** Adds "Stage hunk" and "Stage lines". The patch is for `git apply --cached`. */
  onStage?: DiffActionHandler;
  /** Adds "Unstage hunk" and "Unstage lines". The patch is for `git apply --cached`. */
  onUnstage?: DiffActionHandler;
  /** Adds "Discard hunk" and "Discard lines". The patch is for `git apply`. The view asks no question first. */
  onDiscard?: DiffActionHandler;
  /** Shows the old lines beside the new; controlled. */
  sideBySide?: boolean;
  /**
   * Whether it starts side by side.
   * @default false
   */
  defaultSideBySide?: boolean;
  /** Called when the user switches between the two layouts. */
  onSideBySideChanged?: (sideBySide: boolean) => void;
  /** Breaks long lines; controlled. */
  wrap?: boolean;
  /**
   * Whether it starts with long lines broken.
   * @default false
   */
  defaultWrap?: boolean;
  /** Called when the user turns wrapping on or off. */
  onWrapChanged?: (wrap: boolean) => void;
  /**
   * Unchanged lines that are farther than this from a change are folded.
   * @default 3
   */
  contextLines?: number;
  /**
   * The characters between tab stops.
   * @default 4
   */
  tabSize?: number;
  /** Gives the whole new text of a file, which lets the user unfold lines that the patch lacks. */
  loadText?: (file: FilePatch) => string | Promise<string>;
  /** Gives the CodeMirror language of a file, for syntax colours. It is asked again only when the paths change. */
  language?: (path: string) => DiffLanguage | undefined | Promise<DiffLanguage | undefined>;
  /** Gives the address of a binary file's old or new image, or undefined if it is none. */
  imageUrl?: (file: FilePatch, side: 'old' | 'new') => string | undefined;
  /** The text of the bar. By default the path of a single file, or the number of files. */
  title?: string;
  /**
   * Shown while the patch has no file.
   * @default 'No changes'
   */
  placeholderText?: string;
  /**
   * Shows the bar with the title, the actions on lines, and the switches. The context menu and the keys work without it.
   * @default true
   */
  barVisible?: boolean;
}
