// The parts of containers that any option can draw. test/probes/style/geometry/containers.py measures their sizes.
import { QIcon } from '../../../core/QIcon';
import { QPixmap } from '../../../core/QPixmap';
import type { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Group } from '../../../qss/propertyGroups';
import type { Axis, Rule } from '../../../qss/Rule';
import type { Entry, Layer, Look, Place } from '../../look/Look';
import type { Recipe } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { gripDots } from '../bars/grips';
import { isEnabled, isHorizontal, isHovered, isSelected } from '../../states';
import {
  CLOSE_FILL,
  CLOSE_LINE,
  CORNER_LINE,
  FRAME_LINE,
  GRIP_LIGHT,
  GRIP_SHADE,
  IDLE_CLOSE_FILL,
  IDLE_CLOSE_LINE,
} from '../colors/containers';

const AXES = ['width', 'height'] as const;

/** The outer extent of a part whose rule gives it any size. It is -1 if that is only the other way. */
export const givenExtent = (rule: Rule, axis: Axis): number | undefined =>
  rule.sets(Group.width | Group.height) || rule.image ? (rule.outer(axis) ?? -1) : undefined;

/** The limits of a splitter's own rule also hold for its handles. */
const widgetLimit = (scene: Scene, size: Const<QSize>): QSize => scene.rule('').limit(size);

const leftBorder = (scene: Scene): number => scene.rule().border.edges[3]!.width;

/** A row of six dots that starts two dots before the middle. */
const GRIP: Layer<QStyleOption> = {
  layers: (scene) => [
    isHorizontal(scene)
      ? gripDots(1, -6, 1, 6, [GRIP_SHADE, GRIP_LIGHT])
      : gripDots(-6, 0, 6, 1, [GRIP_SHADE, GRIP_LIGHT]),
  ],
};

const isLit = (scene: Scene): boolean =>
  isEnabled(scene) &&
  (isSelected(scene) || isHovered(scene) || !!(scene.state & QStyle.State_Sunken));

let closeIcon: QIcon | undefined;

/** A white cross on a plate, which is grey when the icon is disabled. */
function createCloseIcon(): QIcon {
  const picture = (line: Recipe, fill: Recipe): QPixmap => {
    const pixmap = new QPixmap();
    const shapes = [
      [line.from, 'M3 1h10q2 0 2 2v10q0 2-2 2H3q-2 0-2-2V3q0-2 2-2z'],
      [fill.from, 'M2 2h12v12H2z'],
      [
        '#fff',
        'M5.5 3.7 8 6.2l2.5-2.5 1.8 1.8L9.8 8l2.5 2.5-1.8 1.8L8 9.8l-2.5 2.5-1.8-1.8L6.2 8 3.7 5.5z',
      ],
    ] as const;
    pixmap.picture = {
      drawing(painter: QPainter, rect: Const<QRect>) {
        painter.save();
        for (const [color, path] of shapes) {
          painter.setPen(color);
          painter.fillPathData(rect, path, 16);
        }
        painter.restore();
      },
    };
    return pixmap;
  };
  const icon = new QIcon(picture(CLOSE_LINE, CLOSE_FILL));
  icon.addPixmap(picture(IDLE_CLOSE_LINE, IDLE_CLOSE_FILL), QIcon.Disabled);
  return icon;
}

/** The button that is `count` buttons from the end of a tab bar, whose longer side tells which way it runs. */
function scrollButton(count: number): Entry<QStyleOption, Place<QStyleOption>> {
  const at: Place<QStyleOption> = (scene) => {
    const length = scene.metric('PM_TabBarScrollButtonWidth');
    const after = count * (length - scene.metric('PM_TabBar_ScrollButtonOverlap'));
    return scene.rect.height() > scene.rect.width()
      ? { inset: [0, 0, after, 0], height: length, align: Qt.AlignBottom }
      : { inset: [0, after, 0, 0], width: length, align: Qt.AlignRight };
  };
  return { common: at, kept: at };
}

