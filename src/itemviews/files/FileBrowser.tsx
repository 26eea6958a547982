import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { QStyle } from '../../style/QStyle';
import { handleOf } from '../../widgets/base/handle';
import { useTr } from '../../widgets/base/languageHooks';
import type { Widget } from '../../widgets/base/useWidget';
import { QDialogButtonBox } from '../../widgets/buttons/QDialogButtonBox';
import { QToolButton } from '../../widgets/buttons/QToolButton';
import { QLabel } from '../../widgets/display/QLabel';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QHBoxLayout } from '../../widgets/layouts/QBoxLayout';
import { QGridLayout } from '../../widgets/layouts/QGridLayout';
import { QLayoutItem } from '../../widgets/layouts/QLayoutItem';
import { QSplitter } from '../../widgets/splitter/QSplitter';
import type { QDialogHandle } from '../../widgets/windows/dialogs/QDialog';
import type { QComboBoxHandle } from '../combo/comboProps';
import { QComboBox } from '../combo/QComboBox';
import { QInputDialog } from '../dialogs/QInputDialog';
import { useArrayModel } from '../hooks/useArrayModel';
import { QListView } from '../list/QListView';
import { QTreeView } from '../tree/QTreeView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import { FILE_ENUMS, type FileDialogProps } from './fileDialogProps';
import { nameAt } from './FileListing';
import { descriptionOf } from './nameFilters';
import { baseName, namesOf, pathOf, resolvePath } from './paths';
import { joinNames, type FileChoice } from './useFileChoice';

const LIST_ICON = 'M2 3h5v2H2zm7 0h5v2H9zM2 7h5v2H2zm7 0h5v2H9zm-7 4h5v2H2zm7 0h5v2H9z';
const DETAIL_ICON = 'M2 3h2v2H2zm3 0h9v2H5zM2 7h2v2H2zm3 0h9v2H5zm-3 4h2v2H2zm3 0h9v2H5z';

interface PartProps {
  widget: Widget<FileDialogProps>;
  choice: FileChoice;
}

function Sidebar({ widget, choice }: PartProps): ReactNode {
  const tr = useTr('QFileDialog');
  const paths = widget.props.sidebarPaths ?? [];
  const icon = widget.style().standardIcon(QStyle.SP_DirIcon, undefined, widget);
  const model = useArrayModel(paths, {
    key: (path) => path,
    text: (path) => baseName(path) || '/',
    icon: () => icon,
  });
  const enter = (index: QModelIndex): void => choice.enter(paths[index.row()]!);
  return (
    <QListView
      objectName="sidebar"
      accessibleName={tr('Sidebar')}
      model={model}
      onClicked={enter}
      onActivated={enter}
    />
  );
}

function FileView({ widget, choice, isList }: PartProps & { isList: boolean }): ReactNode {
  const tr = useTr('QFileDialog');
  const { fileMode, onCurrentChanged } = widget.props;
  const { listing, root, directory } = choice;
  const view = useRef<QAbstractItemViewHandle>(null);
  const isDir = (index: QModelIndex): boolean => listing.isDir(listing.mapToSource(index));
  const isChoice = (index: QModelIndex): boolean =>
    isDir(index) === (fileMode === FILE_ENUMS.Directory);
  const chosenNames = (): string[] =>
    (view.current?.selectedIndexes() ?? [])
      .filter((index) => !index.column() && isChoice(index))
      .map(nameAt);
  const side = widget.metric(QStyle.PM_SmallIconSize);
  const shared = {
    ref: (handle: QAbstractItemViewHandle | null) => void (view.current = handle),
    accessibleName: tr('Files'),
    model: root && listing,
    rootIndex: root && listing.mapFromSource(root.toModelIndex()),
    selectionMode:
      fileMode === FILE_ENUMS.ExistingFiles
        ? QAbstractItemView.ExtendedSelection
        : QAbstractItemView.SingleSelection,
    editTriggers: QAbstractItemView.NoEditTriggers,
    iconSize: new QSize(side, side),
    textElideMode: Qt.ElideMiddle,
    // The dialog itself tells of a directory that cannot be listed.
    onItemError: (error: Error, index: QModelIndex) =>
      root?.equals(listing.mapToSource(index)) || console.error(error),
    onSelectionChanged() {
      const names = chosenNames();
      if (names.length) choice.setText(joinNames(names));
    },
    onCurrentChanged: (index: QModelIndex) =>
      index.isValid() && onCurrentChanged?.(resolvePath(nameAt(index), directory)),
    onActivated(index: QModelIndex) {
      if (!isDir(index))
        return isChoice(index) && choice.submit(joinNames(chosenNames()) || nameAt(index));
      view.current?.selectionModel().clear();
      // The name of a file that is to be saved goes along.
      if (fileMode !== FILE_ENUMS.AnyFile) choice.setText('');
      return choice.enter(resolvePath(nameAt(index), directory));
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Backspace') choice.enter(resolvePath('..', directory));
    },
  };
  return isList ? (
    <QListView {...shared} objectName="listView" isWrapping />
  ) : (
    <QTreeView
      {...shared}
      objectName="treeView"
      uniformRowHeights
      rootIsDecorated={false}
      itemsExpandable={false}
      expandsOnDoubleClick={false}
      sortingEnabled
      header={{
        defaultSortIndicator: { section: 0, order: Qt.AscendingOrder },
        defaultSizes: { 0: 220, 1: 80, 2: 80 },
      }}
    />
  );
}

