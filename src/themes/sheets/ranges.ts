export const RANGES = `
/* Sliders. A groove with tick marks is left to the theme's style, since a sheet cannot draw them. */
QSlider { outline: none }
QSlider[orientation="1"] { min-height: var(--q-slider) }
QSlider[orientation="2"] { min-width: var(--q-slider) }
QSlider[tickPosition="0"]::groove { border-radius: 2px; background: var(--q-border) }
QSlider[tickPosition="0"]::groove:horizontal { height: 4px }
QSlider[tickPosition="0"]::groove:vertical { width: 4px }
QSlider::handle { border: 2px solid var(--q-accent-edge); border-radius: var(--q-knob-radius); background: var(--q-base) }
QSlider::handle:horizontal { width: var(--q-knob); margin: var(--q-knob-margin) 0 }
QSlider::handle:vertical { height: var(--q-knob); margin: 0 var(--q-knob-margin) }
QSlider::handle:hover { background: var(--q-selection) }
QSlider::handle:focus-visible { border-color: var(--q-text); background: var(--q-accent) }
QSlider::handle:pressed { background: var(--q-accent) }
QSlider[tickPosition="0"]::groove:disabled { background: var(--q-line) }
QSlider::handle:disabled { border-color: var(--q-disabled); background: var(--q-window) }

/* Both pages are filled, and then the one towards the maximum is cleared. A sub-page is the left or upper one. */
QSlider::sub-page, QSlider::add-page { border: 1px solid var(--q-accent-edge); border-radius: 2px; background: var(--q-accent-edge) }
QSlider::sub-page:disabled, QSlider::add-page:disabled { border-color: var(--q-disabled); background: var(--q-disabled) }
QSlider[invertedAppearance="false"][layoutDirection="0"]::add-page:horizontal,
QSlider[invertedAppearance="true"][layoutDirection="1"]::add-page:horizontal,
QSlider[invertedAppearance="false"][layoutDirection="1"]::sub-page:horizontal,
QSlider[invertedAppearance="true"][layoutDirection="0"]::sub-page:horizontal,
QSlider[invertedAppearance="false"]::sub-page:vertical,
QSlider[invertedAppearance="true"]::add-page:vertical { border: none; background: transparent }

/* Progress bars. The text stands above the bar, where it needs only one colour. */
QProgressBar { border: none; border-radius: 3px; background: var(--q-line); color: var(--q-muted); text-align: top left }
QProgressBar[layoutDirection="1"] { text-align: top right }
QProgressBar[orientation="1"] { min-height: 6px; max-height: 6px }
QProgressBar[orientation="1"][textVisible="true"] { margin-top: 1.25em }
QProgressBar[orientation="2"] { min-width: 6px; max-width: 6px; qproperty-textVisible: false }
QProgressBar::chunk { border-radius: 3px; background: var(--q-accent-edge) }
QProgressBar:disabled { color: var(--q-disabled) }
QProgressBar::chunk:disabled { background: var(--q-disabled) }
/* A bar that a delegate paints has no properties, and no room for text above it. */
QAbstractItemView QProgressBar:enabled { background: var(--q-hover); color: var(--q-text); text-align: center }
QAbstractItemView QProgressBar::chunk:enabled { background: var(--q-selection) }
QAbstractItemView QProgressBar[orientation]:enabled { background: var(--q-line); text-align: top left }
QAbstractItemView QProgressBar[orientation]::chunk:enabled { background: var(--q-accent-edge) }

/* Scroll bars. */
QScrollBar { border: none; background: transparent }
QScrollBar:vertical { width: var(--q-scroll-bar) }
QScrollBar:horizontal { height: var(--q-scroll-bar) }
QScrollBar::handle { margin: 4px; border-radius: 2px; background: var(--q-edge) }
QScrollBar::handle:vertical { min-height: var(--q-row) }
QScrollBar::handle:horizontal { min-width: var(--q-row) }
QScrollBar::handle:hover { margin: 3px; border-radius: 3px; background: var(--q-muted) }
QScrollBar::handle:pressed, QScrollBar::handle:focus-visible { margin: 3px; border-radius: 3px; background: var(--q-focus) }
QScrollBar::handle:disabled { background: var(--q-line) }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; border: none }
QScrollBar::add-page, QScrollBar::sub-page { background: none }
QAbstractScrollArea::corner { border: none; background: transparent }
`;
