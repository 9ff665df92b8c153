<script setup>
import { useAuth, useIdleDetection, usePermissions, useTheme } from '@workfort/ui-vue';
import { computed, ref } from 'vue';
import { COLUMNS, crash, IDLE_MS, STEPS } from '../common.ts';

defineProps(['connected', 'path']);
const { user, isAuthenticated } = useAuth();
const theme = useTheme();
const { can, update } = usePermissions(['read']);
const presence = ref('');
const step = ref(0);
const open = ref(false);
const broken = ref(false);
const text = ref('start');
const toasts = ref(['x', 'y']);
const rows = computed(() => STEPS[step.value]);
useIdleDetection({
  timeout: IDLE_MS,
  onIdle: () => (presence.value += ' idle'),
  onActive: () => (presence.value += ' active'),
});
</script>

<template>
  <wf-panel label="Probe">
    <p id="state">{{ user?.displayName }} {{ isAuthenticated }} {{ theme }} {{ connected }} {{ path }}</p>
    <p id="hooks">{{ can('write') }}{{ presence }}</p>
    <wf-button @wf-click="step++">Next {{ step }}</wf-button>
    <wf-button @wf-click="update(['write'])">Grant</wf-button>
    <wf-button @wf-click="open = true">Open</wf-button>
    <wf-button @click="broken = true">Break</wf-button>
    <wf-card id="either" heading="Either"><b v-if="step % 2">odd</b><template v-else>even</template></wf-card>
    <wf-panel id="keyed" label="Keyed"><p v-for="row in rows" :key="row">{{ row }}</p></wf-panel>
    <wf-table :columns="COLUMNS" :rows="rows.map((id) => ({ id }))" />
    <wf-dialog header="Details" :open="open" @wf-close="open = false">{{ rows.join() }}</wf-dialog>
    <wf-text-input v-model="text" label="Shout" @wf-change="text = text.toUpperCase()" />
    <wf-checkbox label="Even" :checked="step % 2 === 0" @change="step++" />
    <wf-toast-container position="bottom-right" @wf-dismiss="toasts = ['y', 'z']">
      <wf-toast v-for="toast in toasts" :key="toast" sticky>{{ toast }}</wf-toast>
    </wf-toast-container>
    {{ broken ? crash() : '' }}
  </wf-panel>
</template>
