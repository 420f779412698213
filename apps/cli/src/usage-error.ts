/** The command line itself is wrong, whatever the inputs hold. */
export class UsageError extends Error {}
