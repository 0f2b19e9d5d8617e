// What the launcher and the command agree on, so that every command ends within two seconds of a signal.

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Names the command's file descriptor for a pipe that closes when the launcher is interrupted or ends. */
export const LAUNCHER_PIPE_VARIABLE = 'RERANK_LAUNCHER_PIPE';

/** How long a command waits for other processes to clean up: a trainer's dispose hooks, or `scancel`. */
export const CLEANUP_SECONDS = 1.2;

/** How long after the signal the command is killed. */
export const KILL_SECONDS = 1.6;
