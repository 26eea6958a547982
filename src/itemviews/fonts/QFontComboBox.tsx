import { useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { QFont } from '../../core/QFont';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import { QStringListModel } from '../../model/QStringListModel';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import { useLatest } from '../../widgets/base/hooks';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import {
  COMBO_BOX,
  COMBO_ENUMS,
  type QComboBoxHandle,
  type QComboBoxProps,
} from '../combo/comboProps';
import { QComboBox } from '../combo/QComboBox';
import { useInstance } from '../hooks/useInstance';
import { changed, isSameFamily, useCurrentFont, useFamilies } from './fontChoice';

/** The methods on the `ref` of a `QFontComboBox`. */
export interface QFontComboBoxHandle extends QComboBoxHandle {
  currentFont(): QFont;
  setCurrentFont(font: Const<QFont>): void;
}

type ItemProps =
  | 'items'
  | 'model'
  | 'modelColumn'
  | 'rootModelIndex'
  | 'currentIndex'
  | 'defaultCurrentIndex'
  | 'currentText'
  | 'defaultCurrentText';

/** The props of `QFontComboBox`. Unlike a plain combo box it is `editable`, so that a family can be typed. */
export interface QFontComboBoxProps extends Omit<QComboBoxProps, ItemProps | 'ref'> {
  /** The box's slots and methods. @default none */
  ref?: Ref<QFontComboBoxHandle>;
  /** The font whose family shows; controlled. @default none */
  currentFont?: Const<QFont>;
  /** The first font. @default the application's */
  defaultCurrentFont?: Const<QFont>;
  /** Which families are listed, such as `QFontComboBox.MonospacedFonts`. @default QFontComboBox.AllFonts */
  fontFilters?: QFontComboBox.FontFilters;
  /** Another family was chosen. The font's other attributes stay. @default none */
  onCurrentFontChanged?: (font: QFont) => void;
}

const FONT_COMBO_BOX = /* @__PURE__ */ subclass(COMBO_BOX, 'QFontComboBox', {
  defaults: { editable: true, defaultCurrentFont: undefined, fontFilters: 0 },
  // prettier-ignore
  enums: /* @__PURE__ */ enumeration('FontFilters', {
    AllFonts: 0, ScalableFonts: 1, NonScalableFonts: 2, MonospacedFonts: 4, ProportionalFonts: 8,
  }),
});

/** Shows each family in itself. */
class FamilyModel extends QStringListModel {
  override data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    return role === Qt.FontRole ? new QFont([`${super.data(index)}`]) : super.data(index, role);
  }
}

/** Chooses a font family from those of `QFontDatabase`. */
export const QFontComboBox = /* @__PURE__ */ defineWidget(
  FONT_COMBO_BOX,
  function QFontComboBox(given: QFontComboBoxProps): ReactNode {
    const {
      currentFont,
      defaultCurrentFont,
      fontFilters = 0,
      onCurrentFontChanged,
      ref,
      subclassName = [],
      ...props
    } = given;
    const { application } = useWidgetEnvironment();
    const [wanted, setFont, readFont] = useCurrentFont(
      currentFont,
      defaultCurrentFont ?? application.font,
      onCurrentFontChanged,
    );
    const [first] = useState(wanted.family());
    const listed = useFamilies(fontFilters, first);
    const others = useFamilies(fontFilters, wanted.family());
    const families = listed.some((family) => isSameFamily(family, wanted.family()))
      ? listed
      : others;
    const model = useInstance(() => new FamilyModel(families), [families.join('\n')]);
    const rowOf = (font: QFont): number =>
      Math.max(
        0,
        families.findIndex((family) => isSameFamily(family, font.family())),
      );
    const fontAt = (row: number): QFont =>
      changed(readFont(), (font) => families[row] && font.setFamily(families[row]));

    const box = useRef<QComboBoxHandle>(null);
    const latest = useLatest({ setFont, shownFont: () => fontAt(rowOf(readFont())) });
    useImperativeHandle(
      ref,
      () =>
        Object.assign(box.current!, {
          currentFont: () => latest.current.shownFont(),
          setCurrentFont: (font: Const<QFont>) => latest.current.setFont(font),
        }),
      [latest],
    );
    return (
      <QComboBox
        editable
        insertPolicy={COMBO_ENUMS.NoInsert}
        sizeAdjustPolicy={COMBO_ENUMS.AdjustToMinimumContentsLengthWithIcon}
        minimumContentsLength={14}
        {...props}
        ref={box}
        subclassName={[subclassName, 'QFontComboBox'].flat()}
        model={model}
        currentIndex={families.length ? rowOf(wanted) : -1}
        onCurrentIndexChanged={(row) => {
          setFont(fontAt(row));
          props.onCurrentIndexChanged?.(row);
        }}
      />
    );
  },
);

export declare namespace QFontComboBox {
  type FontFilters = Enum<'FontFilters'>;
}