export const CONTAINER_BASICS: Look = {
  PE_Frame: {
    common: [],
    windows: [
      {
        bevel: ({ state }) =>
          state & QStyle.State_Sunken
            ? ['Dark', 'Window', 'Shadow', 'Light']
            : ['Window', 'Shadow', 'Light', 'Dark'],
      },
    ],
    fusion: [{ outline: FRAME_LINE }],
    sheet: [{ rule: Group.border }],
  },
  PE_PanelScrollAreaCorner: {
    part: 'corner',
    common: [{ fill: 'Window' }],
    fusion: [
      { fill: 'Window' },
      { at: { inset: [0, -1, -1, 0], isUnmirrored: true }, outline: CORNER_LINE },
    ],
    sheet: [{ rule: Group.paint }],
  },
  PM_DefaultFrameWidth: {
    // A widget without a native border has none on the sides that its rule leaves out.
    kept: (scene) => {
      const rule = scene.rule();
      return rule.sets(Group.edge) && rule.border.edges[0]!.style !== 'native'
        ? leftBorder(scene)
        : undefined;
    },
    sheet: leftBorder,
  },
  SE_FrameContents: {
    common: { inset: (scene) => scene.metric('PM_DefaultFrameWidth') },
    sheet: { box: 'content', mirrorsBox: true },
  },

  CE_Splitter: {
    part: 'handle',
    common: [],
    windows: [{ fill: 'Window' }],
    fusion: [{ clips: true, layers: [GRIP] }],
    sheet: [{ rule: Group.paint }],
  },
  CT_Splitter: {
    part: 'handle',
    common: [],
    kept: [widgetLimit, 'native'],
    sheet: [
      widgetLimit,
      (scene: Scene, size: Const<QSize>): Const<QSize> =>
        size.isValid() ? size.grownBy(scene.rule().insets.content) : size,
    ],
  },
  PM_SplitterWidth: {
    kept: (scene) => givenExtent(scene.rule('handle'), isHorizontal(scene) ? 'width' : 'height'),
  },

  PE_IndicatorTabClose: {
    part: 'close-button',
    common: [
      {
        at: {
          width: (scene) => scene.metric('PM_SmallIconSize'),
          height: (scene) => scene.metric('PM_SmallIconSize'),
        },
        paint(scene: Scene, painter: QPainter): void {
          const icon = scene.task.style.standardIcon(
            QStyle.SP_TabCloseButton,
            scene.option,
            scene.widget,
          );
          icon.paint(
            painter,
            scene.rect,
            Qt.AlignCenter,
            isLit(scene) ? QIcon.Normal : QIcon.Disabled,
          );
        },
      },
    ],
    kept: [{ part: 'close-button', draw: 'native' }],
  },
  SP_TabCloseButton: { common: () => (closeIcon ??= createCloseIcon()) },
  SE_TabBarScrollLeftButton: scrollButton(1),
  SE_TabBarScrollRightButton: scrollButton(0),
  PM_TabBarScrollButtonWidth: {
    kept: (scene) => {
      const [width, height] = AXES.map((axis) => givenExtent(scene.rule('scroller'), axis));
      return width && (width < 0 ? height! : width) >> 1;
    },
  },
  PM_TabBarTabHSpace: { sheet: 0 },
  PM_TabBarTabVSpace: { sheet: 0 },
  PM_TabBarTabShiftHorizontal: { sheet: 0 },
  PM_TabBarTabShiftVertical: { sheet: 0 },
  PM_TabBarBaseOverlap: { sheet: 0 },
  SH_TabBar_Alignment: {
    kept: (scene) => {
      const { values } = scene.rule(scene.widget?.inherits('QTabWidget') ? 'tab-bar' : '');
      return values['subcontrol-position'] ?? values.alignment;
    },
  },
  SH_TabBar_CloseButtonPosition: {
    kept: (scene) => {
      const position = scene.rule('close-button').values['subcontrol-position'];
      return position && (position & (Qt.AlignLeft | Qt.AlignTop) ? 0 : 1);
    },
  },
};
