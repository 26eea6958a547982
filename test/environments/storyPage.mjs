import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './site.mjs';

/** The source of a page with `storyNames` and `showStory(name)`, for every story of the catalogue. */
export function storyPage() {
  const files = readdirSync(join(ROOT, 'stories'), { recursive: true })
    .filter((file) => file.endsWith('.stories.tsx'))
    .map((file) => `./stories/${file.replaceAll('\\', '/')}`);
  return `
    import { mount } from './test/environments/client';
    ${files.map((file, at) => `import * as file${at} from ${JSON.stringify(file)};`).join('\n')}

    const stories = new Map();
    for (const { default: meta, ...exported } of [${files.map((_, at) => `file${at}`)}]) {
      for (const [name, story] of Object.entries(exported)) {
        const args = { ...meta.args, ...story.args };
        const render = story.render ?? meta.render ?? ((props) => <meta.component {...props} />);
        const Story = () => render(args, { args, globals: {} });
        stories.set(meta.title + '/' + name, <Story />);
      }
    }
    window.storyNames = [...stories.keys()];
    window.showStory = (name) => mount(stories.get(name));`;
}
