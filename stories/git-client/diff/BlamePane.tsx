import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QFrame,
  Qt,
  QTreeView,
  useArrayModel,
  type QTreeViewHandle,
} from 'react-qwidgets';
import { displayPath } from 'react-qwidgets/git';
import { useClient, type FileVersion } from '../client';
import { dateOf, shortId } from '../format';
import { useLoaded } from '../useLoaded';
import { Banner } from '../window/Banner';

const HEADER = { defaultSizes: { 0: 190, 1: 50, 2: 1200 } };

/** A file's lines, with the commit that wrote each run of them. */
export function BlamePane({
  path,
  commit,
  revision,
}: FileVersion & { revision: number }): ReactNode {
  const { repository, show, showHistory } = useClient();
  const load = useCallback(() => repository.blame(path, commit), [repository, path, commit]);
  const { value: lines, error } = useLoaded(load, commit ? 0 : revision);
  const rows = useMemo(
    () => lines?.map((line, at) => ({ ...line, at, above: lines[at - 1] })),
    [lines],
  );
  const model = useArrayModel(rows, {
    key: ({ at }) => at,
    columns: [
      {
        header: 'Commit',
        text: ({ commit: own, above }) =>
          above && above.commit?.id === own?.id ? '' : (own?.subject ?? 'Not committed'),
      },
      { header: 'Line', text: ({ at }) => `${at + 1}` },
      { header: displayPath(path), text: ({ text }) => text.replaceAll('\t', '    ') },
    ],
  });
  const view = useRef<QTreeViewHandle>(null);
  const [row, setRow] = useState(-1);
  const chosen = lines?.[row]?.commit;
  const reveal = !!chosen && (() => showHistory({ reveal: chosen.id }));
  const text = chosen
    ? `${chosen.author}, ${dateOf(chosen)}: ${chosen.subject}`
    : `Blame in ${commit ? `commit ${shortId(commit)}` : 'the working tree'}${lines ? '' : '…'}`;
  return (
    <>
      <QTreeView
        ref={view}
        objectName="blame"
        accessibleName="Blame"
        model={model}
        header={HEADER}
        frameShape={QFrame.NoFrame}
        rootIsDecorated={false}
        uniformRowHeights
        horizontalScrollMode={QAbstractItemView.ScrollPerPixel}
        layoutDirection={Qt.LeftToRight}
        // Scrolling to the wide cell of a line would push its commit out of sight.
        autoScroll={false}
        onCurrentChanged={(index) => {
          setRow(index.row());
          view.current?.scrollTo(index.siblingAtColumn(0));
        }}
        onActivated={() => reveal && reveal()}
      />
      <Banner
        text={error?.message ?? text}
        buttons={{ 'Show Commit': reveal, Close: () => show({ area: 'changes' }) }}
      />
    </>
  );
}