/** All that is in a file dialog. The object names are those that Qt's has. */
export function FileBrowser({ widget, choice }: PartProps): ReactNode {
  const tr = useTr('QFileDialog');
  const {
    fileMode,
    acceptMode,
    options,
    labelText = {},
    sidebarPaths,
    defaultViewMode,
    onFilterSelected,
  } = widget.props;
  const {
    LookIn,
    FileName,
    FileType,
    Accept,
    Reject,
    Directory,
    AcceptSave,
    ReadOnly,
    HideNameFilterDetails,
  } = FILE_ENUMS;
  const { directory, root, filters } = choice;
  const [isList, setList] = useState(defaultViewMode === FILE_ENUMS.List);
  const [places, nameEdit, types] = [
    useRef<QComboBoxHandle>(null),
    useRef<QLineEditHandle>(null),
    useRef<QComboBoxHandle>(null),
  ];
  const dialog = (): QDialogHandle => handleOf<QDialogHandle>(widget);
  const icon = (which: QStyle.StandardPixmap): QIcon =>
    widget.style().standardIcon(which, undefined, widget);
  const names = namesOf(directory);
  const ancestors = ['', ...names].map((_, dropped) =>
    pathOf(names.slice(0, names.length - dropped)),
  );

  const files = choice.listing.fileSystem();
  async function makeDirectory(): Promise<void> {
    const name = await QInputDialog.getText(dialog(), tr('Create New Folder'), tr('&Name:'), {
      defaultValue: tr('New Folder'),
    });
    if (!name) return;
    await files!.mkdir(root!.toModelIndex(), name);
    choice.enter(resolvePath(name, directory));
  }
  const tool = (
    objectName: string,
    label: string,
    picture: QIcon,
    onClicked?: () => void,
    checked?: boolean,
  ): ReactNode => (
    <QToolButton
      {...{ objectName, onClicked, checked }}
      autoRaise
      icon={picture}
      toolTip={label}
      accessibleName={label}
      checkable={checked !== undefined}
      enabled={!!onClicked}
    />
  );
  const isMirrored = widget.layoutDirection() === Qt.RightToLeft;
  const [back, forward] = isMirrored
    ? [QStyle.SP_ArrowForward, QStyle.SP_ArrowBack]
    : [QStyle.SP_ArrowBack, QStyle.SP_ArrowForward];
  const { Open, Save, Cancel } = QDialogButtonBox;
  const accepting = acceptMode === AcceptSave ? Save : Open;
  const usualAccept =
    fileMode === Directory ? tr('&Choose') : accepting === Save ? tr('&Save') : tr('&Open');
  const wide = new QSizePolicy(QSizePolicy.Ignored, QSizePolicy.Fixed);
  return (
    <QGridLayout columnStretch={[0, 1, 0]} rowStretch={[0, 1]}>
      <QLayoutItem row={0} column={0}>
        <QLabel
          objectName="lookInLabel"
          text={labelText[LookIn] ?? tr('Look in:')}
          buddy={places}
        />
      </QLayoutItem>
      <QLayoutItem row={0} column={1} columnSpan={2}>
        <QHBoxLayout stretch={[1]}>
          <QComboBox
            ref={places}
            objectName="lookInCombo"
            sizePolicy={wide}
            items={ancestors.map((text) => ({ text, icon: icon(QStyle.SP_DirIcon) }))}
            currentIndex={0}
            onTextActivated={choice.enter}
          />
          {tool('backButton', tr('Back'), icon(back), choice.stepper(-1))}
          {tool('forwardButton', tr('Forward'), icon(forward), choice.stepper(1))}
          {tool(
            'toParentButton',
            tr('Parent Directory'),
            icon(QStyle.SP_FileDialogToParent),
            names.length ? () => choice.enter(ancestors[1]!) : undefined,
          )}
          {files?.supports('mkdir') &&
            tool(
              'newFolderButton',
              tr('Create New Folder'),
              icon(QStyle.SP_FileDialogNewFolder),
              root && !(options & ReadOnly) ? () => choice.attempt(makeDirectory) : undefined,
            )}
          {tool(
            'listModeButton',
            tr('List View'),
            QIcon.fromPathData(LIST_ICON),
            () => setList(true),
            isList,
          )}
          {tool(
            'detailModeButton',
            tr('Detail View'),
            QIcon.fromPathData(DETAIL_ICON),
            () => setList(false),
            !isList,
          )}
        </QHBoxLayout>
      </QLayoutItem>
      <QLayoutItem row={1} column={0} columnSpan={3}>
        <QSplitter
          key={Number(!sidebarPaths?.length)}
          objectName="splitter"
          childrenCollapsible={false}
          defaultSizes={[110, 488]}
          stretchFactors={[0, 1]}
          // Enter activates an item, and must not click the default button as well.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        >
          {!!sidebarPaths?.length && <Sidebar widget={widget} choice={choice} />}
          <FileView widget={widget} choice={choice} isList={isList} />
        </QSplitter>
      </QLayoutItem>
      <QLayoutItem row={2} column={0}>
        <QLabel
          objectName="fileNameLabel"
          text={
            labelText[FileName] ?? (fileMode === Directory ? tr('Directory:') : tr('File &name:'))
          }
          buddy={nameEdit}
        />
      </QLayoutItem>
      <QLayoutItem row={2} column={1}>
        <QLineEdit
          ref={nameEdit}
          objectName="fileNameEdit"
          data-autofocus=""
          text={choice.text}
          onTextChanged={choice.setText}
        />
      </QLayoutItem>
      <QLayoutItem row={3} column={0}>
        <QLabel
          objectName="fileTypeLabel"
          text={labelText[FileType] ?? tr('Files of type:')}
          buddy={types}
        />
      </QLayoutItem>
      <QLayoutItem row={3} column={1}>
        <QComboBox
          ref={types}
          objectName="fileTypeCombo"
          sizePolicy={wide}
          enabled={fileMode !== Directory}
          items={options & HideNameFilterDetails ? filters.map(descriptionOf) : filters}
          currentIndex={filters.indexOf(choice.filter)}
          onActivated={(at) => {
            choice.setFilter(filters[at]!);
            onFilterSelected?.(filters[at]!);
          }}
        />
      </QLayoutItem>
      <QLayoutItem row={2} column={2} rowSpan={2}>
        <QDialogButtonBox
          objectName="buttonBox"
          orientation={Qt.Vertical}
          standardButtons={accepting | Cancel}
          buttonProps={{
            [accepting]: {
              text: labelText[Accept] ?? usualAccept,
              enabled: choice.paths().length > 0,
            },
            [Cancel]: labelText[Reject] ? { text: labelText[Reject] } : {},
          }}
          onAccepted={() => choice.submit()}
          onRejected={() => dialog().reject()}
        />
      </QLayoutItem>
    </QGridLayout>
  );
}
