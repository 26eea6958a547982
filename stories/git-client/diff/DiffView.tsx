import { memo, useLayoutEffect, useMemo, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QLabel,
  QListView,
  QMargins,
  QSizePolicy,
  Qt,
  QVBoxLayout,
} from 'react-qwidgets';
import { displayPath, type DiffTarget, type FileDiff, type Status } from '../repository';
import { THEME_COLORS } from '../themes/themeColors';
import { useLoaded } from '../useLoaded';
import type { Session } from '../useSession';
import { DiffDelegate } from './DiffDelegate';
import { DiffModel } from './DiffModel';

const NOTICES = {
  binary: 'This is a binary file, so its changes are not shown.',
  tooLarge: 'This change is too large to show.',
};
const ANY_WIDTH = new QSizePolicy(QSizePolicy.Ignored, QSizePolicy.Fixed);
const FILLING = new QSizePolicy(QSizePolicy.Ignored, QSizePolicy.Expanding);

/** A file that is staged or unstaged while it is shown is followed to the other area. */
export function follow(
  target: DiffTarget | undefined,
  status: Status | undefined,
): DiffTarget | undefined {
  if (!target || target.area === 'commit') return target;
  for (const area of [target.area, target.area === 'staged' ? 'unstaged' : 'staged'] as const) {
    const change = status?.[area].find(({ path }) => path === target.path);
    if (change) return { path: change.path, oldPath: change.oldPath, area };
  }
}

function titleOf(target: DiffTarget): string {
  const paths = [target.oldPath ?? [], target.path].flat().map(displayPath).join(' → ');
  return `${paths}  ·  ${target.area === 'commit' ? `commit ${target.commit.slice(0, 7)}` : target.area}`;
}

function noticeOf(diff: FileDiff | undefined): string | undefined {
  if (diff?.notice) return NOTICES[diff.notice];
  return diff && !diff.hunks.length ? 'No line has changed.' : undefined;
}

interface Props extends Pick<Session, 'repository' | 'run'> {
  /** Grows when files have changed. */
  revision: number;
  /** Another object counts as another file. */
  target: DiffTarget | undefined;
}

/** The changes to one file. */
export const DiffView = memo(function DiffView({
  repository,
  run,
  revision,
  target: chosen,
}: Props): ReactNode {
  const load = useMemo(() => {
    // A model for each file, so that the view starts at the top of another file but stays put in this one.
    const model = new DiffModel();
    return chosen && (async () => ({ target: chosen, model, diff: await repository.diff(chosen) }));
  }, [repository, chosen]);
  const { value, error } = useLoaded(load, revision);
  const { target, model, diff } = value ?? {};
  useLayoutEffect(() => model?.setHunks(diff!.hunks), [model, diff]);

  const isMovable = diff?.hunksMovable;
  const delegate = useMemo(() => {
    if (!target || !isMovable) return new DiffDelegate(undefined);
    const [verb, method] =
      target.area === 'staged'
        ? (['Unstage', 'unstageHunk'] as const)
        : (['Stage', 'stageHunk'] as const);
    return new DiffDelegate({
      verb,
      run: ({ id }) => void run('Moving a hunk', () => repository[method](target, id)),
    });
  }, [repository, run, target, isMovable]);

  const notice = error?.message ?? (load ? noticeOf(diff) : 'Select a file to see its changes.');
  return (
    <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
      <QLabel
        objectName="diffTitle"
        textFormat={Qt.PlainText}
        sizePolicy={ANY_WIDTH}
        text={target ? titleOf(target) : 'Diff'}
      />
      {notice && (
        <QLabel
          objectName="notice"
          textFormat={Qt.PlainText}
          alignment={Qt.AlignCenter}
          sizePolicy={FILLING}
          text={notice}
        />
      )}
      <QListView
        objectName="diff"
        accessibleName="Diff"
        visible={!notice}
        model={model}
        itemDelegate={delegate}
        properties={THEME_COLORS}
        uniformItemSizes
        layoutDirection={Qt.LeftToRight}
        horizontalScrollMode={QAbstractItemView.ScrollPerPixel}
      />
    </QVBoxLayout>
  );
});
