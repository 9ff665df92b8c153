import '@workfort/ui/style.css';
import '@workfort/ui';
import './styles/index.css';
import { boot } from './boot.ts';
import { startWorkspace } from './workspace.ts';

const root = document.createElement('div');
root.className = 'sh-root';
document.body.prepend(root);

if (boot.fort?.state === 'signed-in') startWorkspace(root, boot.fort);
else import('./entry/index.ts').then(({ startEntry }) => startEntry(root));
