import { NOT_LOADED_SENTENCE } from '../jobs/failure.ts';
import type { Task } from './marking.ts';
import { savedAttempt } from './saved.ts';

for (const button of document.querySelectorAll<HTMLElement>('[data-task]')) {
  const task: Task = JSON.parse(button.dataset.task!);
  async function wake(byReader: boolean): Promise<void> {
    const live = await import('./answer.tsx').catch(() => null);
    if (!button.isConnected) return;
    if (live) live.mountAnswer(button.parentElement!, task, byReader);
    else button.nextElementSibling!.textContent = NOT_LOADED_SENTENCE;
  }
  button.addEventListener('click', () => wake(true));
  if (savedAttempt(task.id)) void wake(false);
}
