import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { clamp } from '../../core/clamp';
import { enumeration, type Enum } from '../../core/enumeration';
import { withoutMnemonic } from '../../core/mnemonic';
import { QFont } from '../../core/QFont';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QFontDatabase } from '../../painting/QFontDatabase';
import { handleOf } from '../../widgets/base/handle';
import { useTr } from '../../widgets/base/languageHooks';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { QCheckBox } from '../../widgets/buttons/QCheckBox';
import { QGroupBox } from '../../widgets/containers/QGroupBox';
import { QLabel } from '../../widgets/display/QLabel';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QHBoxLayout, QVBoxLayout } from '../../widgets/layouts/QBoxLayout';
import { OkAndCancel } from '../../widgets/windows/dialogs/OkAndCancel';
import {
  DIALOG,
  useDialogRoot,
  useDialogWidget,
  windowSize,
  type QDialogHandle,
  type QDialogProps,
} from '../../widgets/windows/dialogs/QDialog';
import { showDialog, type DialogParent } from '../../widgets/windows/dialogs/showDialog';
import { useArrayModel } from '../hooks/useArrayModel';
import { QListView, type QListViewHandle } from '../list/QListView';
import { changed, isSameFamily, useCurrentFont, useFamilies } from './fontChoice';

/** The methods on the `ref` of a `QFontDialog`. */
export interface QFontDialogHandle extends QDialogHandle {
  currentFont(): QFont;
  setCurrentFont(font: Const<QFont>): void;
  /** The font that it was last accepted with; the usual one after it was cancelled. */
  selectedFont(): QFont;
}

/** The props of `QFontDialog`. */
export interface QFontDialogProps extends Omit<QDialogProps, 'children' | 'ref'> {
  /** The dialog's slots and methods. */
  ref?: Ref<QFontDialogHandle>;
  /** The font that is being chosen; controlled. */
  currentFont?: Const<QFont>;
  /** The font that it starts with; the application's, unless given. */
  defaultCurrentFont?: Const<QFont>;
  /**
   * `QFontDialog.NoButtons`, and which families are listed, such as `MonospacedFonts`.
   * @default 0
   */
  options?: QFontDialog.FontDialogOptions;
  /** Called as the font is edited. */
  onCurrentFontChanged?: (font: QFont) => void;
  /** Called with the font when the dialog is accepted. */
  onFontSelected?: (font: QFont) => void;
}

// prettier-ignore
const Option = /* @__PURE__ */ enumeration('FontDialogOptions', {
  NoButtons: 1, DontUseNativeDialog: 2, ScalableFonts: 4, NonScalableFonts: 8, MonospacedFonts: 16, ProportionalFonts: 32,
});
const FONT_DIALOG = /* @__PURE__ */ subclass(DIALOG, 'QFontDialog', {
  defaults: { modal: true, sizeGripEnabled: true, options: 0 },
  enums: Option,
});
const LARGEST_SIZE = 512;

interface ChoicesProps {
  label: string;
  items: readonly string[];
  value: string;
  /** What a typed text stands for; the first item that starts with it, unless given. */
  read?(text: string): string | undefined;
  onChosen(value: string): void;
}

/** A list under a line edit, whose Up and Down keys move in the list. */
function Choices({ label, items, value, read, onChosen }: ChoicesProps): ReactNode {
  const [edit, list] = [useRef<QLineEditHandle>(null), useRef<QListViewHandle>(null)];
  const model = useArrayModel(items, { key: String, text: String });
  const [typed, setTyped] = useState<string>();
  const row = items.findIndex((item) => isSameFamily(item, value));
  // After each render, as a click in the list may have been refused, and the list may just have been shown.
  useEffect(() => {
    const index = model.index(row, 0);
    if (!index.isValid()) return list.current?.selectionModel().clear();
    list.current?.setCurrentIndex(index);
    list.current?.scrollTo(index);
  });
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -8, PageDown: 8 }[event.key];
    if (!step || !items.length) return;
    event.preventDefault();
    setTyped(undefined);
    onChosen(items[clamp(row + step, 0, items.length - 1)]!);
  }
  function onTextEdited(text: string): void {
    setTyped(text);
    const meant = read
      ? read(text)
      : items.find((item) => item.toLowerCase().startsWith(text.toLowerCase()));
    if (text && meant) onChosen(meant);
  }
  const narrow = (vertical: QSizePolicy.Policy): QSizePolicy =>
    new QSizePolicy(QSizePolicy.Ignored, vertical);
  return (
    <QVBoxLayout spacing={0}>
      <QLabel text={label} buddy={edit} />
      <QLineEdit
        {...{ onKeyDown, onTextEdited }}
        ref={edit}
        sizePolicy={narrow(QSizePolicy.Fixed)}
        text={typed ?? value}
        onFocus={() => edit.current?.selectAll()}
        onBlur={() => setTyped(undefined)}
      />
      <QListView
        ref={list}
        model={model}
        accessibleName={withoutMnemonic(label)}
        sizePolicy={narrow(QSizePolicy.Expanding)}
        onCurrentChanged={(index) =>
          index.isValid() && index.row() !== row && onChosen(`${index.data()}`)
        }
      />
    </QVBoxLayout>
  );
}

