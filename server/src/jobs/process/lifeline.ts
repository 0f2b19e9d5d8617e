/**
 * The trainer's descriptor for a pipe on which nothing is ever written. It closes when the parent cancels, and when the
 * parent dies in any way at all.
 */
export const LIFELINE = 4;

/** How long the dispose hooks may take after that, before the trainer is killed. */
export const GRACE_SECONDS = 5;
