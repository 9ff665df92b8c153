// A remote in the `mount` form: the shell mounts it on each visit, and unmounts it when the user leaves.
import '@workfort/ui';
import './chat.css';
import { defineService } from '@workfort/ui-react';
import { Conversation } from './conversation.tsx';
import { Sidebar } from './sidebar.tsx';

export { manifest } from '../shared.ts';
export const { mount, unmount } = defineService(Conversation);
export const { mount: mountSidebar, unmount: unmountSidebar } = defineService(Sidebar);
