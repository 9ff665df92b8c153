<script setup lang="ts">
import { useAuth } from '@workfort/ui-vue';
import { ref } from 'vue';
import { type Board, tasksApi } from './api';

const props = defineProps<{ apiBase: string; setBadge: (count: number) => void }>();
const { user } = useAuth();
const board = ref<Board>();
const problem = ref('');
const api = tasksApi(props.apiBase);

async function show(request: Promise<Board>) {
  try {
    board.value = await request;
    problem.value = '';
    props.setBadge(board.value.tasks.length);
  } catch (error) {
    problem.value = (error as Error).message;
  }
}

async function add(event: Event) {
  const form = event.currentTarget as HTMLFormElement;
  await show(api.add(String(new FormData(form).get('title'))));
  if (!problem.value) form.reset();
}

show(api.load());
</script>

<template>
  <section class="tasks">
    <header>
      <div>
        <h2>Tasks</h2>
        <p>Hello, {{ user?.displayName }}</p>
      </div>
      <wf-button v-if="board?.canClear" @wf-click="show(api.clear())">Clear all</wf-button>
    </header>
    <wf-banner v-if="problem" variant="error" :headline="problem" />
    <form @submit.prevent="add">
      <wf-input name="title" label="New task" required />
      <wf-button type="submit" variant="filled">Add</wf-button>
    </form>
    <ul>
      <li v-for="task in board?.tasks" :key="task.id">
        <span>{{ task.title }}<small>{{ task.author }}</small></span>
        <wf-button variant="text" @wf-click="show(api.remove(task.id))">Done</wf-button>
      </li>
      <li v-if="board?.tasks.length === 0" class="empty">Nothing to do</li>
    </ul>
  </section>
</template>
