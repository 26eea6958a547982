// Not a tree: bare @tanstack/react-virtual over a flat array that was computed outside the timing.
import { useVirtualizer } from '@tanstack/react-virtual';
import { createRef, memo, useImperativeHandle, useRef, useState } from 'react';
import { INDENT, OVERSCAN, ROW, walk } from '../data.js';
import { Cells } from '../row.jsx';

export function prepare(root) {
  const rows = [],
    tops = [];
  walk(root, (node, depth) => {
    if (depth === 0) tops.push(rows.length);
    rows.push({ node, depth });
  });
  return { rows, tops: [...tops, rows.length] };
}

const Row = memo(({ row: { node, depth }, index, start, current, onPick }) => (
  <div
    role="treeitem"
    id={node.id}
    className={current ? 'row placed current' : 'row placed'}
    onClick={() => onPick(index)}
    style={{ transform: `translateY(${start}px)`, paddingLeft: depth * INDENT }}
  >
    <Cells name={node.name} open={node.children ? true : undefined} />
  </div>
));

function View({ initial, ref }) {
  const [{ rows }, setRows] = useState({ rows: initial });
  const [current, setCurrent] = useState(0);
  const scroller = useRef(null);
  useImperativeHandle(ref, () => (rows) => setRows({ rows }), []);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW,
    overscan: OVERSCAN,
  });
  const onKeyDown = (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    setCurrent(current + 1);
  };
  return (
    <div
      ref={scroller}
      className="scroller"
      role="tree"
      tabIndex={0}
      onKeyDown={onKeyDown}
      aria-activedescendant={rows[current]?.node.id}
    >
      <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <Row
            key={rows[index].node.id}
            row={rows[index]}
            index={index}
            start={start}
            current={index === current}
            onPick={setCurrent}
          />
        ))}
      </div>
    </div>
  );
}

export function mount({ rows, tops }) {
  const show = createRef();
  return {
    element: <View initial={rows} ref={show} />,
    setExpanded: ({ row }, open) =>
      show.current(open ? rows : rows.toSpliced(tops[row] + 1, tops[row + 1] - tops[row] - 1)),
    move({ fromLine, toLine }) {
      rows.splice(toLine, 0, ...rows.splice(fromLine, 1));
      show.current(rows);
    },
  };
}
