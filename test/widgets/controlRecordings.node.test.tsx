import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as library from 'react-qwidgets';
import { cardHints, cardPlaces } from '../../src/widgets/buttons/commandLinkCard';
import { roleOrder } from '../../src/widgets/buttons/standardButtons';
import { sideButtonPlace } from '../../src/widgets/inputs/text/sideButtons';
import commandLinks from '../probes/controls/commandLink.json';
import contents from '../probes/controls/contents.json';
import placement from '../probes/controls/placement.json';

const { QFont, QFontMetrics, QIcon, QProxyStyle, QRect, QSize, QStyle, Qt } = library;
const pair = (size) => [size.width(), size.height()];

function fontOf(pixels, isBold = false) {
  const font = new QFont();
  font.setPixelSize(pixels);
  font.setBold(isBold);
  return font;
}

/** The first size of contents that the widget hands to its style. */
function contentsOf(name, pixels, { icon, ...props }, metrics) {
  const type = QStyle[`CT_${name.replace(/^Q(Double)?/, '')}`];
  let seen;
  class Spy extends QProxyStyle {
    pixelMetric(metric, ...rest) {
      const told = Object.keys(metrics).find((each) => QStyle[each] === metric);
      return metrics[told] ?? super.pixelMetric(metric, ...rest);
    }
    sizeFromContents(asked, option, size, widget) {
      if (asked === type) seen ??= pair(size).concat(option.toolButtonStyle ?? []);
      return super.sizeFromContents(asked, option, size, widget);
    }
  }
  if (icon) props.iconSize = new QSize(icon, icon);
  if (icon && icon !== 17) props.icon = QIcon.fromPathData('M0 0h16v16z');
  const Widget = library[name];
  renderToStaticMarkup(<Widget {...props} font={fontOf(pixels)} widgetStyle={new Spy()} />);
  return seen;
}

test.each([...new Set(contents.map(([name]) => name))])("%s asks for Qt's room", (name) => {
  const qts = contents.filter((each) => each[0] === name);
  const ours = qts.map((each) => [...each.slice(0, 4), contentsOf(...each)]);
  expect(ours.map(JSON.stringify)).toEqual(qts.map(JSON.stringify));
});

test("a command link has Qt's sizes and places", () => {
  const ours = commandLinks.map(({ given }) => {
    const [pixels, side, titleWidth, description] = given;
    const [plain, bold] = [false, true].map((isBold) => new QFontMetrics(fontOf(pixels, isBold)));
    const wrapped = (width) =>
      plain.boundingRect(new QRect(0, 0, width, 0), Qt.TextWordWrap, description).height();
    const card = {
      icon: new QSize(side, side),
      titleWidth,
      texts: [() => bold.height(), ...(description ? [wrapped] : [])],
    };
    const { sizeHint, minimumSizeHint, heightForWidth } = cardHints(card);
    return {
      given,
      corners: cardPlaces(card, 300).map((place) => [place.x(), place.y()]),
      sizeHint: pair(sizeHint),
      minimumSizeHint: pair(minimumSizeHint),
      heightsAt200And600: [heightForWidth(200), heightForWidth(600)],
    };
  });
  expect(ours.map(JSON.stringify)).toEqual(commandLinks.map(JSON.stringify));
});

test("a button box orders the roles as Qt's does", () => {
  expect([0, 1, 2, 3].map(roleOrder)).toEqual(placement.rolesByLayout);
});

test("a line edit's clear button is where Qt's is", () => {
  for (const [side, margin, box] of placement.clearButtonIn200By41) {
    const widget = {
      metric: (metric) => (metric === QStyle.PM_LineEditIconSize ? side : margin),
      layoutDirection: () => Qt.LeftToRight,
    };
    expect(sideButtonPlace(widget, new QRect(0, 0, 200, 41))[0]).toEqual(new QRect(...box));
  }
});
