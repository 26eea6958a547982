import type { ReactNode } from 'react';
import { QDialogButtonBox, type QDialogButtonBoxProps } from '../../buttons/QDialogButtonBox';
import type { QDialogHandle } from './QDialog';

/** The buttons that accept and reject a dialog. */
export function OkAndCancel({
  dialog,
  ...props
}: QDialogButtonBoxProps & { dialog(): QDialogHandle }): ReactNode {
  return (
    <QDialogButtonBox
      {...props}
      standardButtons={QDialogButtonBox.Ok | QDialogButtonBox.Cancel}
      onAccepted={() => dialog().accept()}
      onRejected={() => dialog().reject()}
    />
  );
}
