<script>
const { App, live, onerror } = $props();
</script>

<svelte:boundary {onerror}><App {...$live} /></svelte:boundary>
