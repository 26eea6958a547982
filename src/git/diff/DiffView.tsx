import {
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import {
  QLabel,
  QMargins,
  QSize,
  QSizePolicy,
  Qt,
  QVBoxLayout,
  QWidget,
  useTr,
  type QWidgetHandle,
} from '../../entries/index';
import { displayPath } from '../paths/quoting';
import { isActionable, linesOfRows, runAction, type ActionName } from './actions';
import { BannerContext, type BannerHost } from './Banners';
import { DiffBar, type LineActions, type Switch } from './DiffBar';
import { DIFF_PROPERTIES, useDiffLook } from './diffLook';
import { DiffMenu, type MenuRequest } from './DiffMenu';
import type { Caret, Pane, PaneSettings } from './DiffPane';
import { lineOf } from './diffRows';
import type { DiffViewHandle, DiffViewProps } from './diffViewProps';
import { countsOf, describeLine } from './labels';
import { SideBySidePanes, UnifiedPane, type PaneRefs } from './Panes';
import { useDiff } from './useDiff';
import { useLanguages } from './useLanguages';
import { useLatest } from './useLatest';

const UNSEEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
} as const;

function useSwitch(
  value: boolean | undefined,
  first = false,
  onChanged?: (isOn: boolean) => void,
): Switch {
  const [own, setOwn] = useState(first);
  return [
    value ?? own,
    (isOn) => {
      setOwn(isOn);
      onChanged?.(isOn);
    },
  ];
}

