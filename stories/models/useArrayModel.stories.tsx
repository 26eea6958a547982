import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QHBoxLayout,
  QListView,
  QPushButton,
  QTableView,
  QVBoxLayout,
  useArrayModel,
} from 'react-qwidgets';

export default { title: 'Models/useArrayModel' } satisfies Meta;

/** The array stays in React state. Select a task and reverse the list: the selection goes with it. */
export const Tasks: StoryObj = {
  render: function Tasks() {
    const [tasks, setTasks] = useState([
      { id: 1, title: 'Measure', isDone: true },
      { id: 2, title: 'Sand', isDone: false },
      { id: 3, title: 'Paint', isDone: false },
    ]);
    const change = (id: number, changes: object) =>
      setTasks((all) => all.map((task) => (task.id === id ? { ...task, ...changes } : task)));
    const model = useArrayModel(tasks, {
      key: (task) => task.id,
      text: (task) => task.title,
      checked: (task) => task.isDone,
      onCheck: (task, isDone) => change(task.id, { isDone }),
      onEdit: (task, title) => change(task.id, { title }),
    });
    const id = tasks.length + 1;
    return (
      <QVBoxLayout style={{ width: 320, height: 220 }}>
        <QListView aria-label="Tasks" model={model} />
        <QHBoxLayout>
          <QPushButton
            text="Add"
            onClicked={() => setTasks([...tasks, { id, title: `Task ${id}`, isDone: false }])}
          />
          <QPushButton text="Reverse" onClicked={() => setTasks(tasks.toReversed())} />
        </QHBoxLayout>
      </QVBoxLayout>
    );
  },
};

const PLANETS = [
  { name: 'Mercury', radius: 2440, moons: 0 },
  { name: 'Venus', radius: 6052, moons: 0 },
  { name: 'Earth', radius: 6371, moons: 1 },
  { name: 'Mars', radius: 3390, moons: 2 },
];

/** Each column says what it shows of an item. */
export const Columns: StoryObj = {
  render: function Columns() {
    const model = useArrayModel(PLANETS, {
      key: (planet) => planet.name,
      columns: [
        { header: 'Planet', text: (planet) => planet.name },
        { header: 'Radius, km', text: (planet) => planet.radius },
        { header: 'Moons', text: (planet) => planet.moons },
      ],
    });
    return <QTableView aria-label="Planets" model={model} style={{ width: 380, height: 200 }} />;
  },
};
