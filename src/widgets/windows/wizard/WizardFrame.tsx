// What stands around a wizard's pages, with the margins that test/probes/windows/wizard.py finds in Qt.
import type { ReactNode } from 'react';
import { QFont } from '../../../core/QFont';
import { QMargins } from '../../../core/QMargins';
import { QPalette } from '../../../core/QPalette';
import { QPixmap } from '../../../core/QPixmap';
import { Qt } from '../../../core/Qt';
import { QWidget } from '../../base/QWidget';
import type { Widget } from '../../base/useWidget';
import { QLabel } from '../../display/QLabel';
import { QFrame } from '../../frames/QFrame';
import { QHBoxLayout, QVBoxLayout } from '../../layouts/QBoxLayout';
import { QGridLayout } from '../../layouts/QGridLayout';
import { QLayoutItem } from '../../layouts/QLayoutItem';
import { WIZARD_ENUMS, type WizardPageOptions, type WizardProps } from './wizardProps';

interface WizardFrameProps {
  widget: Widget<WizardProps>;
  page: WizardPageOptions;
  /** The id of the element with the page's title. */
  titleId: string;
  buttons: ReactNode;
  children: ReactNode;
}

function boldFont(points = 0): QFont {
  const font = new QFont();
  font.setBold(true);
  if (points) font.setPointSizeF(points);
  return font;
}

const rule = (): ReactNode => (
  <QFrame
    aria-hidden
    frameShape={QFrame.HLine}
    frameShadow={QFrame.Sunken}
    minimumHeight={2}
    maximumHeight={2}
  />
);

export function WizardFrame({
  widget,
  page,
  titleId,
  buttons,
  children,
}: WizardFrameProps): ReactNode {
  const { wizardStyle, options, titleFormat, subTitleFormat, sideWidget } = widget.props;
  const {
    ModernStyle,
    AeroStyle,
    WatermarkPixmap,
    LogoPixmap,
    BannerPixmap,
    IgnoreSubTitles,
    ExtendedWatermarkPixmap,
  } = WIZARD_ENUMS;
  const isModern = wizardStyle === ModernStyle || wizardStyle === AeroStyle;
  const pixmaps = { ...widget.props.pixmaps, ...page.pixmaps };
  const hasHeader = !!page.title && !!page.subTitle && !(options & IgnoreSubTitles);
  const watermark = isModern && hasHeader ? undefined : pixmaps[WatermarkPixmap];
  const side =
    sideWidget ??
    (watermark && <QLabel aria-hidden pixmap={watermark} alignment={Qt.AlignLeft | Qt.AlignTop} />);
  const isSideTall = !!side && !!(options & ExtendedWatermarkPixmap);
  const margins = (classic: number[], modern: number[]): QMargins =>
    new QMargins(...((isModern ? modern : classic) as [number, number, number, number]));
  const heading = {
    id: titleId,
    role: 'heading',
    'aria-level': 2,
    text: page.title,
    textFormat: titleFormat,
    wordWrap: true,
  };
  const subTitle = { text: page.subTitle, textFormat: subTitleFormat, wordWrap: true };

  const onBase = new QPalette();
  if (isModern) {
    onBase.setBrush(QPalette.Window, widget.palette().base());
    onBase.setBrush(QPalette.WindowText, widget.palette().text());
  }
  const banner = isModern && pixmaps[BannerPixmap] ? new QPixmap(pixmaps[BannerPixmap]) : undefined;
  const header = hasHeader && (
    <QWidget
      autoFillBackground={isModern}
      palette={onBase}
      minimumHeight={banner?.height()}
      paintEvent={
        banner && ((painter, _, paintBase) => (paintBase(), painter.drawPixmap(0, 0, banner)))
      }
    >
      <QVBoxLayout contentsMargins={0} spacing={0}>
        <QHBoxLayout
          contentsMargins={margins([0, 0, 5, 5], [22, 10, 5, 3])}
          spacing={10}
          stretch={[1]}
        >
          <QVBoxLayout spacing={1} stretch={[0, 1]}>
            <QLabel {...heading} wordWrap={false} font={boldFont()} />
            <QHBoxLayout contentsMargins={margins([15, 0, 0, 0], [23, 0, 0, 0])}>
              <QLabel
                {...subTitle}
                alignment={Qt.AlignLeft | Qt.AlignTop}
                minimumHeight={2 * widget.fontMetrics().lineSpacing()}
              />
            </QHBoxLayout>
          </QVBoxLayout>
          {pixmaps[LogoPixmap] && <QLabel aria-hidden pixmap={pixmaps[LogoPixmap]} />}
        </QHBoxLayout>
        {rule()}
      </QVBoxLayout>
    </QWidget>
  );
  const hasTitle = !hasHeader && !!page.title;
  const isOnBase = isModern && !hasHeader;
  const across = isSideTall ? { column: 1 } : { column: 0, columnSpan: 2 };
  return (
    <QGridLayout
      contentsMargins={isModern ? 0 : 11}
      spacing={0}
      columnStretch={[0, 1]}
      rowStretch={[0, 1]}
    >
      <QLayoutItem row={0} {...across}>
        {header}
      </QLayoutItem>
      <QLayoutItem row={isSideTall ? 0 : 1} column={0} rowSpan={isSideTall ? 3 : 1}>
        {side && (
          <QHBoxLayout
            contentsMargins={margins([0, hasHeader && !isSideTall ? 6 : 0, 6, 0], [0, 0, 0, 0])}
          >
            {side}
          </QHBoxLayout>
        )}
      </QLayoutItem>
      <QLayoutItem row={1} column={1}>
        <QFrame autoFillBackground={isOnBase} palette={isOnBase ? onBase : undefined}>
          <QVBoxLayout
            spacing={isModern ? 7 : 6}
            contentsMargins={
              hasHeader
                ? margins([6, 6, 6, 11], [13, 4, 13, 4])
                : margins([0, 0, 0, 11], [2, hasTitle ? 13 : 2, 2, 2])
            }
          >
            {hasTitle && (
              <QLabel
                {...heading}
                indent={9}
                font={boldFont(widget.font().cssPixelSize() * 0.75 + 4)}
              />
            )}
            {!page.title && page.subTitle && !(options & IgnoreSubTitles) && (
              <QLabel {...subTitle} indent={9} />
            )}
            <QLayoutItem stretch={1}>{children}</QLayoutItem>
          </QVBoxLayout>
        </QFrame>
      </QLayoutItem>
      <QLayoutItem row={2} {...across}>
        <QVBoxLayout spacing={0}>
          {rule()}
          <QHBoxLayout spacing={6} contentsMargins={margins([0, 11, 0, 0], [11, 11, 11, 11])}>
            {buttons}
          </QHBoxLayout>
        </QVBoxLayout>
      </QLayoutItem>
    </QGridLayout>
  );
}
