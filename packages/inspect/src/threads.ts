// A signal reaches only Node's main thread, which asks the others for their reports.
import type { BroadcastChannel, Worker } from 'node:worker_threads';
import { background } from './host.js';

interface Answer {
  threadId: number;
  script: string | undefined;
  report: string;
}

const channelName = '@weirx/inspect';
const question = 'report';
const patience = 1000;

/** Has `print` take this thread's report at each `SIGUSR2`, and then that of each worker that has called this too. */
export function reportOnSignal(
  process: NodeJS.Process,
  report: () => string,
  print: (text: string) => void,
): void {
  const threads = process.getBuiltinModule?.('node:worker_threads');
  const listen = (hear: (message: Answer | typeof question) => void): BroadcastChannel | undefined => {
    // Not every host that stands in for Node has a channel that lets the process end.
    if (!threads?.BroadcastChannel?.prototype.unref) return undefined;
    const channel = new threads.BroadcastChannel(channelName);
    channel.onmessage = ({ data }) => hear(data);
    return channel.unref();
  };

  if (threads && !threads.isMainThread) {
    const channel = listen((message) => {
      if (message === question)
        channel!.postMessage({ threadId: threads.threadId, script: process.argv[1], report: report() });
    });
    return;
  }

  const inBackground = background();
  const running = new Set<number>();
  const silent = new Set<number>();
  let channel: BroadcastChannel | undefined;

  function hear(message: Answer | typeof question): void {
    if (message === question) return;
    silent.delete(message.threadId);
    print(`\nWorker ${message.threadId}${message.script ? ` (${message.script})` : ''}\n${message.report}`);
  }

  function tellOfSilent(): void {
    for (const threadId of silent) {
      if (running.has(threadId))
        print(
          `\nWorker ${threadId} has not answered. It is busy, or has not loaded @weirx/inspect/register.`,
        );
    }
    silent.clear();
  }

  process.on('worker', (worker: Worker) => {
    const { threadId } = worker;
    running.add(threadId);
    worker.once('exit', () => running.delete(threadId));
  });
  process.on('SIGUSR2', () => {
    print(report());
    for (const threadId of running) silent.add(threadId);
    (channel ??= listen(hear))?.postMessage(question);
    inBackground(tellOfSilent, patience);
  });
}
