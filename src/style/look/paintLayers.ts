import { QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { cssTemplate } from '../../qss/cssRule';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { drawStandIn, filledWhenForced } from '../forcedColors';
import { ask, QStyle } from '../QStyle';
import type { QStyleOption, QStyleOptionComplex } from '../QStyleOption';
import { paintRule } from '../sheet/paintRule';
import { withBevelShades } from '../sheet/withBevelShades';
import { isEnabled } from '../states';
import type { Layer, Layers, Named } from './Look';
import { paintPanel } from './paintPanel';
import { place } from './place';
import type { Scene } from './Scene';

const DRAW_METHODS = { PE: 'drawPrimitive', CE: 'drawControl', CC: 'drawComplexControl' } as const;

export function paintLayers<Option extends QStyleOption>(
  outer: Scene<Option>,
  layers: Layers<Option>,
  painter: QPainter,
): void {
  for (const layer of layers) {
    const scene = enter(outer, layer);
    if (!scene) continue;
    const font = layer.hasRuleFont && scene.rule(scene.get(layer.of)).font;
    const changesPainter = font || layer.clips;
    if (changesPainter) painter.save();
    if (font) painter.setFont(font.resolve(painter.font()));
    if (layer.clips) painter.setClipRect(scene.rect, Qt.IntersectClip);
    paintLayer(scene, layer, painter);
    if (changesPainter) painter.restore();
  }
}

/** The scene within a layer, or nothing if the layer is not drawn. */
function enter<Option extends QStyleOption>(
  outer: Scene<Option>,
  layer: Layer<Option>,
): Scene<Option> | undefined {
  if (layer.when && !layer.when(outer)) return undefined;
  const scene = outer.fork();
  const { control, at = control, tint } = layer;
  const complex = outer.option as Const<QStyleOption> as Const<QStyleOptionComplex>;
  if (control && !(complex.subControls & QStyle[control])) return undefined;
  if (at) scene.rect = place(outer, at);
  if (control && !(complex.activeSubControls & QStyle[control]))
    scene.state &= ~(QStyle.State_MouseOver | QStyle.State_Sunken);
  scene.state = (scene.state & ~(scene.get(layer.clear) ?? 0)) | (scene.get(layer.set) ?? 0);

  if (layer.as || layer.with) {
    const Class = layer.as ?? (complex.constructor as NonNullable<typeof layer.as>);
    const changes = layer.with?.(scene);
    scene.option = Object.assign(
      new Class(complex),
      changes,
    ) as Const<QStyleOption> as Const<Option>;
    if (changes && 'palette' in changes) scene.palette = changes.palette as QPalette;
  }
  if (tint || layer.shadesBevels) {
    const rule = scene.rule(scene.get(layer.of));
    if (tint)
      scene.palette = tint === true ? rule.tint(scene.palette) : rule.tint(scene.palette, ...tint);
    if (layer.shadesBevels) scene.palette = withBevelShades(scene.palette, rule);
  }
  return scene;
}

function paintLayer<Option extends QStyleOption>(
  scene: Scene<Option>,
  layer: Layer<Option>,
  painter: QPainter,
): void {
  const { rect, task, widget } = scene;
  if (layer.part !== undefined) {
    const rule = scene.rule(scene.get(layer.part));
    if (rule.sets(Group.paint)) return paintGroups(scene, layer, rule, Group.paint, painter);
  }
  if (layer.rule) paintGroups(scene, layer, scene.rule(scene.get(layer.of)), layer.rule, painter);
  if (layer.fill || layer.outline || layer.innerLine || layer.bevel)
    paintPanel(scene, layer, painter);
  if (layer.glyph) {
    const color = scene.color(scene.get(layer.color) ?? 'WindowText').toCss();
    const look = `clip-path:polygon(${scene.get(layer.glyph)});background:${color}`;
    painter.drawBox(rect, cssTemplate(filledWhenForced(look, 'CanvasText')));
  }
  if (layer.icon) {
    const mode = isEnabled(scene) ? QIcon.Normal : QIcon.Disabled;
    const state = scene.state & QStyle.State_On ? QIcon.On : QIcon.Off;
    painter.save();
    // Our own icons are drawn in the pen's colour.
    if (layer.color) painter.setPen(scene.color(scene.get(layer.color)!));
    scene.get(layer.icon)?.paint(painter, rect, scene.get(layer.align), mode, state);
    painter.restore();
  }
  if (layer.text) paintText(scene, layer, painter);

  const name = scene.get(layer.draw);
  if (name === 'inherited' || name === 'native') scene[name](painter);
  else if (name) {
    const method = DRAW_METHODS[name.slice(0, 2) as 'PE'];
    const option = scene.current() as Const<QStyleOption>;
    ask(task.style, {
      method,
      element: QStyle[name as Named<'PE'>],
      option,
      argument: painter,
      widget,
    });
  }
  if (layer.layers) paintLayers(scene, scene.get(layer.layers), painter);
  layer.paint?.(scene, painter);
}

function paintGroups<Option extends QStyleOption>(
  scene: Scene<Option>,
  layer: Layer<Option>,
  rule: Rule,
  groups: number,
  painter: QPainter,
): void {
  paintRule(painter, rule, scene.rect, groups);
  const standIn = scene.get(layer.standIn);
  if (standIn) drawStandIn(painter, rule, scene.rect, standIn);
}

function paintText<Option extends QStyleOption>(
  scene: Scene<Option>,
  layer: Layer<Option>,
  painter: QPainter,
): void {
  const text = scene.get(layer.text);
  if (!text) return;
  let flags = scene.get(layer.align) ?? Qt.AlignCenter;
  if (!layer.isLiteral)
    flags |= scene.hint('SH_UnderlineShortcut') ? Qt.TextShowMnemonic : Qt.TextHideMnemonic;
  const color = scene.get(layer.color);
  const role = typeof color === 'string' ? QPalette[color] : QPalette.NoRole;
  const hasOwnPen = typeof color === 'object';
  if (hasOwnPen) {
    painter.save();
    painter.setPen(scene.color(color));
  }
  scene.task.style.drawItemText(
    painter,
    scene.rect,
    flags,
    scene.palette,
    isEnabled(scene),
    text,
    role,
  );
  if (hasOwnPen) painter.restore();
}