/** Shows a patch, unified or side by side, and makes patches of the hunks and lines that the user chooses. */
export function DiffView(props: DiffViewProps): ReactNode {
  // prettier-ignore
  const {
    ref, patch, contextLines, loadText, imageUrl, language, onStage, onUnstage, onDiscard,
    sideBySide: _sideBySide, defaultSideBySide, onSideBySideChanged, wrap: _wrap, defaultWrap, onWrapChanged,
    tabSize = 4, title, placeholderText, barVisible = true, accessibleName, subclassName = [], properties, paintEvent,
    'aria-label': ariaLabel, 'aria-labelledby': labelledBy,
    ...rest
  } = props;
  const tr = useTr('DiffView');
  const sideBySide = useSwitch(props.sideBySide, defaultSideBySide, onSideBySideChanged);
  const wrap = useSwitch(props.wrap, defaultWrap, onWrapChanged);
  const diff = useDiff({ patch, contextLines, loadText, imageUrl }, sideBySide[0], tr);
  const { rows, banners, stops, patches, files, paths, images, problem } = diff;
  const isSplit = sideBySide[0] && rows.length > 0;
  const languages = useLanguages(files, paths, language);
  const [look, reportLook] = useDiffLook();
  const counts = useMemo(() => countsOf(patches), [patches]);

  const [refs] = useState<PaneRefs>(() => ({
    old: { current: null },
    new: { current: null },
    both: { current: null },
  }));
  const place = useRef(undefined);
  const [caret, setCaret] = useState<Caret>({
    side: 'new',
    first: 0,
    last: 0,
    row: 0,
    hasFocus: false,
  });
  const [menu, setMenu] = useState<MenuRequest>();
  const side = !isSplit ? 'both' : caret.side === 'old' ? 'old' : 'new';
  const pane = (): Pane => refs[side].current!;

  const handlers = { stage: onStage, unstage: onUnstage, discard: onDiscard };
  const names = (Object.keys(handlers) as ActionName[]).filter((name) => handlers[name]);
  const hasChosen = useMemo(
    () => rows.slice(caret.first, caret.last + 1).some(isActionable),
    [rows, caret.first, caret.last],
  );
  const actions: LineActions = {
    names: files.some((file) => file.isActionable && file.hunks.length) ? names : [],
    areEnabled: hasChosen,
    run(name) {
      const { edit, text } = pane();
      const [first, last] = text.rowsAt(edit.textCursor());
      // The button is about to be disabled, which would leave the focus nowhere.
      edit.setFocus();
      runAction(handlers[name]!, name, 'lines', linesOfRows(rows.slice(first, last + 1)));
    },
  };

  function goToHunk(step: 1 | -1): boolean {
    const { edit, text } = pane();
    const cursor = edit.textCursor();
    const now = cursor.blockNumber();
    const row = step > 0 ? stops.find((stop) => stop > now) : stops.findLast((stop) => stop < now);
    if (row === undefined) return false;
    cursor.setPosition(text.document.findBlockByNumber(row).position());
    edit.setTextCursor(cursor);
    edit.centerCursor();
    return true;
  }
  const unfoldAll = (): void => diff.unfold(files, 1, Infinity);

  function onKeyDown(event: KeyboardEvent): void {
    const isInText = (event.target as Element).role === 'textbox';
    if (!isInText || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    // On a keyboard without Latin letters, by the key's place.
    const key =
      event.key > '~' ? event.code.replace('Key', '').toLowerCase() : event.key.toLowerCase();
    const name = ({ s: 'stage', u: 'unstage' } as const)[key];
    if (key === 'n' || key === 'p') goToHunk(key === 'n' ? 1 : -1);
    else if (!name || !handlers[name]) return;
    else if (!event.repeat) actions.run(name);
    event.preventDefault();
  }

  const root = useRef<QWidgetHandle>(null);
  const latest = useLatest({ pane, goToHunk, unfoldAll });
  useImperativeHandle(ref, (): DiffViewHandle => {
    const edit = () => latest.current.pane().edit;
    // The widget's own handle, which tool tips and dialogs know as a parent.
    return Object.assign(root.current!, {
      setFocus: () => edit().setFocus(),
      focus: (options?: FocusOptions) => edit().focus(options),
      clearFocus: () => edit().clearFocus(),
      hasFocus: () => edit().hasFocus(),
      showFindBar: () => edit().showFindBar(),
      nextHunk: () => latest.current.goToHunk(1),
      previousHunk: () => latest.current.goToHunk(-1),
      unfoldAll: () => latest.current.unfoldAll(),
    });
  }, [latest]);

  const host: BannerHost = {
    ...{ look, images, actions: names },
    unfold: (file, first, end) => diff.unfold([file], first, end),
    actOnHunk(name, file, hunk) {
      const lines = new Set(hunk.lines.filter(({ kind }) => kind !== 'context'));
      runAction(handlers[name]!, name, 'hunk', new Map([[file, lines]]));
    },
  };
  const settings: PaneSettings = {
    ...{ rows, paths, look, languages, tabSize, wrap: wrap[0] },
    isChosen: (row) =>
      names.length > 0 && row >= caret.first && row <= caret.last && isActionable(rows[row]),
    onCaret: (next) =>
      setCaret((old) => {
        const isActive =
          next.hasFocus ||
          next.side === 'both' ||
          next.side === (old.side === 'old' ? 'old' : 'new');
        return isActive && JSON.stringify(old) !== JSON.stringify(next) ? next : old;
      }),
    onMenu: rest.onCustomContextMenuRequested ? undefined : (edit, at) => setMenu({ edit, at }),
  };
  // For the text, or for the group of two.
  const naming = {
    accessibleName: accessibleName ?? ariaLabel ?? tr('Diff'),
    'aria-labelledby': labelledBy,
  };
  const Panes = isSplit ? SideBySidePanes : UnifiedPane;
  const canUnfold = banners.some(
    (each) => each.kind === 'hunk' && (each.fold?.opensDown || each.fold?.opensUp),
  );
  const ownTitle =
    patches.length > 1 ? tr('%Ln files', '', patches.length) : displayPath(patches[0]?.path ?? '');
  return (
    <QWidget
      sizePolicy={new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Expanding)}
      sizeHint={new QSize(640, 400)}
      {...(isSplit && { role: 'group', ...naming })}
      {...rest}
      ref={root}
      subclassName={[subclassName, 'DiffView'].flat()}
      properties={{ ...DIFF_PROPERTIES, ...properties }}
      paintEvent={(painter, widget, paintBase) => {
        if (paintEvent) paintEvent(painter, widget, paintBase);
        else paintBase();
        reportLook(painter, widget);
      }}
    >
      <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
        {barVisible && (
          <DiffBar title={title ?? ownTitle} {...{ counts, actions, sideBySide, wrap }} />
        )}
        {problem && (
          <QLabel
            objectName="diffProblem"
            role="alert"
            textFormat={Qt.PlainText}
            wordWrap
            margin={6}
            text={problem}
          />
        )}
        <BannerContext value={host}>
          <Panes
            {...{ refs, settings, banners, images, place }}
            editProps={{
              ...(!isSplit && naming),
              placeholderText: files.length || problem ? '' : (placeholderText ?? tr('No changes')),
              onKeyDown,
            }}
          />
        </BannerContext>
      </QVBoxLayout>
      <span aria-live="polite" style={UNSEEN}>
        {describeLine(tr, caret.hasFocus ? lineOf(rows[caret.row], side) : undefined)}
      </span>
      {menu && (
        <DiffMenu
          {...menu}
          actions={actions}
          onUnfoldAll={canUnfold ? unfoldAll : undefined}
          onClosed={() => setMenu({ ...menu, at: null })}
        />
      )}
    </QWidget>
  );
}
