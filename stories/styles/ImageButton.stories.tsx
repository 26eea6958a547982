import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import {
  QApplication,
  QHBoxLayout,
  QIcon,
  QPixmap,
  QPushButton,
  QSize,
  QSizePolicy,
  Qt,
  QWidget,
  type QApplicationProps,
  type QPushButtonProps,
} from 'react-qwidgets';

const svg = (side: number, content: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">${content}</svg>`)}`;
const plaque = (fill: string): string =>
  svg(
    48,
    `<rect x="2" y="2" width="44" height="44" rx="12" fill="${fill}" stroke="#5b3d14" stroke-width="3"/>` +
      [11, 37]
        .flatMap((x) => [11, 37].map((y) => `<circle cx="${x}" cy="${y}" r="2.5" fill="#5b3d14"/>`))
        .join(''),
  );

const IMAGES: Record<string, string> = {
  ':/play.svg': svg(
    64,
    '<circle cx="32" cy="32" r="30" fill="#2f855a"/><path d="M25 18l22 14-22 14z" fill="#fff"/>',
  ),
  ':/plaque.svg': plaque('#e9c46a'),
  ':/plaque-hover.svg': plaque('#f6dc96'),
  ':/plaque-pressed.svg': plaque('#c9a043'),
};
const resolveUrl = (url: string): string => IMAGES[url] ?? url;

const STYLE_SHEET = `ImageButton { qproperty-pixmap: url(:/play.svg); border: 3px solid transparent; border-radius: 6px }
ImageButton:hover, ImageButton:focus { border: 3px outset #b8c4bd }
ImageButton:pressed { border: 3px inset #b8c4bd; background: #dde5e0 }

#nineSlice { border-width: 16px; border-image: url(:/plaque.svg) 16; min-width: 120px; color: #3b270c }
#nineSlice:hover, #nineSlice:focus { border-image: url(:/plaque-hover.svg) 16 }
#nineSlice:pressed { border-image: url(:/plaque-pressed.svg) 16 }`;

const MARGIN = 10;
const EXPANDING = new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Expanding);

/** A button whose picture is its `pixmap` property, and whose borders are the style sheet's. */
function ImageButton(props: QPushButtonProps): ReactNode {
  return (
    <QPushButton
      subclassName="ImageButton"
      properties={{ pixmap: new QPixmap() }}
      sizeHint={new QSize(96, 96)}
      paintEvent={(painter, widget, paintButton) => {
        paintButton();
        const icon = new QIcon(widget.property('pixmap') as QPixmap);
        const area = widget.rect().adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN);
        icon.paint(
          painter,
          area,
          Qt.AlignCenter,
          widget.isEnabled() ? QIcon.Normal : QIcon.Disabled,
        );
      }}
      {...props}
    />
  );
}

function ImageButtons({
  enabled,
  ...application
}: QApplicationProps & { enabled: boolean }): ReactNode {
  return (
    <QApplication {...application} resolveUrl={resolveUrl}>
      <QWidget enabled={enabled}>
        <QHBoxLayout>
          <ImageButton accessibleName="Play" />
          <QPushButton objectName="nineSlice" text="Nine slices" sizePolicy={EXPANDING} />
        </QHBoxLayout>
      </QWidget>
    </QApplication>
  );
}

export default {
  title: 'Styles/Image buttons',
  component: ImageButtons,
  args: { styleSheet: STYLE_SHEET, enabled: true },
  parameters: { toolbarArgs: ['widgetStyle', 'colorScheme', 'layoutDirection'] },
} satisfies Meta<typeof ImageButtons>;

/** On the left the picture keeps its shape inside a border. On the right it is the border, cut into nine slices. */
export const PixmapAndNineSlice: StoryObj<typeof ImageButtons> = {};
