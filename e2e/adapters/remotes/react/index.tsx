import '@workfort/ui/style.css';
import {
  Button,
  Dialog,
  defineService,
  Panel,
  type ServiceProps,
  useAuth,
  useIdleDetection,
  usePermissions,
  useTheme,
} from '@workfort/ui-react';
import { useState } from 'react';
import { COLUMNS, crash, IDLE_MS, manifestOf, STEPS } from '../common.ts';

function App({ connected, path }: ServiceProps) {
  const { user, isAuthenticated } = useAuth();
  const theme = useTheme();
  const { can, update } = usePermissions(['read']);
  const [presence, setPresence] = useState('active');
  const [step, setStep] = useState(0);
  const [open, setOpen] = useState(false);
  const [broken, setBroken] = useState(false);
  useIdleDetection({ timeout: IDLE_MS, onIdle: () => setPresence('idle'), onActive: () => setPresence('active') });
  const rows = STEPS[step] ?? [];
  return (
    <Panel label="Probe">
      <p id="state">{`${user?.displayName} ${isAuthenticated} ${theme} ${connected} ${path}`}</p>
      <p id="hooks">{`${presence} ${can('write')}`}</p>
      <Button onWfClick={() => setStep(step + 1)}>{`Next ${step}`}</Button>
      <Button onWfClick={() => update(['write'])}>Grant</Button>
      <wf-button onwf-click={() => setOpen(true)}>Open</wf-button>
      <wf-button onClick={() => setBroken(true)}>Break</wf-button>
      <wf-card id="either" heading="Either">
        {step % 2 ? <b>odd</b> : 'even'}
      </wf-card>
      <wf-panel id="keyed" label="Keyed">
        {rows.map((row) => (
          <p key={row}>{row}</p>
        ))}
      </wf-panel>
      <wf-table columns={COLUMNS} rows={rows.map((id) => ({ id }))} />
      <Dialog header="Details" open={open} onWfClose={() => setOpen(false)}>
        {rows.join()}
      </Dialog>
      {broken && crash()}
    </Panel>
  );
}

export const manifest = manifestOf('react');
export const { mount, unmount } = defineService(App);
