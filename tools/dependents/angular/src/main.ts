// The plugin is chosen by the address, so that one build serves for both runs. It loads before the application does.
async function main(): Promise<void> {
  if (location.search.includes('zone-plugin')) await import('./zone-plugin');
  const { start } = await import('./application');
  await start();
}

void main();
