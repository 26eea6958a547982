import { useMemo, useState, type ReactNode } from 'react';
import {
  QApplication,
  QCheckBox,
  QComboBox,
  QDateEdit,
  QDial,
  QGridLayout,
  QGroupBox,
  QHBoxLayout,
  QLabel,
  QLayoutItem,
  QLineEdit,
  QPalette,
  QPlainTextEdit,
  QProgressBar,
  QPushButton,
  QRadioButton,
  QScrollBar,
  QSlider,
  QSpacerItem,
  QSpinBox,
  QStyleFactory,
  QTabPage,
  QTabWidget,
  QTableWidget,
  Qt,
  QVBoxLayout,
  QWidget,
  type QStyle,
} from 'react-qwidgets';

const FILES = [
  ['index.ts', '2 kB'],
  ['README.md', '5 kB'],
  ['logo.svg', '1 kB'],
];
const PALETTES: Record<string, QPalette | undefined> = {
  Standard: undefined,
  Dark: undefined,
  'From one colour': new QPalette('#b7c9dc'),
};

/** The common widgets, in whatever style, palette and style sheet is around them. */
export function GalleryWidgets({ enabled = true }: { enabled?: boolean }): ReactNode {
  const [value, setValue] = useState(60);
  const range = { value, maximum: 100, onValueChanged: setValue };
  return (
    <QWidget enabled={enabled}>
      <QGridLayout contentsMargins={0} columnStretch={[1, 1]}>
        <QLayoutItem row={0} column={0}>
          <QGroupBox title="Choices">
            <QVBoxLayout>
              <QRadioButton text="&Merge" defaultChecked />
              <QRadioButton text="&Rebase" />
              <QCheckBox text="Sign &off" defaultChecked />
              <QCheckBox text="Three states" tristate defaultCheckState={Qt.PartiallyChecked} />
            </QVBoxLayout>
          </QGroupBox>
        </QLayoutItem>
        <QLayoutItem row={0} column={1}>
          <QGroupBox title="Buttons">
            <QVBoxLayout>
              <QPushButton text="De&fault" default />
              <QPushButton text="&Toggle" checkable defaultChecked />
              <QPushButton text="F&lat" flat />
              <QComboBox accessibleName="Branch" items={['main', 'next', 'release']} />
            </QVBoxLayout>
          </QGroupBox>
        </QLayoutItem>
        <QLayoutItem row={1} column={0}>
          <QTabWidget>
            <QTabPage title="Table">
              <QTableWidget
                accessibleName="Files"
                horizontalHeaderLabels={['Name', 'Size']}
                defaultItems={FILES}
              />
            </QTabPage>
            <QTabPage title="Text">
              <QPlainTextEdit
                accessibleName="Message"
                defaultPlainText={'Fix the parser\n\nIt lost the last line.'}
              />
            </QTabPage>
          </QTabWidget>
        </QLayoutItem>
        <QLayoutItem row={1} column={1}>
          <QGroupBox title="Inputs" checkable defaultChecked>
            <QVBoxLayout>
              <QLineEdit accessibleName="Filter" placeholderText="Filter" />
              <QSpinBox accessibleName="Share" suffix=" %" {...range} />
              <QDateEdit accessibleName="Date" calendarPopup />
              <QHBoxLayout>
                <QVBoxLayout>
                  <QSlider accessibleName="Share" orientation={Qt.Horizontal} {...range} />
                  <QScrollBar accessibleName="Share" orientation={Qt.Horizontal} {...range} />
                </QVBoxLayout>
                <QDial accessibleName="Share" notchesVisible {...range} />
              </QHBoxLayout>
            </QVBoxLayout>
          </QGroupBox>
        </QLayoutItem>
        <QLayoutItem row={2} column={0} columnSpan={2}>
          <QProgressBar accessibleName="Progress" value={value} />
        </QLayoutItem>
      </QGridLayout>
    </QWidget>
  );
}

export interface GalleryProps {
  /** The name of the style that is chosen at first. */
  defaultStyle?: string;
  /** More styles to choose from, by name. */
  customStyles?: Readonly<Record<string, QStyle>>;
  styleSheet?: string;
  layoutDirection?: Qt.LayoutDirection;
}

/** The widgets, below switches for the style, the palette and the disabled state. */
export function Gallery({
  defaultStyle = 'Fusion',
  customStyles,
  styleSheet,
  layoutDirection,
}: GalleryProps): ReactNode {
  const [name, setName] = useState(defaultStyle);
  const [palette, setPalette] = useState('Standard');
  const [isDisabled, setDisabled] = useState(false);
  const names = useMemo(
    () => [...QStyleFactory.keys(), ...Object.keys(customStyles ?? {})],
    [customStyles],
  );
  return (
    <QApplication
      widgetStyle={customStyles?.[name] ?? name}
      palette={PALETTES[palette]}
      colorScheme={palette === 'Dark' ? 'dark' : 'light'}
      styleSheet={styleSheet}
      layoutDirection={layoutDirection}
    >
      <QWidget autoFillBackground>
        <QVBoxLayout>
          <QHBoxLayout>
            <QLabel text="Style:" />
            <QComboBox
              accessibleName="Style"
              items={names}
              currentIndex={names.indexOf(name)}
              onTextActivated={setName}
            />
            <QLabel text="Palette:" />
            <QComboBox
              accessibleName="Palette"
              items={Object.keys(PALETTES)}
              onTextActivated={setPalette}
            />
            <QSpacerItem />
            <QCheckBox text="&Disable widgets" checked={isDisabled} onToggled={setDisabled} />
          </QHBoxLayout>
          <GalleryWidgets enabled={!isDisabled} />
        </QVBoxLayout>
      </QWidget>
    </QApplication>
  );
}
