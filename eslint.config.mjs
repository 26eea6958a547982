import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src may import only from those before it. See docs/architecture.md.
const LAYERS = [
  'core',
  'model',
  'qss',
  'painting',
  'style',
  'widgets',
  'itemviews',
  'services',
  'text',
  'git',
  'themes',
  'designer',
  'plugin',
  'entries',
];
// The same holds for the folders of src/widgets.
const WIDGET_FOLDERS = [
  'geometry',
  'server',
  'base',
  'layouts',
  'sliders',
  'frames',
  'buttons',
  'display',
  'inputs',
  'containers',
  'splitter',
  'windows',
];
// All that other folders may import of src/widgets/server. Browser bundles get a stub for it.
const SERVER_BOUNDARY = 'serverLayout.tsx';
const WITHOUT_REACT_OR_DOM = ['core', 'model', 'qss'];
// These could be packages of their own: of the layers before them, they import only the entries.
const ON_PUBLIC_NAMES = ['git', 'themes'];
const EXTENSIONS = ['.ts', '.tsx'];

const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

// Other layers have a folder or a file named `text` too, so that layer is known by its own folders.
const patternOf = (layer) =>
  layer === 'text' ? 'text/(document|formats|highlighting|view)' : layer;

function publicNameRules(layer) {
  const others = LAYERS.filter((each) => each !== layer && each !== 'entries').map(patternOf);
  const rules = forbidImports({
    regex: `^(\\.\\./)+(${others.join('|')}|text$|entries/(?!(core|index|text)$).*)(/|$)|^react-qwidgets|^@codemirror/`,
    message: `${layer} is built on public names: import them from entries/core, entries/index or entries/text.`,
  });
  return { files: [`src/${layer}/**`], rules };
}

function layerRules(layer, at) {
  if (ON_PUBLIC_NAMES.includes(layer)) return publicNameRules(layer);
  const later = {
    regex: `^(\\.\\./)+(${LAYERS.slice(at + 1)
      .map(patternOf)
      .join('|')})(/|$)|^react-qwidgets`,
    message: `${layer} may import only from the layers before it.`,
  };
  const react = { regex: '^react', message: `${layer} runs without React.` };
  const rules = WITHOUT_REACT_OR_DOM.includes(layer)
    ? { ...forbidImports(later, react), 'no-restricted-globals': ['error', 'window', 'document'] }
    : forbidImports(later);
  return { files: [`src/${layer}/**`], rules };
}

const widgetFolder = (name) => `src/widgets/${name}`;

const WIDGET_ZONES = [
  ...WIDGET_FOLDERS.slice(0, -1).map((name, at) => ({
    target: widgetFolder(name),
    from: WIDGET_FOLDERS.slice(at + 1).map(widgetFolder),
    message: `widgets/${name} may import only from the folders before it.`,
  })),
  {
    target: [
      ...WIDGET_FOLDERS.filter((name) => name !== 'server').map(widgetFolder),
      ...LAYERS.filter((layer) => layer !== 'widgets').map((layer) => `src/${layer}`),
    ],
    from: widgetFolder('server'),
    except: [SERVER_BOUNDARY],
    message: `Import the server's layout through ${SERVER_BOUNDARY} alone.`,
  },
];

export default defineConfig(
  globalIgnores(['dist', 'build', 'storybook-static', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      // Qt's `Class.Enum` types are namespaces that hold types alone.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/resolver-next': [createNodeResolver({ extensions: EXTENSIONS })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: WIDGET_ZONES },
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  LAYERS.slice(0, -1).map(layerRules),
  {
    files: ['stories/**'],
    rules: forbidImports({
      regex: '^(\\.\\./)+src/',
      message: 'Stories use the public API alone.',
    }),
  },
);