function FontDialog(given: QFontDialogProps): ReactNode {
  const tr = useTr('QFontDialog');
  const widget = useDialogWidget(FONT_DIALOG, given);
  const {
    currentFont,
    defaultCurrentFont,
    options,
    onCurrentFontChanged,
    onFontSelected,
    ...props
  } = widget.props;
  const usual = widget.environment.application.font;
  const [font, setCurrentFont, readFont] = useCurrentFont(
    currentFont,
    defaultCurrentFont?.resolve(usual) ?? usual,
    onCurrentFontChanged,
  );
  const change = (edit: (copy: QFont) => void): void => setCurrentFont(changed(readFont(), edit));
  const [firstFamily] = useState(font.family());
  const families = useFamilies(options >> 2, firstFamily);
  const styles = QFontDatabase.styles(font.family());
  const [, onShownChanged] = useState(false);
  const selected = useRef<QFont>(undefined);
  const children = (
    <QVBoxLayout stretch={[1]} spacing={11}>
      <QHBoxLayout stretch={[24, 15, 7]} spacing={6}>
        <Choices
          label={tr('&Font')}
          items={families}
          value={font.family()}
          onChosen={(family) => change((copy) => copy.setFamily(family))}
        />
        <Choices
          label={tr('Font st&yle')}
          items={styles.length ? styles : QFontDatabase.styles('Serif')}
          value={QFontDatabase.styleString(font)}
          onChosen={(style) =>
            change((copy) => {
              copy.setWeight(QFontDatabase.weight(copy.family(), style));
              copy.setItalic(QFontDatabase.italic(copy.family(), style));
            })
          }
        />
        <Choices
          label={tr('&Size')}
          items={QFontDatabase.standardSizes().map(String)}
          value={`${font.pointSizeF() > 0 ? font.pointSizeF() : font.cssPixelSize() * 0.75}`}
          read={(text) => (+text >= 1 && +text <= LARGEST_SIZE ? text : undefined)}
          onChosen={(size) => change((copy) => copy.setPointSizeF(+size))}
        />
      </QHBoxLayout>
      <QHBoxLayout stretch={[1, 1]} spacing={6}>
        <QGroupBox title={tr('Effects')}>
          <QVBoxLayout>
            <QCheckBox
              text={tr('Stri&keout')}
              checked={font.strikeOut()}
              onToggled={(on) => change((copy) => copy.setStrikeOut(on))}
            />
            <QCheckBox
              text={tr('&Underline')}
              checked={font.underline()}
              onToggled={(on) => change((copy) => copy.setUnderline(on))}
            />
          </QVBoxLayout>
        </QGroupBox>
        <QGroupBox title={tr('Sample')}>
          <QVBoxLayout>
            <QLineEdit
              objectName="qt_fontDialog_sampleEdit"
              accessibleName={tr('Sample')}
              defaultText="AaBbYyZz"
              alignment={Qt.AlignCenter}
              font={font}
              styleSheet={`font: ${font.italic() ? 'italic' : 'normal'} ${font.weight()} ${font.cssPixelSize()}px ${JSON.stringify(font.family())}`}
              minimumHeight={84}
              sizePolicy={new QSizePolicy(QSizePolicy.Ignored, QSizePolicy.Ignored)}
            />
          </QVBoxLayout>
        </QGroupBox>
      </QHBoxLayout>
      {!(options & Option.NoButtons) && (
        <OkAndCancel dialog={() => handleOf<QDialogHandle>(widget)} />
      )}
    </QVBoxLayout>
  );
  return useDialogRoot(
    widget,
    {
      ...props,
      windowTitle: props.windowTitle || tr('Select Font'),
      style: { ...windowSize(500, 360), ...props.style },
      children,
    },
    {
      onShownChanged,
      onDone(isAccepted) {
        selected.current = isAccepted ? readFont() : undefined;
        if (isAccepted) onFontSelected?.(readFont());
      },
      methods: {
        currentFont: readFont,
        setCurrentFont,
        selectedFont: () => new QFont(selected.current),
      },
    },
  );
}

/** A modal dialog that asks for a font: as a component, or through `getFont`. */
export const QFontDialog = /* @__PURE__ */ (() =>
  Object.assign(defineWidget(FONT_DIALOG, FontDialog), {
    displayName: 'QFontDialog',
    /** Resolves to the font; to undefined if the dialog is cancelled. */
    getFont: (
      initial?: Const<QFont>,
      parent?: DialogParent,
      title?: string,
      options?: Enum<'FontDialogOptions'>,
    ): Promise<QFont | undefined> =>
      showDialog(parent, (finish) => (
        <QFontDialog
          defaultOpen
          defaultCurrentFont={initial}
          windowTitle={title}
          options={options}
          onFontSelected={finish}
          onRejected={() => finish(undefined)}
        />
      )),
  }))();

export declare namespace QFontDialog {
  type FontDialogOptions = Enum<'FontDialogOptions'>;
}
