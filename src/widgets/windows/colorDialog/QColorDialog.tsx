import { useRef, useState, useSyncExternalStore, type ReactNode, type Ref } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import { QColor, type ColorLike } from '../../../core/QColor';
import { Revision } from '../../../core/Revision';
import { handleOf, type QWidgetHandle } from '../../base/handle';
import { useControlled } from '../../base/hooks';
import { useTr } from '../../base/languageHooks';
import { defineWidget, subclass } from '../../base/WidgetClass';
import { QPushButton } from '../../buttons/QPushButton';
import { QLabel } from '../../display/QLabel';
import { QHBoxLayout, QVBoxLayout } from '../../layouts/QBoxLayout';
import { QSpacerItem } from '../../layouts/QSpacerItem';
import { OkAndCancel } from '../dialogs/OkAndCancel';
import {
  DIALOG,
  useDialogRoot,
  useDialogWidget,
  type QDialogHandle,
  type QDialogProps,
} from '../dialogs/QDialog';
import { showDialog, type DialogParent } from '../dialogs/showDialog';
import { ColorEditor } from './ColorEditor';
import { ColorWells } from './ColorWells';

/** The methods on the `ref` of a `QColorDialog`. */
export interface QColorDialogHandle extends QDialogHandle {
  currentColor(): QColor;
  setCurrentColor(color: ColorLike): void;
  /** The colour that it was last accepted with; an invalid one after it was cancelled. */
  selectedColor(): QColor;
}

/** The props of `QColorDialog`. */
export interface QColorDialogProps extends Omit<QDialogProps, 'children' | 'ref'> {
  /** The dialog's slots and methods. */
  ref?: Ref<QColorDialogHandle>;
  /** The colour that is being chosen; controlled. */
  currentColor?: ColorLike;
  /**
   * The colour that it starts with.
   * @default 'white'
   */
  defaultCurrentColor?: ColorLike;
  /**
   * `QColorDialog.ShowAlphaChannel` and `NoButtons`. It is always Qt's dialog, as with `DontUseNativeDialog`.
   * @default 0
   */
  options?: QColorDialog.ColorDialogOptions;
  /** Called as the colour is edited. */
  onCurrentColorChanged?: (color: QColor) => void;
  /** Called with the colour when the dialog is accepted. */
  onColorSelected?: (color: QColor) => void;
}

const Option = /* @__PURE__ */ enumeration('ColorDialogOptions', {
  ShowAlphaChannel: 1,
  NoButtons: 2,
  DontUseNativeDialog: 4,
});
const COLOR_DIALOG = /* @__PURE__ */ subclass(DIALOG, 'QColorDialog', {
  defaults: { modal: true, options: 0 },
  enums: Option,
});

/** The colours that all colour dialogs share. */
class Swatches {
  readonly revision = new Revision();
  /** Four levels of green, by four of red, by three of blue. */
  readonly standard = Array.from(
    { length: 48 },
    (_, at) =>
      new QColor(
        (Math.floor(at / 3) % 4) * 85,
        Math.floor(at / 12) * 85,
        Math.floor((at % 3) * 127.5),
      ),
  );
  readonly custom = Array.from({ length: 16 }, () => new QColor('white'));

  set(colors: QColor[], index: number, color: ColorLike): void {
    if (!colors[index])
      throw new RangeError(`QColorDialog has no colour ${index} among these ${colors.length}.`);
    colors[index] = new QColor(color);
    this.revision.bump();
  }
}

const swatches = /* @__PURE__ */ new Swatches();

interface EyeDropper {
  open(): Promise<{ sRGBHex: string }>;
}

