// The cases of each suite. A case is { name, ui, qss, assets, steps, only?, unstyled?, delegated? }.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HOME = fileURLToPath(new URL('..', import.meta.url));

const read = (...path) => readFileSync(join(...path), 'utf8').replace(/^\uFEFF/, '');
const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .sort();
const gallery = (form) => read(HOME, 'gallery', `${form}.ui`);

/** Icons and pixmaps live in resource files that neither side has. */
const withoutIcons = (ui) =>
  ui.replace(/<(property|attribute) name="\w+"[^>]*>\s*<(iconset|pixmap)\b[^]*?<\/\1>/g, '');

export const formCase = (name, ui, sheet) => ({
  name,
  ui: withoutIcons(ui),
  qss: '',
  steps: [],
  ...sheet,
});

function scenes(prefix, sheet) {
  return Object.entries(JSON.parse(read(HOME, 'gallery/scenes.json'))).map(
    ([name, { form, ...scene }]) =>
      formCase(`${prefix}/${name}`, gallery(form), { ...sheet, ...scene }),
  );
}

/** These run on other people's files, which are not part of the project. */
export const NEEDS_DATA = ['manual', 'themes', 'forms'];

export const SUITES = {
  plain: () => scenes('plain', {}),

  quirks: () => [formCase('quirks', gallery('quirks'), {})],

  // Each view is painted by the delegate that its name begins with: at rest, and with its first item selected.
  delegates() {
    const views = [...gallery('delegates').matchAll(/name="([a-z]+(?:List|Tree))"/g)].map(
      ([, name]) => name,
    );
    const steps = views.map((on) => ({ do: 'click', on, at: [70, on.endsWith('Tree') ? 30 : 9] }));
    return Object.entries({ rest: [], selected: steps }).map(([name, each]) =>
      formCase(`delegates/${name}`, gallery('delegates'), {
        steps: each,
        only: views,
        delegated: views,
      }),
    );
  },

  // A file is named SCENE.topic.qss; only the widgets that the sheet changes in Qt are counted.
  manual: (data) =>
    filesIn(join(data, 'manual'), '.qss').map((file) => {
      const sheet = { qss: read(data, 'manual', file), assets: join(data, 'manual/assets') };
      const scene = scenes('', sheet).find(({ name }) => name === `/${file.split('.')[0]}`);
      return {
        ...scene,
        name: `manual/${basename(file, '.qss')}`,
        unstyled: { ...scene, qss: '' },
      };
    }),

  themes: (data) =>
    readdirSync(join(data, 'themes')).flatMap((theme) =>
      scenes(theme, {
        qss: read(data, 'themes', theme, 'theme.qss'),
        assets: join(data, 'themes', theme, 'assets'),
      }),
    ),

  forms: (data) =>
    filesIn(join(data, 'forms'), '.ui').map((file) =>
      formCase(`forms/${basename(file, '.ui')}`, read(data, 'forms', file), {}),
    ),
};
