// Plays a trace of input/record.py on the library.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const SEARCH_PAUSE_MS = 450; // Qt's keyboardInputInterval is 400
const PATIENCE_MS = 2000; // for the page to reach Qt's state

/** Runs in the page: everything this tool knows about the library's DOM. */
function installProbe(names) {
  const ITEM = '[role=treeitem], [role=option], [role=gridcell], [role=rowheader], [role=row]';
  const CHECKBOX = '[role=checkbox], input[type=checkbox]';
  const CONTROLS = {
    combo: '[role=combobox]',
    spin: '[role=spinbutton], input[type=number]',
    slider: '[role=slider], input[type=range]',
    check: CHECKBOX,
    radio: '[role=radio], input[type=radio]',
    tabs: '[role=tab][aria-selected=true]',
  };

  const need = (found, what) => {
    if (!found) throw new Error(`the page has no ${what}`);
    return found;
  };
  const named = (name) =>
    need(document.querySelector(`[data-object-name="${name}"]`), `widget named ${name}`);
  const control = (name) => {
    const [root, selector] = [named(name), CONTROLS[name.replace(/\d$/, '')]];
    return need(
      root.matches(selector) ? root : root.querySelector(selector),
      `${selector} in ${name}`,
    );
  };

  /** Where a text is shown, in an element that matches `inside`: that element and the text's centre. */
  function locate(text, inside = '*') {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.data.trim() === text && node.parentElement.closest(inside);
      if (!element || !node.parentElement.checkVisibility({ visibilityProperty: true })) continue;
      const range = document.createRange();
      range.selectNode(node);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { element, x: x + width / 2, y: y + height / 2 };
    }
    return undefined;
  }

  function checkState(element) {
    const state = element.indeterminate
      ? 'mixed'
      : (element.getAttribute('aria-checked') ?? String(element.checked));
    return { true: 'Checked', mixed: 'PartiallyChecked' }[state] ?? 'Unchecked';
  }

  function viewState(suite) {
    const items = names.flatMap((name) => {
      const item = locate(name, ITEM)?.element;
      return item ? [{ name, item, row: item.closest('[role=row]') ?? item }] : [];
    });
    const having = (test) =>
      items
        .filter(test)
        .map(({ name }) => name)
        .sort();
    const flagged = (attribute) =>
      having(({ item, row }) => [item, row].some((e) => e.getAttribute(attribute) === 'true'));
    // A table's items are its cells; elsewhere a whole row stands for the item in its first column.
    const unit = (element) =>
      suite === 'table'
        ? element.closest(ITEM)
        : (element.closest('[role=row]') ?? element.closest(ITEM));
    const focused = document.activeElement;
    const active =
      document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
    return {
      visible: having(() => true),
      current: having(({ item }) => unit(item) === unit(active))[0] ?? null,
      selected: flagged('aria-selected'),
      expanded: flagged('aria-expanded'),
      checked: having(({ item }) => {
        const boxes = [...item.querySelectorAll(CHECKBOX)].filter(
          (box) => unit(box) === unit(item),
        );
        return [item, unit(item), ...boxes].some((element) => checkState(element) === 'Checked');
      }),
    };
  }

  function controlsState() {
    const number = (element) => Number(element.getAttribute('aria-valuenow') ?? element.value);
    const combo = control('combo');
    return {
      combo: combo.matches('input')
        ? combo.value
        : combo.innerText.split(/[^A-Za-z]+/).find(Boolean),
      spin: number(control('spin')),
      slider: number(control('slider')),
      check: checkState(control('check')),
      radios: ['radio0', 'radio1', 'radio2'].filter(
        (name) => checkState(control(name)) === 'Checked',
      ),
      tabs: control('tabs').textContent.trim(),
    };
  }

  window.probe = {
    state: (suite) => (suite === 'controls' ? controlsState() : viewState(suite)),
    focus(name) {
      const element = control(name); // a tab bar may take the focus itself rather than its tabs
      (element.tabIndex >= 0 ? element : (element.closest('[tabindex]') ?? element)).focus();
    },
    point(text, inside) {
      const { x, y } = need(
        locate(text, inside),
        `visible text "${text}"${inside ? ` in ${inside}` : ''}`,
      );
      return [x, y];
    },
  };
}

export const describe = ({ click, count, key, modifiers, widget, choose }) =>
  choose
    ? `click combo, then click "${choose}" in its popup`
    : click
      ? `${[...modifiers, count === 2 ? 'double-click' : 'click'].join('+')} "${click}"`
      : `${widget ? `focus ${widget}, ` : ''}press ${[...modifiers, key].join('+')}`;

/** The first difference from Qt, if there is one. */
export async function replay({ page, show }, trace) {
  const probe = (method, ...args) =>
    page.evaluate(([name, rest]) => window.probe[name](...rest), [method, args]);
  let typedAt = 0;

  async function perform({ click, count, key, modifiers, widget, choose }) {
    if (choose) {
      await page.locator('[data-object-name=combo]').click();
      return page.getByRole('option', { name: choose, exact: true }).click();
    }
    if (click) {
      // Separate clicks have a click count of 1, so the browser never takes them for a double-click.
      const point = await probe('point', click);
      for (const modifier of modifiers) await page.keyboard.down(modifier);
      await page.mouse.click(...point, { clickCount: count });
      for (const modifier of modifiers) await page.keyboard.up(modifier);
      return undefined;
    }
    if (widget) await probe('focus', widget);
    // Space, +, - and * feed Qt's keyboard search too, so a letter waits for any of them to expire.
    if (/^[a-z]$/.test(key) && !modifiers.length)
      await sleep(Math.max(0, typedAt + SEARCH_PAUSE_MS - Date.now()));
    await page.keyboard.press([...modifiers, key].join('+'));
    if (key.length === 1 || key === 'Space') typedAt = Date.now();
    return undefined;
  }

  let at = -1;
  try {
    await show({ ui: trace.ui });
    await page.evaluate(installProbe, trace.items);
    for (const step of trace.steps) {
      at++;
      await perform(step);
      const deadline = Date.now() + PATIENCE_MS;
      let actual;
      while (!isDeepStrictEqual((actual = await probe('state', trace.suite)), step.state)) {
        if (Date.now() > deadline) return { trace, at, actual };
        await sleep(15);
      }
    }
  } catch (error) {
    return { trace, at, error };
  }
  return undefined;
}