function SwatchPanel({
  color,
  canPickFromScreen,
  onPicked,
}: {
  color: QColor;
  canPickFromScreen: boolean;
  onPicked(color: ColorLike): void;
}): ReactNode {
  const tr = useTr('QColorDialog');
  const { standard, custom, revision } = swatches;
  useSyncExternalStore(revision.subscribe, revision.read, revision.read);
  const [nextCustom, setNextCustom] = useState(0);
  const [basicRef, customRef] = [useRef<QWidgetHandle>(null), useRef<QWidgetHandle>(null)];
  const indexIn = (colors: QColor[]): number =>
    colors.findIndex((each) => each.name() === color.name());
  const Dropper = canPickFromScreen
    ? (globalThis as { EyeDropper?: new () => EyeDropper }).EyeDropper
    : undefined;
  return (
    <QVBoxLayout>
      <QLabel text={tr('&Basic colors')} buddy={basicRef} />
      <ColorWells
        ref={basicRef}
        colors={standard}
        rows={6}
        picked={indexIn(standard)}
        onPicked={(at) => onPicked(standard[at]!)}
      />
      {Dropper && (
        <QPushButton
          text={tr('&Pick Screen Color')}
          // It rejects when the user presses Escape.
          onClicked={() =>
            new Dropper().open().then(
              ({ sRGBHex }) => onPicked(sRGBHex),
              () => {},
            )
          }
        />
      )}
      <QSpacerItem />
      <QLabel text={tr('&Custom colors')} buddy={customRef} />
      <ColorWells
        ref={customRef}
        colors={custom}
        rows={2}
        picked={custom[nextCustom]!.name() === color.name() ? nextCustom : indexIn(custom)}
        onPicked={(at) => {
          setNextCustom(at);
          onPicked(custom[at]!);
        }}
      />
      <QPushButton
        text={tr('&Add to Custom Colors')}
        onClicked={() => {
          swatches.set(custom, nextCustom, color);
          setNextCustom((nextCustom + 1) % custom.length);
        }}
      />
    </QVBoxLayout>
  );
}

function ColorDialog(given: QColorDialogProps): ReactNode {
  const tr = useTr('QColorDialog');
  const widget = useDialogWidget(COLOR_DIALOG, given);
  const {
    currentColor,
    defaultCurrentColor = 'white',
    options,
    onCurrentColorChanged,
    onColorSelected,
    ...props
  } = widget.props;
  const hasAlpha = !!(options & Option.ShowAlphaChannel);
  const nameOf = (like: ColorLike): string =>
    new QColor(like).name(hasAlpha ? QColor.HexArgb : QColor.HexRgb);
  const [name, setName, readName] = useControlled(
    currentColor === undefined ? undefined : nameOf(currentColor),
    nameOf(defaultCurrentColor),
    (next) => onCurrentColorChanged?.(new QColor(next)),
  );
  const color = new QColor(name);
  const setCurrentColor = (next: ColorLike): void => setName(nameOf(next));
  function pick(next: ColorLike): void {
    const picked = new QColor(next);
    picked.setAlpha(color.alpha());
    setCurrentColor(picked);
  }
  const selected = useRef<string>(undefined);
  const children = (
    <QVBoxLayout>
      <QHBoxLayout>
        <SwatchPanel color={color} canPickFromScreen={!widget.isServerRender} onPicked={pick} />
        <ColorEditor color={color} hasAlpha={hasAlpha} onChanged={setCurrentColor} />
      </QHBoxLayout>
      {!(options & Option.NoButtons) && (
        <OkAndCancel dialog={() => handleOf<QDialogHandle>(widget)} />
      )}
    </QVBoxLayout>
  );
  return useDialogRoot(
    widget,
    { ...props, windowTitle: props.windowTitle || tr('Select Color'), children },
    {
      onDone(isAccepted) {
        selected.current = isAccepted ? readName() : undefined;
        if (isAccepted) onColorSelected?.(new QColor(readName()));
      },
      methods: {
        currentColor: () => new QColor(readName()),
        setCurrentColor,
        selectedColor: () => new QColor(selected.current),
      },
    },
  );
}

/** A modal dialog that asks for a colour: as a component, or through `getColor`. */
export const QColorDialog = /* @__PURE__ */ (() =>
  Object.assign(defineWidget(COLOR_DIALOG, ColorDialog), {
    displayName: 'QColorDialog',
    /** Resolves to the colour; to undefined if the dialog is cancelled. */
    getColor: (
      initial?: ColorLike,
      parent?: DialogParent,
      title?: string,
      options?: Enum<'ColorDialogOptions'>,
    ): Promise<QColor | undefined> =>
      showDialog(parent, (finish) => (
        <QColorDialog
          defaultOpen
          defaultCurrentColor={initial}
          windowTitle={title}
          options={options}
          onColorSelected={finish}
          onRejected={() => finish(undefined)}
        />
      )),
    /** The number of custom colours, which all colour dialogs share until the page is left. */
    customCount: (): number => swatches.custom.length,
    customColor: (index: number): QColor => new QColor(swatches.custom[index]),
    setCustomColor: (index: number, color: ColorLike): void =>
      swatches.set(swatches.custom, index, color),
    standardColor: (index: number): QColor => new QColor(swatches.standard[index]),
    setStandardColor: (index: number, color: ColorLike): void =>
      swatches.set(swatches.standard, index, color),
  }))();

export declare namespace QColorDialog {
  type ColorDialogOptions = Enum<'ColorDialogOptions'>;
}
