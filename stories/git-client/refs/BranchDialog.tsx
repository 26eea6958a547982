import { useState, type ReactNode } from 'react';
import { QDialogButtonBox } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import type { BranchRequest } from '../client';
import { shortId } from '../format';
import { isValidRefName } from '../repository';
import type { Session } from '../useSession';
import source from './branchDialog.ui?raw';

/** Creates a branch or a tag, or switches. It stays open, with git's message, if git refuses. */
export function BranchDialog({
  session,
  request,
  onClose,
}: {
  session: Session;
  request: BranchRequest;
  onClose(): void;
}): ReactNode {
  const { repository } = session;
  const [starts] = useState(() => {
    const names = new Map<string | undefined, string>([[undefined, 'HEAD']]);
    if (request.start) names.set(request.start, shortId(request.start));
    for (const ref of session.refs) names.set(ref.fullName, ref.name);
    return [...names];
  });
  const [action, setAction] = useState(request.action);
  const [name, setName] = useState('');
  const [startAt, setStartAt] = useState(request.start ? 1 : 0);
  const [switchTo, setSwitchTo] = useState(true);
  const [refusal, setRefusal] = useState('');
  const [isRunning, setRunning] = useState(false);
  const start = starts[startAt]?.[0];
  const isNameBad = action !== 'onlySwitch' && name !== '' && !isValidRefName(name);
  const isComplete = action === 'onlySwitch' ? !!start : name !== '' && !isNameBad;

  async function apply(): Promise<void> {
    setRunning(true);
    try {
      if (action === 'newBranch') await repository.createBranch(name, { start, switchTo });
      else if (action === 'newTag') await repository.createTag(name, { start });
      else await repository.switchTo(start!);
      onClose();
    } catch (error) {
      setRefusal((error as Error).message);
      setRunning(false);
    }
  }
  const choice = (own: BranchRequest['action']): object => ({
    checked: action === own,
    onClicked: () => setAction(own),
  });

  return (
    <QUiForm
      source={source}
      widgets={{
        branchDialog: { embedded: false, open: true, modal: true, onRejected: onClose },
        newBranch: choice('newBranch'),
        newTag: choice('newTag'),
        onlySwitch: choice('onlySwitch'),
        nameEdit: {
          text: name,
          onTextChanged: setName,
          enabled: action !== 'onlySwitch',
          autoFocus: true,
        },
        startBox: {
          items: starts.map(([, text]) => text),
          currentIndex: startAt,
          onCurrentIndexChanged: setStartAt,
        },
        switchBox: { checked: switchTo, onToggled: setSwitchTo, enabled: action === 'newBranch' },
        problem: { role: 'alert', text: isNameBad ? 'Git does not allow this name.' : refusal },
        buttonBox: {
          buttonProps: { [QDialogButtonBox.Ok]: { enabled: isComplete && !isRunning } },
          onAccepted: apply,
        },
      }}
    />
  );
}
