import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { QLineEdit, QVBoxLayout, QWizard, QWizardPage } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import inQt from '../../probes/windows/wizard.json';
import { click, press, type } from '../../support/input';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const field = (name) => (
  <QVBoxLayout>
    <QLineEdit objectName={name} accessibleName={name} />
  </QVBoxLayout>
);
const heading = () => document.querySelector('[role=heading]').textContent;

describeWidget('QWizard', QWizard, {
  embedded: true,
  children: (
    <QWizardPage title="One" subTitle="First">
      {field('a')}
    </QWizardPage>
  ),
});
describeWidget('QWizardPage', QWizardPage, { children: field('a') });

test.each(inQt.places)(
  'in style $wizardStyle with "$title" and "$subTitle", its parts are where Qt puts them',
  async ({ wizardStyle, boxes, ...titles }) => {
    render(
      <QWizard objectName="wizard" defaultOpen wizardStyle={wizardStyle}>
        <QWizardPage {...titles}>{field('a')}</QWizardPage>
      </QWizard>,
    );
    await expect
      .poll(() => ['a', 'qt_wizard_cancel'].map((name) => boxOf(named(name), named('wizard'))))
      .toEqual(boxes);
  },
);

test('the keyboard leads through complete pages, along a branch and back', async () => {
  const [ref, log] = [createRef(), []];
  const notes = (name) => ({
    initializePage: () => log.push(`+${name}`),
    cleanupPage: () => log.push(`-${name}`),
  });
  function NamePage() {
    const [name, setName] = useState('');
    return (
      <QWizardPage
        title="Name"
        complete={!!name}
        nextId={name === 'x' ? 5 : undefined}
        {...notes('name')}
      >
        <QLineEdit accessibleName="Name" text={name} onTextChanged={setName} />
      </QWizardPage>
    );
  }
  render(
    <QWizard ref={ref} onAccepted={() => log.push('accepted')}>
      <NamePage />
      <QWizardPage title="More" {...notes('more')}>
        {field('more')}
      </QWizardPage>
      <QWizardPage pageId={5} title="End" {...notes('end')} />
    </QWizard>,
  );
  ref.current.open();
  await expect.poll(() => log).toEqual(['+name']);
  await press('Enter');
  expect(heading()).toBe('Name');
  await type('x');
  await press('Enter');
  expect([heading(), ref.current.visitedIds()]).toEqual(['End', [0, 5]]);
  await press('Alt+b');
  await expect.poll(heading).toBe('Name');
  await type('y');
  await press('Enter');
  expect(named('more').contains(document.activeElement)).toBe(true);
  await press('Enter', 'Enter');
  expect(log).toEqual(['+name', '+end', '-end', '+more', '+end', 'accepted']);
  ref.current.open();
  await expect.poll(heading).toBe('Name');
});

test('Finish waits for validatePage, and does nothing if that refuses', async () => {
  const [onAccepted, answers] = [vi.fn(), []];
  render(
    <QWizard defaultOpen onAccepted={onAccepted}>
      <QWizardPage
        title="Only"
        validatePage={() => new Promise((answer) => answers.push(answer))}
      />
    </QWizard>,
  );
  await nextFrame();
  for (const isValid of [false, true]) {
    await click(named('qt_wizard_finish'));
    expect([named('qt_wizard_finish').disabled, onAccepted.mock.calls]).toEqual([true, []]);
    answers.pop()(isValid);
    await expect.poll(() => named('qt_wizard_finish').disabled).toBe(false);
  }
  expect(onAccepted).toHaveBeenCalledOnce();
});

test('it comes from a form', async () => {
  const page = (
    name,
  ) => `<widget class="QWizardPage" name="${name}"><property name="title"><string>${name}</string></property>
    <attribute name="pageId"><string notr="true">${name}Id</string></attribute></widget>`;
  const onDiagnostics = vi.fn();
  render(
    <QUiForm
      onDiagnostics={onDiagnostics}
      source={`<ui version="4.0"><widget class="QWizard" name="form">
        <property name="wizardStyle"><enum>QWizard::ModernStyle</enum></property>
        <property name="options"><set>QWizard::NoCancelButton</set></property>${page('one')}${page('two')}</widget></ui>`}
    />,
  );
  await click(named('__qt__passive_wizardbutton1'));
  expect([
    heading(),
    named('form').textContent.includes('Cancel'),
    onDiagnostics.mock.calls,
  ]).toEqual(['two', false, []]);
});
