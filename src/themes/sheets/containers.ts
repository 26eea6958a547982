export const CONTAINERS = `
/* Icons that any widget may ask its style for. */
QWidget {
  file-icon: var(--q-icon-file);
  directory-icon: var(--q-icon-folder);
  directory-closed-icon: var(--q-icon-folder);
  directory-open-icon: var(--q-icon-folder);
  backward-icon: var(--q-icon-back);
  forward-icon: var(--q-icon-forward);
  filedialog-parent-directory-icon: var(--q-icon-parent);
  filedialog-new-directory-icon: var(--q-icon-new-folder);
  titlebar-close-icon: var(--q-icon-close);
  titlebar-normal-icon: var(--q-icon-float);
  dockwidget-close-icon: var(--q-icon-close);
  messagebox-information-icon: var(--q-icon-information);
  messagebox-question-icon: var(--q-icon-question);
  messagebox-warning-icon: var(--q-icon-warning);
  messagebox-critical-icon: var(--q-icon-critical);
}

/* Frames, by their shapes: Box, Panel, WinPanel and StyledPanel, then HLine and VLine. */
.QFrame[frameShape="1"], .QFrame[frameShape="2"], .QFrame[frameShape="3"], .QFrame[frameShape="6"],
QLabel[frameShape="1"], QLabel[frameShape="2"], QLabel[frameShape="3"], QLabel[frameShape="6"],
QLCDNumber[frameShape="1"] { border: 1px solid var(--q-line); border-radius: var(--q-radius) }
QScrollArea[frameShape="6"] { border: 1px solid var(--q-line); border-radius: var(--q-small-radius); padding: 1px }
QLCDNumber[segmentStyle="1"] { qproperty-segmentStyle: Flat }
QFrame[frameShape="4"] { max-height: 0; border: none; border-top: 1px solid var(--q-line) }
QFrame[frameShape="5"] { max-width: 0; border: none; border-left: 1px solid var(--q-line) }
QScrollArea[frameShape]:focus-visible { border-color: var(--q-focus) }

/* Labels, and those with properties={{ variant }}. */
QLabel[wordWrap="false"] { min-height: var(--q-label) }
QLabel[variant="muted"]:enabled { color: var(--q-muted) }
QLabel[variant="danger"]:enabled { color: var(--q-danger) }

/* Group boxes. */
QGroupBox { margin-top: 1.5em; border: 1px solid var(--q-line); border-radius: var(--q-radius); font-weight: 600; outline: none }
QGroupBox[title=""] { margin-top: 0 }
QGroupBox[flat="true"] { border-radius: 0; border-width: 1px 0 0 }
QGroupBox::title { subcontrol-origin: margin; subcontrol-position: top left; padding: 0 1px }
QGroupBox[layoutDirection="1"]::title { padding: 0 4px }
QGroupBox[alignment="4"]::title { subcontrol-position: top center }
QGroupBox[alignment="2"]::title { subcontrol-position: top right }

/* Tabs. The current one has a line on the side of its page. */
QTabWidget::pane { border: 0 solid var(--q-line) }
QTabWidget[tabPosition="0"]::pane { top: -1px; border-top-width: 1px }
QTabWidget[tabPosition="1"]::pane { bottom: -1px; border-bottom-width: 1px }
QTabWidget[tabPosition="2"]::pane { border-left-width: 1px }
QTabWidget[tabPosition="3"]::pane { border-right-width: 1px }
QTabBar { outline: none; qproperty-drawBase: false }
QTabBar::tab { border: 2px solid transparent; background: transparent; color: var(--q-muted) }
QTabBar::tab:top, QTabBar::tab:bottom { min-height: var(--q-control); padding: 0 var(--q-pad) }
QTabBar::tab:left, QTabBar::tab:right { min-width: var(--q-control); padding: var(--q-pad) 0 }
QTabBar::tab:hover, QTabBar::tab:selected { color: var(--q-text) }
QTabBar::tab:selected:top { border-bottom-color: var(--q-accent-edge) }
QTabBar::tab:selected:bottom { border-top-color: var(--q-accent-edge) }
QTabBar::tab:selected:left { border-right-color: var(--q-accent-edge) }
QTabBar::tab:selected:right { border-left-color: var(--q-accent-edge) }
QTabBar::tab:hover:!selected { border-radius: var(--q-small-radius); background: var(--q-hover) }
QTabBar::tab:selected:focus-visible { border-color: var(--q-focus); border-radius: var(--q-small-radius); background: var(--q-accent-ground) }
QTabBar::tab:disabled { color: var(--q-disabled) }
QTabBar::tab:selected:disabled { border-color: transparent; background: var(--q-hover) }
QTabBar::close-button { border-radius: var(--q-small-radius); padding: var(--q-icon-pad); image: var(--q-icon-close) }
QTabBar::close-button:hover { background: var(--q-pressed) }
QTabBar::tear { width: 0; border: none; background: transparent }
QTabBar > QToolButton[autoRaise], QTabBar > QToolButton[autoRaise]:disabled { min-width: 0; min-height: 0; margin: 0; padding: 0; border-radius: 0; border-color: transparent; background: var(--q-window) }

/* Tool boxes. */
QToolBox::tab { border: 1px solid transparent; border-radius: var(--q-radius); padding: 0 var(--q-inset); background: var(--q-hover) }
QToolBox::tab:hover { background: var(--q-pressed) }
QToolBox::tab:selected { background: var(--q-selection) }
QToolBox::tab:focus-visible { border: 2px solid var(--q-focus) }
QToolBoxButton { min-height: var(--q-row); outline: none }

/* Splitters: a thin line in a handle that is wide enough to grab. */
QSplitter::handle { width: 5px; height: 5px }
QSplitter::handle:horizontal {
  background: qlineargradient(x2: 1, stop: 0.399 transparent, stop: 0.4 var(--q-line), stop: 0.6 var(--q-line), stop: 0.601 transparent);
}
QSplitter::handle:vertical {
  background: qlineargradient(y2: 1, stop: 0.399 transparent, stop: 0.4 var(--q-line), stop: 0.6 var(--q-line), stop: 0.601 transparent);
}
QSplitter::handle:hover, QSplitter::handle:pressed, QSplitter::handle:focus-visible { background: var(--q-focus) }
`;
