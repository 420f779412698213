/**
 * Thrown for an entity that cannot be drawn; it becomes a warning. It is no `Error`, because a file may hold a million
 * faulty entities, and each would pay for a stack trace.
 */
export class EntityFault {
  /** Completes "… was left out because". Warnings are counted by their text, so it holds no coordinates. */
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}
