<script>
  import { computed, state as makeState } from '@weirx/state';
  import { derived } from 'svelte/store';

  const user = makeState({ name: 'Ada' }, { equals: () => false });
  const greeting = computed(() => `Hello, ${user.value.name}`);
  const loud = derived(greeting, (text) => text.toUpperCase());
</script>

<input bind:value={$user.name} />
<output>{$greeting}; {$loud}</output>
