import { deleteCharBackwardStrict, standardKeymap } from '@codemirror/commands';
import { EditorSelection, type Extension } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers, type KeyBinding } from '@codemirror/view';
import { QTextCursor } from '../document/QTextCursor';
import type { DocumentView } from './DocumentView';

const SCOPE = 'qwidgets';

export interface KeyActions {
  isRich(): boolean;
  tabChangesFocus(): boolean;
  /** Each of these returns whether it took the key. */
  showFindBar(): boolean;
  findAgain(isBackward: boolean): boolean;
  closeFindBar(): boolean;
  followLink(): boolean;
}

/** The keys of an editor: CodeMirror's, with Qt's where they differ. */
export class Keys {
  private isAfterEscape = false;

  constructor(
    private readonly view: DocumentView,
    private readonly actions: KeyActions,
  ) {}

  /** Call it from React, so that the application's own handlers come first. Returns whether the key was taken. */
  press(event: KeyboardEvent): boolean {
    const editor = this.view.flush();
    const isTaken = !!editor && !event.isComposing && runScopeHandlers(editor, event, SCOPE);
    this.isAfterEscape = event.key === 'Escape';
    return isTaken;
  }

  extension(): Extension {
    const { view, actions } = this;
    const editing =
      (work: () => void) =>
      (editor: EditorView): boolean => {
        if (editor.state.readOnly) return false;
        work();
        view.reveal();
        return true;
      };
    const type = (text: () => string): KeyBinding['run'] =>
      editing(() => view.cursor.insertText(text()));
    const [undo, redo] = (['undo', 'redo'] as const).map((name) =>
      editing(() => view.document[name](view.cursor)),
    );
    const moving = (operation: number): Pick<KeyBinding, 'run' | 'shift'> => {
      const [run, shift] = [QTextCursor.MoveAnchor, QTextCursor.KeepAnchor].map((mode) => () => {
        view.cursor.movePosition(operation, mode);
        // Out of hidden blocks, in the direction of the move.
        while (!view.cursor.block().isVisible() && view.cursor.movePosition(operation, mode));
        view.reveal();
        return true;
      });
      return { run, shift };
    };
    // CodeMirror's own Home stops at the indentation first.
    const home =
      (extend: boolean) =>
      (editor: EditorView): boolean => {
        const { main } = editor.state.selection;
        const start = editor.moveToLineBoundary(main, false);
        const range = extend ? EditorSelection.range(main.anchor, start.head) : start;
        editor.dispatch({ selection: EditorSelection.create([range]), scrollIntoView: true });
        return true;
      };
    const tab = type(() => '\t')!;
    const own: KeyBinding[] = [
      {
        key: 'Enter',
        run: type(() => '\n'),
        shift: type(() => (actions.isRich() ? '\u2028' : '\n')),
      },
      { key: 'Enter', run: actions.followLink },
      {
        key: 'Tab',
        run: (editor) => !actions.tabChangesFocus() && !this.isAfterEscape && tab(editor),
      },
      { key: 'Backspace', run: deleteCharBackwardStrict, shift: deleteCharBackwardStrict },
      { key: 'Home', run: home(false), shift: home(true) },
      { key: 'Mod-ArrowLeft', mac: 'Alt-ArrowLeft', ...moving(QTextCursor.WordLeft) },
      { key: 'Mod-ArrowRight', mac: 'Alt-ArrowRight', ...moving(QTextCursor.WordRight) },
      { key: 'Mod-z', run: undo, shift: redo },
      { win: 'Ctrl-y', linux: 'Ctrl-y', run: redo },
      { key: 'Mod-f', run: actions.showFindBar },
      ...['F3', 'Mod-g'].map((key) => ({
        key,
        run: () => actions.findAgain(false),
        shift: () => actions.findAgain(true),
      })),
      { key: 'Escape', run: actions.closeFindBar },
    ];
    const usual = standardKeymap.filter(({ key }) => key !== 'Enter');
    return [
      keymap.of([...own, ...usual].map((binding) => ({ ...binding, scope: SCOPE }))),
      EditorView.domEventHandlers({
        // For an on-screen keyboard CodeMirror makes up key events, which do not bubble up to React.
        keydown: (event) => !event.bubbles && this.press(event),
        beforeinput({ inputType }, editor) {
          if (inputType.startsWith('history')) (inputType === 'historyUndo' ? undo : redo)!(editor);
          // The browser's own bold and italic would show, and not be in the document.
          return /^(history|format)/.test(inputType);
        },
      }),
    ];
  }
}
