/** Called whenever this thread has loaded a sandbox. A delay before that is no fault of a reader's code. */
export const onSandboxLoaded = new Set<() => void>();
