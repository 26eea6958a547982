import { useRef, useState, type ReactNode } from 'react';
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { Qt } from '../../../core/Qt';
import type { QWidgetHandle } from '../../base/handle';
import { useLatest } from '../../base/hooks';
import { useTr } from '../../base/languageHooks';
import { QWidget } from '../../base/QWidget';
import { QLabel } from '../../display/QLabel';
import { QLineEdit } from '../../inputs/QLineEdit';
import { QSpinBox } from '../../inputs/QSpinBox';
import { QHBoxLayout, QVBoxLayout } from '../../layouts/QBoxLayout';
import { QGridLayout } from '../../layouts/QGridLayout';
import { QLayoutItem } from '../../layouts/QLayoutItem';
import { ColorFields, type Hsv } from './ColorFields';

interface EntryProps {
  label: string;
  row: number;
  /** The first column of the label, that of the editor, and the one after that. */
  columns: readonly [number, number, number];
  children(ref: (handle: QWidgetHandle | null) => void): ReactNode;
}

function Entry({ label, row, columns: [first, own, end], children }: EntryProps): ReactNode {
  const editor = useRef<QWidgetHandle>(null);
  return (
    <>
      <QLayoutItem row={row} column={first} columnSpan={own - first}>
        <QLabel text={label} buddy={editor} alignment={Qt.AlignRight | Qt.AlignVCenter} />
      </QLayoutItem>
      <QLayoutItem row={row} column={own} columnSpan={end - own}>
        {children((handle) => void (editor.current = handle))}
      </QLayoutItem>
    </>
  );
}

/** The fields and the numbers of one colour. */
export function ColorEditor({
  color,
  hasAlpha,
  onChanged,
}: {
  color: QColor;
  hasAlpha: boolean;
  onChanged(color: QColor): void;
}): ReactNode {
  const tr = useTr('QColorDialog');
  // Black and greys have no hue, so the one that the user set is kept for as long as it gives the colour.
  const [wanted, setWanted] = useState<Hsv>();
  const hsv: Hsv =
    wanted && QColor.fromHsv(...wanted).name() === color.name()
      ? wanted
      : [Math.max(0, color.hue()), color.saturation(), color.value()];
  const rgba = [color.red(), color.green(), color.blue(), color.alpha()] as const;
  const [typed, setTyped] = useState<string>();
  // A drag can begin before the last one has been rendered.
  const latest = useLatest({ hsv });
  function setHsv(changes: Readonly<Record<number, number>>): void {
    const [hue, saturation, value] = latest.current.hsv;
    const next = (latest.current.hsv = [
      changes[0] ?? hue,
      changes[1] ?? saturation,
      changes[2] ?? value,
    ] as const);
    setWanted(next);
    onChanged(QColor.fromHsv(...next, color.alpha()));
  }
  function onHtmlEdited(text: string): void {
    setTyped(text);
    const digits = /^\s*#?([\da-f]{3}|[\da-f]{6})\s*$/i.exec(text)?.[1];
    if (!digits) return;
    const next = new QColor(`#${digits}`);
    next.setAlpha(color.alpha());
    onChanged(next);
  }
  const number = (
    label: string,
    row: number,
    columns: EntryProps['columns'],
    value: number,
    set: (value: number) => void,
    maximum = 255,
  ): ReactNode => (
    <Entry key={`${row} ${columns}`} {...{ label, row, columns }}>
      {(ref) => (
        <QSpinBox {...{ ref, value, maximum }} wrapping={maximum > 255} onValueChanged={set} />
      )}
    </Entry>
  );
  const setChannel = (at: number) => (value: number) =>
    onChanged(new QColor(...(rgba.with(at, value) as [number, number, number, number])));
  return (
    <QVBoxLayout>
      <QHBoxLayout contentsMargins={6} spacing={16}>
        <ColorFields hsv={hsv} onChanged={setHsv} />
      </QHBoxLayout>
      <QGridLayout contentsMargins={6}>
        <QLayoutItem row={0} column={0} rowSpan={5}>
          <QWidget
            aria-hidden
            minimumWidth={60}
            style={{ forcedColorAdjust: 'none' }}
            paintEvent={(painter, widget) => {
              painter.fillRect(widget.rect(), widget.palette().color(QPalette.Dark));
              const inner = widget.rect().adjusted(1, 1, -1, -1);
              for (const fill of [widget.palette().color(QPalette.Window), color])
                painter.fillRect(inner, fill);
            }}
          />
        </QLayoutItem>
        {[tr('Hu&e:'), tr('&Sat:'), tr('&Val:')].map((label, at) =>
          number(
            label,
            at,
            [1, 2, 3],
            hsv[at]!,
            (value) => setHsv({ [at]: value }),
            at ? 255 : 359,
          ),
        )}
        {[tr('&Red:'), tr('&Green:'), tr('Bl&ue:')].map((label, at) =>
          number(label, at, [3, 4, 5], rgba[at]!, setChannel(at)),
        )}
        {hasAlpha && number(tr('A&lpha channel:'), 3, [1, 4, 5], rgba[3], setChannel(3))}
        <Entry label={tr('&HTML:')} row={4} columns={[1, 2, 5]}>
          {(ref) => (
            <QLineEdit
              ref={ref}
              text={typed ?? color.name()}
              onTextEdited={onHtmlEdited}
              onBlur={() => setTyped(undefined)}
            />
          )}
        </Entry>
      </QGridLayout>
    </QVBoxLayout>
  );
}
