import { expect, test } from 'vitest';

test.each(['ui', 'ui-react', 'ui-solid', 'solid', 'ui-svelte', 'ui-vue'])(
  '@workfort/%s can be imported where there is no page, and has its promised exports',
  async (name) => {
    const hooks = ['defineService', 'useAuth', 'useTheme', 'usePermissions', 'useIdleDetection'];
    const promised = {
      ui: ['formatTime', 'formatDateLabel', 'isSameDay', 'initials'],
      'ui-react': [...hooks, 'Panel', 'Button'],
      'ui-svelte': ['defineService', 'auth', 'theme'],
    };
    expect(Object.keys(await import(`@workfort/${name}`))).toEqual(expect.arrayContaining(promised[name] ?? hooks));
  },
);
