// What stands between the rows of a diff: the headers of files and hunks, notices and images.
import { createContext, use, type CSSProperties, type ReactNode } from 'react';
import {
  arg,
  QSize,
  QToolButton,
  QWidget,
  useTr,
  type QColor,
  type QIcon,
} from '../../entries/index';
import type { BlockNode } from '../../entries/text';
import type { FilePatch, PatchHunk } from '../patch/filePatch';
import { displayPath } from '../paths/quoting';
import type { ActionName } from './actions';
import type { DiffLook } from './diffLook';
import type { Banner, Fold, ShownFile, Side } from './diffRows';
import { ElidedText } from './ElidedText';
import { ICONS } from './icons';
import { ImagePair, IMAGES_HEIGHT, type ImageUrls } from './ImagePair';
import { actionLabels, countsOf, noticeOf } from './labels';
import { shownText } from './PaneText';

/** The lines that one click unfolds. */
const STEP = 20;
const ROW = {
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  paddingInline: 4,
  minWidth: 0,
} as const;

export interface BannerHost {
  readonly look: DiffLook;
  readonly actions: readonly ActionName[];
  readonly images: ReadonlyMap<FilePatch, ImageUrls>;
  actOnHunk(name: ActionName, file: ShownFile, hunk: PatchHunk): void;
  unfold(file: ShownFile, first: number, end: number): void;
}

/** Only the few banners that are mounted follow it. */
export const BannerContext = /* @__PURE__ */ createContext<BannerHost>(undefined as never);

interface StripProps {
  objectName: string;
  fill: QColor;
  style?: CSSProperties;
  children: ReactNode;
}

function Strip({ objectName, fill, style, children }: StripProps): ReactNode {
  const { bannerHeight: height } = use(BannerContext).look;
  return (
    <QWidget
      objectName={objectName}
      // Or else each would be measured as it scrolls into view.
      sizeHint={new QSize(0, height)}
      minimumSizeHint={new QSize(0, height)}
      paintEvent={(painter, widget, paintBase) => {
        painter.fillRect(widget.rect(), fill);
        paintBase();
      }}
      style={{ width: '100%', height, overflow: 'clip' }}
    >
      <div style={{ ...ROW, height: '100%', ...style }}>{children}</div>
    </QWidget>
  );
}

function StripButton(props: Parameters<typeof QToolButton>[0]): ReactNode {
  const { font, bannerHeight } = use(BannerContext).look;
  return (
    <QToolButton
      autoRaise
      font={font}
      {...props}
      style={{ flex: 'none', height: bannerHeight - 2 }}
    />
  );
}

function UnfoldButtons({ file, fold }: { file: ShownFile; fold: Fold }): ReactNode {
  const tr = useTr('DiffView');
  const { unfold } = use(BannerContext);
  const { first, end, opensDown, opensUp } = fold;
  const button = (icon: QIcon, name: string, from: number, to: number): ReactNode => (
    <StripButton
      icon={icon}
      accessibleName={name}
      toolTip={name}
      onClicked={() => unfold(file, from, to)}
    />
  );
  if (end - first <= STEP && (opensDown || opensUp))
    return button(ICONS.unfoldAll, arg(tr('Show lines %1 to %2'), first, end - 1), first, end);
  return (
    <>
      {opensDown &&
        button(ICONS.unfoldDown, arg(tr('Show lines after %1'), first - 1), first, first + STEP)}
      {opensUp && button(ICONS.unfoldUp, arg(tr('Show lines before %1'), end), end - STEP, end)}
    </>
  );
}

/** Side by side, a banner's words are on the old side and its actions on the new. */
function BannerView({ banner, side }: { banner: Banner; side: Side }): ReactNode {
  const tr = useTr('DiffView');
  const { look, actions, images, actOnHunk } = use(BannerContext);
  const { fillerColor, hunkColor } = look.colors;
  const { file } = banner;
  const [hasWords, hasActions] = [side !== 'new', side !== 'old'];
  const spacer = <span style={{ flex: 1 }} />;
  if (banner.kind === 'hunk') {
    const { hunk, fold } = banner;
    const hasChange = hunk?.lines.some(({ kind }) => kind !== 'context');
    return (
      <Strip objectName="hunkHeader" fill={hunkColor}>
        {hasWords && fold && <UnfoldButtons file={file} fold={fold} />}
        {hasWords && hunk && <ElidedText text={shownText(hunk.header)} />}
        {spacer}
        {hasActions &&
          hasChange &&
          file.isActionable &&
          actions.map((name) => (
            <StripButton
              key={name}
              text={actionLabels(tr)[name].hunk}
              accessibleDescription={hunk!.header}
              onClicked={() => actOnHunk(name, file, hunk!)}
            />
          ))}
      </Strip>
    );
  }
  if (banner.kind === 'file') {
    const style = {
      fontWeight: 'bold',
      paddingInline: 8,
      background: fillerColor.toCss(),
      boxShadow: 'inset 0 1px #8886',
    } as const;
    return (
      <Strip objectName="fileHeader" fill={fillerColor} style={style}>
        {hasWords && <ElidedText keepsEnd text={displayPath(file.patch.path)} />}
        {spacer}
        {hasActions && <span style={{ whiteSpace: 'pre' }}>{countsOf([file.patch])}</span>}
      </Strip>
    );
  }
  const urls = images.get(file.patch);
  return (
    <div>
      <Strip objectName="diffNotice" fill={fillerColor} style={{ paddingInline: 8 }}>
        {hasWords && <ElidedText text={noticeOf(tr, file.patch)} />}
      </Strip>
      {urls && <ImagePair {...{ urls, side, look }} path={displayPath(file.patch.path)} />}
    </div>
  );
}

/** Their heights are exact, so that two panes stay level without measuring. */
export function bannerNodes(
  banners: readonly Banner[],
  side: Side,
  height: number,
  images: BannerHost['images'],
): BlockNode[] {
  return banners.map((banner) => ({
    key: banner.key,
    block: banner.row,
    height:
      height + (banner.kind === 'notice' && images.has(banner.file.patch) ? IMAGES_HEIGHT : 0),
    coversGutters: true,
    node: <BannerView banner={banner} side={side} />,
  }));
}
