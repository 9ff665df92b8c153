<script lang="ts">
import type { ServiceProps } from '@workfort/ui';
import { auth } from '@workfort/ui-svelte';
import { onMount } from 'svelte';
import { type Board, tasksApi } from './api';

const { apiBase, setBadge }: ServiceProps = $props();
const { user } = auth;
const api = $derived(tasksApi(apiBase));
let board = $state<Board>();
let problem = $state('');

async function show(request: Promise<Board>) {
  try {
    board = await request;
    problem = '';
    setBadge(board.tasks.length);
  } catch (error) {
    problem = (error as Error).message;
  }
}

async function add(event: SubmitEvent) {
  event.preventDefault();
  const form = event.currentTarget as HTMLFormElement;
  await show(api.add(String(new FormData(form).get('title'))));
  if (!problem) form.reset();
}

onMount(() => show(api.load()));
</script>

<section class="tasks">
  <header>
    <div>
      <h2>Tasks</h2>
      <p>Hello, {$user?.displayName}</p>
    </div>
    {#if board?.canClear}
      <wf-button onwf-click={() => show(api.clear())}>Clear all</wf-button>
    {/if}
  </header>
  {#if problem}
    <wf-banner variant="error" headline={problem}></wf-banner>
  {/if}
  <form onsubmit={add}>
    <wf-input name="title" label="New task" required></wf-input>
    <wf-button type="submit" variant="filled">Add</wf-button>
  </form>
  <ul>
    {#each board?.tasks ?? [] as task (task.id)}
      <li>
        <span>{task.title}<small>{task.author}</small></span>
        <wf-button variant="text" onwf-click={() => show(api.remove(task.id))}>Done</wf-button>
      </li>
    {/each}
    {#if board?.tasks.length === 0}
      <li class="empty">Nothing to do</li>
    {/if}
  </ul>
</section>
