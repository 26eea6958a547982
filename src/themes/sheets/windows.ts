export const WINDOWS = `
/* Windows. */
QMainWindow { background: var(--q-window) }
QDialog { background: var(--q-raised) }
QMainWindow::separator { width: 1px; height: 1px; background: var(--q-line) }
QMainWindow::separator:hover, QMainWindow::separator:focus-visible { background: var(--q-focus) }
QToolTip { border: 1px solid var(--q-border); border-radius: var(--q-small-radius); padding: 3px 5px; background: var(--q-raised); color: var(--q-text) }

/* Menus. */
QMenuBar { padding: 2px 4px; background: var(--q-window) }
QMenuBar::item { border: 1px solid transparent; border-radius: var(--q-small-radius); padding: var(--q-icon-pad) var(--q-pad); background: transparent }
QMenuBar::item:selected { border-color: var(--q-edge); background: var(--q-hover) }
QMenuBar::item:pressed { border-color: transparent; background: var(--q-selection) }
QMenuBar::item:disabled, QMenu::item:disabled { color: var(--q-disabled) }
QMenu { border: 1px solid var(--q-border); border-radius: var(--q-radius); padding: 4px; background: var(--q-raised) }
QMenu::item { min-height: var(--q-row); min-width: 7em; border: 1px solid transparent; border-radius: var(--q-small-radius); padding: 0 24px 0 10px; background: transparent }
QMenu[layoutDirection="1"]::item { padding: 0 10px 0 24px }
QMenu::item:selected { border-color: var(--q-focus); background: var(--q-selection) }
QMenu::item:selected:disabled { border-color: var(--q-edge); background: var(--q-hover) }
QMenu::separator { height: 1px; margin: 4px 0; background: var(--q-line) }
QMenu::icon { left: 6px }
QMenu[title]::indicator:exclusive, QMenu[title]::indicator:non-exclusive { left: 6px; width: 16px; height: 16px; margin: 0; border: none; background: transparent }
QMenu[title]::indicator:checked:non-exclusive { image: var(--q-icon-tick) }
QMenu[title]::indicator:checked:exclusive { image: var(--q-icon-bullet) }
QMenu[title]::indicator:checked:non-exclusive:disabled { image: var(--q-icon-check-disabled) }
QMenu[title]::indicator:checked:exclusive:disabled { image: var(--q-icon-dot-disabled) }
QMenu::right-arrow { right: 4px; width: 16px; height: 16px; image: var(--q-icon-right) }
QMenu::left-arrow { right: 4px; width: 16px; height: 16px; image: var(--q-icon-left) }

/* Tool bars. */
QToolBar { border: 0 solid var(--q-line); padding: 3px; spacing: 2px; background: var(--q-window) }
QToolBar:top { border-bottom-width: 1px }
QToolBar:bottom { border-top-width: 1px }
QToolBar:left { border-right-width: 1px }
QToolBar:right { border-left-width: 1px }
QToolBar::separator { background: var(--q-line) }
QToolBar::separator:horizontal { width: 1px; margin: 6px 4px }
QToolBar::separator:vertical { height: 1px; margin: 4px 6px }
QToolBar::handle:horizontal { width: 14px; image: var(--q-icon-grip) }
QToolBar::handle:vertical { height: 14px; image: var(--q-icon-grip-across) }
QToolBarExtension { min-width: 0; min-height: 0; padding: 0 }

/* Docks and the status bar. */
QDockWidget { font-weight: 600 }
QDockWidget::title { padding: 2px 8px; background: var(--q-window); text-align: left center }
QDockWidget > QAbstractButton { border: none; border-radius: var(--q-small-radius); padding: 0; background: transparent }
QDockWidget::close-button, QDockWidget::float-button { border: none; border-radius: var(--q-small-radius); background: transparent; icon-size: 16px }
QDockWidget::close-button:hover, QDockWidget::float-button:hover { background: var(--q-pressed) }
QStatusBar { border-top: 1px solid var(--q-line); background: var(--q-window); color: var(--q-muted) }
QSizeGrip { width: 16px; height: 16px; image: var(--q-icon-corner) }
QSizeGrip[layoutDirection="1"] { image: var(--q-icon-corner-left) }
QStatusBar::item { border: none }
QStatusBar QLabel { padding: 2px 6px }
QStatusBar QLabel:enabled { color: var(--q-muted) }
QStatusBar QProgressBar[orientation] { max-width: 160px; qproperty-textVisible: false }
QStatusBar QProgressBar[orientation][textVisible] { margin-top: 0 }
`;
