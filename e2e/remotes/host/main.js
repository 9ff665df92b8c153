// The least that a host can do to show the `plain` remote: the peer in the page benchmark.
import '@workfort/ui/style.css';
import '@workfort/ui';
import { getAuthClient } from '@workfort/auth';

const [, remote] = await Promise.all([getAuthClient().init(), import('plain/index')]);
document.body.append(remote.default({ path: '/', connected: true, subscribe() {} }));
