/**
 * The trainer's file descriptor for a pipe to its parent. Nothing is written to it. It closes when the parent cancels
 * the job or exits for any reason, which tells the trainer to stop.
 */
export const PARENT_PIPE_FD = 4;

/** How long the dispose hooks may run after the pipe closes, before the trainer is killed. */
export const GRACE_SECONDS = 5;

/** Without this flag, Node aborts when the watchdog interrupts a timer callback. */
export const WATCHDOG_FLAG = '--no-force-async-hooks-checks';
