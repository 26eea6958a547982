import { useLayoutEffect, useMemo, useRef, type ReactNode, type RefObject } from 'react';
import { QHBoxLayout, QMargins, Qt, QWidget, useTr } from '../../entries/index';
import type { BlockNode, DocumentEditProps } from '../../entries/text';
import { bannerNodes, type BannerHost } from './Banners';
import { DiffPane, type Pane, type PaneSettings } from './DiffPane';
import type { Banner, Side } from './diffRows';
import { useLevelPanes } from './useLevelPanes';

export type PaneRefs = Readonly<Record<Side, RefObject<Pane | null>>>;

interface PanesProps extends Pick<BannerHost, 'images'> {
  refs: PaneRefs;
  settings: PaneSettings;
  banners: readonly Banner[];
  editProps: Pick<
    DocumentEditProps,
    'accessibleName' | 'aria-labelledby' | 'placeholderText' | 'onKeyDown'
  >;
  /** Carries the line at the top from one layout to the other. */
  place: RefObject<{ paths: string; file: string; old?: number; new?: number } | undefined>;
}

function useBannerNodes(
  { banners, settings: { look }, images }: PanesProps,
  side: Side,
): BlockNode[] {
  return useMemo(
    () => bannerNodes(banners, side, look.bannerHeight, images),
    [banners, side, look.bannerHeight, images],
  );
}

/** Starts at the line that was at the top of the other layout. Call the result after each scroll. */
function useKeptPlace(
  { place, settings: { rows, paths } }: PanesProps,
  pane: PaneRefs[Side],
): () => void {
  const wanted = useRef(place.current);
  useLayoutEffect(() => {
    const kept = wanted.current;
    if (kept?.paths !== paths) return undefined;
    const row = rows.findIndex(
      (each) =>
        each.section.file.key === kept.file &&
        (kept.new ? each.new?.newNumber === kept.new : each.old?.oldNumber === kept.old),
    );
    // Once the layout has given the editor its size.
    const frame = requestAnimationFrame(() => {
      const { edit, text } = pane.current!;
      const block = text.document.findBlockByNumber(row);
      if (row > 0) edit.verticalScrollBar().setValue(edit.blockBoundingGeometry(block).top());
    });
    return () => cancelAnimationFrame(frame);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only when the layout has changed
  }, []);
  return () => {
    const row = rows[pane.current?.edit.firstVisibleBlock().blockNumber() ?? -1];
    place.current = row && {
      paths,
      file: row.section.file.key,
      old: row.old?.oldNumber,
      new: row.new?.newNumber,
    };
  };
}

export function UnifiedPane(props: PanesProps): ReactNode {
  const { refs, settings, editProps } = props;
  const notePlace = useKeptPlace(props, refs.both);
  const blockNodes = useBannerNodes(props, 'both');
  return (
    <DiffPane
      ref={refs.both}
      side="both"
      {...{ settings, blockNodes, ...editProps }}
      onUpdateRequest={notePlace}
    />
  );
}

export function SideBySidePanes(props: PanesProps): ReactNode {
  const tr = useTr('DiffView');
  const { refs, settings, editProps } = props;
  const { wrap } = settings;
  const notePlace = useKeptPlace(props, refs.new);
  const { padding, lead, level } = useLevelPanes(refs.old, refs.new, settings.rows, wrap);
  const banners = { old: useBannerNodes(props, 'old'), new: useBannerNodes(props, 'new') };
  const pane = (side: 'old' | 'new', name: string): ReactNode => (
    <DiffPane
      ref={refs[side]}
      {...{ side, settings, ...editProps }}
      accessibleName={name}
      blockNodes={banners[side]}
      padding={padding}
      verticalScrollBarPolicy={side === 'old' ? Qt.ScrollBarAlwaysOff : Qt.ScrollBarAsNeeded}
      // Under one pane alone, a bar would give the two different heights.
      horizontalScrollBarPolicy={wrap ? Qt.ScrollBarAlwaysOff : Qt.ScrollBarAlwaysOn}
      onWheelCapture={() => lead(side)}
      onPointerDownCapture={() => lead(side)}
      onKeyDownCapture={() => lead(side)}
      onFocusCapture={() => lead(side)}
      onUpdateRequest={() => {
        level();
        if (side === 'new') notePlace();
      }}
    />
  );
  return (
    <QWidget layoutDirection={Qt.LeftToRight}>
      <QHBoxLayout contentsMargins={new QMargins()} spacing={0} stretch={[1, 1]}>
        {pane('old', tr('Before'))}
        {pane('new', tr('After'))}
      </QHBoxLayout>
    </QWidget>
  );
}
