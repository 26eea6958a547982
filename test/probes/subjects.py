"""The widgets that probes put questions to: for each, its option, its parts in a sheet, and its elements."""
from dataclasses import dataclass, field

from PyQt6 import QtWidgets as W
from PyQt6.QtCore import QRect, QSize, Qt
from spy import new_option

Item = W.QStyleOptionViewItem
Tool = W.QStyleOptionToolButton.ToolButtonFeature


@dataclass
class Subject:
    widget: str
    option: str
    parts: str
    elements: str
    fields: dict = field(default_factory=dict)
    # Tells the rows of an element apart where it depends on the widget or the option.
    variant: str = ""

    def make(self):
        """A new widget, and a function that gives a new option for it."""
        arguments = {"QHeaderView": [Qt.Orientation.Horizontal], "QSizeGrip": [None]}.get(self.widget, [])
        widget = getattr(W, self.widget)(*arguments)
        if self.widget == "QFrame":
            widget.setFrameShape(W.QFrame.Shape.StyledPanel)

        state = "Enabled Horizontal Raised"
        return widget, lambda: new_option(self.option, QRect(0, 0, 120, 30), state, self.fields, widget)


RANGE = {"maximum": 100, "sliderPosition": 30, "pageStep": 10, "orientation": Qt.Orientation.Horizontal}
TOOL_PARTS = "menu-button menu-arrow menu-indicator"
SUBJECTS = [
    Subject("QPushButton", "Button", "menu-indicator",
            "CE_PushButton CE_PushButtonBevel CE_PushButtonLabel PE_PanelButtonCommand PE_FrameDefaultButton "
            "SE_PushButtonContents SE_PushButtonFocusRect SE_PushButtonBevel CT_PushButton PM_ButtonMargin "
            "PM_ButtonDefaultIndicator PM_ButtonShiftHorizontal PM_ButtonShiftVertical PM_DefaultFrameWidth",
            {"text": "Text"}),
    Subject("QPushButton", "FocusRect", "", "PE_FrameFocusRect"),
    Subject("QWidget", "", "", "PE_Widget"),
    Subject("QCheckBox", "Button", "indicator",
            "CE_CheckBox CE_CheckBoxLabel PE_IndicatorCheckBox SE_CheckBoxIndicator SE_CheckBoxContents "
            "SE_CheckBoxFocusRect SE_CheckBoxClickRect CT_CheckBox", {"text": "Text"}),
    Subject("QRadioButton", "Button", "indicator",
            "CE_RadioButton CE_RadioButtonLabel PE_IndicatorRadioButton SE_RadioButtonIndicator "
            "SE_RadioButtonContents SE_RadioButtonFocusRect SE_RadioButtonClickRect CT_RadioButton", {"text": "Text"}),
    Subject("QToolButton", "ToolButton", TOOL_PARTS,
            "CC_ToolButton CE_ToolButtonLabel PE_PanelButtonTool PE_IndicatorButtonDropDown SC_ToolButton "
            "SC_ToolButtonMenu CT_ToolButton", {"text": "Text", "subControls": W.QStyle.SubControl.SC_ToolButton}),
    Subject("QToolButton", "ToolButton", TOOL_PARTS, "CC_ToolButton SC_ToolButton SC_ToolButtonMenu",
            {"text": "Text", "features": Tool.MenuButtonPopup}, "split"),
    Subject("QToolButton", "ToolButton", "up-arrow down-arrow left-arrow right-arrow",
            "PE_IndicatorArrowUp PE_IndicatorArrowDown PE_IndicatorArrowLeft PE_IndicatorArrowRight"),
    Subject("QLabel", "Frame", "", "PE_PanelTipLabel PM_ToolTipLabelFrameWidth"),
    Subject("QFrame", "Frame", "", "CE_ShapedFrame PE_Frame SE_FrameContents SE_ShapedFrameContents",
            {"frameShape": W.QFrame.Shape.StyledPanel, "lineWidth": 1}),
    Subject("QScrollArea", "", "corner", "PE_PanelScrollAreaCorner"),
    Subject("QLineEdit", "Frame", "", "PE_PanelLineEdit PE_FrameLineEdit SE_LineEditContents CT_LineEdit",
            {"lineWidth": 1}),
    Subject("QComboBox", "ComboBox", "drop-down down-arrow",
            "CC_ComboBox CE_ComboBoxLabel SC_ComboBoxFrame SC_ComboBoxEditField SC_ComboBoxArrow CT_ComboBox "
            "PM_ComboBoxFrameWidth", {"currentText": "Text", "frame": True}),
    Subject("QSpinBox", "SpinBox", "up-button down-button up-arrow down-arrow",
            "CC_SpinBox SC_SpinBoxUp SC_SpinBoxDown SC_SpinBoxFrame SC_SpinBoxEditField CT_SpinBox "
            "PE_IndicatorSpinUp PE_IndicatorSpinDown PE_IndicatorSpinPlus PE_IndicatorSpinMinus PM_SpinBoxFrameWidth", {"frame": True}),
    Subject("QSlider", "Slider", "groove handle add-page sub-page",
            "CC_Slider SC_SliderGroove SC_SliderHandle CT_Slider PM_SliderThickness PM_SliderLength "
            "PM_SliderControlThickness", RANGE),
    Subject("QScrollBar", "Slider", "handle add-line sub-line add-page sub-page left-arrow right-arrow",
            "CC_ScrollBar SC_ScrollBarAddLine SC_ScrollBarSubLine SC_ScrollBarAddPage SC_ScrollBarSubPage "
            "SC_ScrollBarSlider SC_ScrollBarGroove CT_ScrollBar CE_ScrollBarAddLine CE_ScrollBarSubLine "
            "CE_ScrollBarAddPage CE_ScrollBarSubPage CE_ScrollBarSlider", RANGE),
    Subject("QDial", "Slider", "", "CC_Dial", RANGE),
    Subject("QProgressBar", "ProgressBar", "chunk",
            "CE_ProgressBar CE_ProgressBarGroove CE_ProgressBarContents CE_ProgressBarLabel SE_ProgressBarGroove "
            "SE_ProgressBarContents SE_ProgressBarLabel CT_ProgressBar PE_IndicatorProgressChunk",
            {"maximum": 100, "progress": 40, "text": "40%", "textVisible": True}),
    Subject("QGroupBox", "GroupBox", "title indicator",
            "CC_GroupBox SC_GroupBoxFrame SC_GroupBoxContents SC_GroupBoxLabel SC_GroupBoxCheckBox CT_GroupBox",
            {"text": "Text"}),
    Subject("QGroupBox", "Frame", "title", "PE_FrameGroupBox"),
    Subject("QTabBar", "Tab", "tab close-button tear",
            "CE_TabBarTab CE_TabBarTabShape CE_TabBarTabLabel CT_TabBarTab SE_TabBarTabText SE_TabBarTabLeftButton "
            "SE_TabBarTabRightButton PE_IndicatorTabClose PE_IndicatorTabTear PM_TabBarTabHSpace PM_TabBarTabVSpace "
            "PM_TabBarTabOverlap PM_TabBarTabShiftHorizontal PM_TabBarTabShiftVertical",
            {"text": "Text", "rightButtonSize": QSize(16, 16), "leftButtonSize": QSize(16, 16)}),
    Subject("QTabBar", "TabBarBase", "tab", "PE_FrameTabBarBase"),
    Subject("QTabWidget", "TabWidgetFrame", "pane tab-bar left-corner right-corner",
            "PE_FrameTabWidget SE_TabWidgetTabBar SE_TabWidgetTabPane SE_TabWidgetTabContents SE_TabWidgetLeftCorner "
            "SE_TabWidgetRightCorner CT_TabWidget PM_TabBarBaseOverlap", {"tabBarSize": QSize(60, 20)}),
    Subject("QToolBox", "ToolBox", "tab",
            "CE_ToolBoxTab CE_ToolBoxTabShape CE_ToolBoxTabLabel SE_ToolBoxTabContents", {"text": "Text"}),
    Subject("QSplitter", "", "handle", "CE_Splitter CT_Splitter"),
    Subject("QMenu", "MenuItem", "item indicator icon right-arrow separator",
            "CE_MenuItem CT_MenuItem PE_IndicatorMenuCheckMark PE_PanelMenu PE_FrameMenu PM_MenuPanelWidth "
            "PM_MenuHMargin PM_MenuVMargin",
            {"text": "Text", "menuItemType": W.QStyleOptionMenuItem.MenuItemType.Normal}),
    Subject("QMenu", "MenuItem", "item indicator separator", "CE_MenuItem CT_MenuItem",
            {"menuItemType": W.QStyleOptionMenuItem.MenuItemType.Separator}, "separator"),
    Subject("QComboBox", "MenuItem", "item indicator", "CE_MenuItem CT_MenuItem",
            {"text": "Text", "menuItemType": W.QStyleOptionMenuItem.MenuItemType.Normal}, "combo"),
    Subject("QMenuBar", "MenuItem", "item",
            "CE_MenuBarItem CE_MenuBarEmptyArea CT_MenuBarItem CT_MenuBar PM_MenuBarPanelWidth PM_MenuBarHMargin "
            "PM_MenuBarVMargin", {"text": "Text"}),
    Subject("QToolBar", "ToolBar", "handle separator",
            "CE_ToolBar PE_IndicatorToolBarHandle PE_IndicatorToolBarSeparator SE_ToolBarHandle PM_ToolBarFrameWidth "
            "PM_ToolBarItemMargin"),
    Subject("QStatusBar", "", "item", "PE_PanelStatusBar PE_FrameStatusBarItem"),
    Subject("QSizeGrip", "SizeGrip", "", "CE_SizeGrip CT_SizeGrip"),
    Subject("QDockWidget", "DockWidget", "title close-button float-button",
            "CE_DockWidgetTitle PE_FrameDockWidget SE_DockWidgetCloseButton SE_DockWidgetFloatButton "
            "SE_DockWidgetTitleBarText PM_DockWidgetTitleMargin PM_DockWidgetFrameWidth",
            {"title": "Text", "closable": True, "floatable": True}),
    Subject("QMainWindow", "", "separator", "PE_IndicatorDockWidgetResizeHandle"),
    Subject("QHeaderView", "Header", "section up-arrow down-arrow",
            "CE_Header CE_HeaderSection CE_HeaderLabel CE_HeaderEmptyArea PE_IndicatorHeaderArrow SE_HeaderLabel "
            "SE_HeaderArrow CT_HeaderSection",
            {"text": "Text", "sortIndicator": W.QStyleOptionHeader.SortIndicator.SortDown}),
    Subject("QHeaderView", "Header", "section up-arrow down-arrow", "PE_IndicatorHeaderArrow SE_HeaderArrow",
            {"text": "Text", "sortIndicator": W.QStyleOptionHeader.SortIndicator.SortUp}, "up"),
    Subject("QTreeView", "ViewItem", "item indicator icon text branch",
            "CE_ItemViewItem PE_PanelItemViewItem PE_PanelItemViewRow PE_IndicatorItemViewItemCheck "
            "PE_IndicatorBranch SE_ItemViewItemCheckIndicator SE_ItemViewItemDecoration SE_ItemViewItemText "
            "SE_ItemViewItemFocusRect CT_ItemViewItem",
            {"text": "Text", "features": Item.ViewItemFeature.HasDisplay | Item.ViewItemFeature.HasCheckIndicator}),
    Subject("QColumnView", "ViewItem", "left-arrow right-arrow", "PE_IndicatorColumnViewArrow"),
]
