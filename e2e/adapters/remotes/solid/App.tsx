/** @jsxImportSource solid-js */
import '@workfort/ui/style.css';
import { type ServiceProps, useAuth, useIdleDetection, usePermissions, useTheme } from '@workfort/ui-solid';
import { createSignal, For } from 'solid-js';
import { COLUMNS, crash, IDLE_MS, STEPS } from '../common.ts';

export function App(props: ServiceProps) {
  const { user, isAuthenticated } = useAuth();
  const theme = useTheme();
  const { can, update } = usePermissions(['read']);
  const [presence, setPresence] = createSignal('active');
  const [step, setStep] = createSignal(0);
  const [open, setOpen] = createSignal(false);
  const [broken, setBroken] = createSignal(false);
  useIdleDetection({ timeout: IDLE_MS, onIdle: () => setPresence('idle'), onActive: () => setPresence('active') });
  const rows = () => STEPS[step()] ?? [];
  return (
    <wf-panel label="Probe">
      <p id="state">{`${user()?.displayName} ${isAuthenticated()} ${theme()} ${props.connected} ${props.path}`}</p>
      <p id="hooks">{`${presence()} ${can('write')}`}</p>
      <wf-button on:wf-click={() => setStep(step() + 1)}>{`Next ${step()}`}</wf-button>
      <wf-button on:wf-click={() => update(['write'])}>Grant</wf-button>
      <wf-button on:wf-click={() => setOpen(true)}>Open</wf-button>
      <wf-button onClick={() => setBroken(true)}>Break</wf-button>
      <wf-card id="either" heading="Either">
        {step() % 2 ? <b>odd</b> : <i>even</i>}
      </wf-card>
      <wf-panel id="keyed" label="Keyed">
        <For each={rows()}>{(row) => <p>{row}</p>}</For>
      </wf-panel>
      <wf-table columns={COLUMNS} rows={rows().map((id) => ({ id }))} />
      <wf-dialog header="Details" open={open()} on:wf-close={() => setOpen(false)}>
        {rows().join()}
      </wf-dialog>
      {broken() && crash()}
    </wf-panel>
  );
}
