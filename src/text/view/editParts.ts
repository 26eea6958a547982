// Puts together the plain classes behind an editor that has a document. They last as long as its component.
import type { EditorView } from '@codemirror/view';
import type { RefObject } from 'react';
import type { QTextDocument } from '../document/QTextDocument';
import type { DocumentEditHandle } from './documentEditProps';
import { documentMethods } from './documentMethods';
import { DocumentView } from './DocumentView';
import { EndFollower } from './EndFollower';
import { Finder } from './Finder';
import { GutterPainter, type GutterHost } from './GutterPainter';
import { Keys } from './Keys';
import { followLink, hrefAt, links, type LinkOptions } from './links';
import { transfers, type TransferOptions } from './transfers';
import type { EditSignals } from './useEditSignals';

/** The props of the last committed render, as the parts need them. */
export interface EditOptions
  extends EditSignals, LinkOptions, TransferOptions, Omit<GutterHost, 'edit'> {
  readonly tabChangesFocus: boolean;
  readonly findBar: boolean;
}

export interface EditParts {
  readonly view: DocumentView;
  readonly finder: Finder;
  readonly painter: GutterPainter;
  readonly keys: Keys;
  readonly methods: ReturnType<typeof documentMethods>;
  mount(parent: HTMLElement): EditorView;
  unmount(): void;
}

export function createEditParts(
  document: QTextDocument,
  latest: RefObject<EditOptions>,
  handle: () => DocumentEditHandle,
): EditParts {
  const options = (): EditOptions => latest.current;
  const view = new DocumentView(document);
  const finder = new Finder(view);
  const follower = new EndFollower(view);
  const painter = new GutterPainter(view, () => ({
    gutters: options().gutters,
    palette: options().palette,
    edit: handle(),
  }));
  const when = (isPossible: boolean, act: () => void): boolean => {
    if (isPossible) act();
    return isPossible;
  };
  const keys = new Keys(view, {
    isRich: () => options().isRich,
    tabChangesFocus: () => options().tabChangesFocus,
    showFindBar: () => when(options().findBar, () => finder.open()),
    findAgain: (isBackward) => when(!!finder.state.text, () => finder.step(isBackward)),
    closeFindBar: () => when(finder.state.isOpen, () => finder.close()),
    followLink: () =>
      followLink(view, hrefAt(view.document, view.cursor.selectionStart()), options()),
  });
  view.behaviour = [
    keys.extension(),
    follower.extension(),
    transfers(view, options),
    links(view, options),
  ];
  view.updated.connect(() => painter.request());
  return {
    view,
    finder,
    painter,
    keys,
    methods: documentMethods(view, follower),
    mount(parent) {
      const editor = view.mount(parent);
      painter.element = Object.assign(parent.ownerDocument.createElement('div'), {
        className: 'q-gutters',
      });
      editor.scrollDOM.append(painter.element);
      editor.scrollDOM.addEventListener('scroll', () => painter.afterScroll(), { passive: true });
      editor.scrollDOM.addEventListener('focus', () => editor.focus());
      // A new element has none of the last one's room for gutters.
      view.geometry.gutterWidth = 0;
      return editor;
    },
    unmount: () => view.unmount(),
  };
}
