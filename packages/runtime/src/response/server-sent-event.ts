/** The fields of an event beside its data. */
export interface EventFields {
  /** The name that the client listens for. */
  readonly event?: string | undefined;
  /** What the client sends back as Last-Event-ID when it reconnects. */
  readonly id?: string | number | undefined;
  /** Milliseconds for the client to wait before it reconnects. */
  readonly retry?: number | undefined;
  readonly comment?: string | undefined;
}

/** An item of a returned async iterable that needs more than its data. */
export class ServerSentEvent<T = unknown> {
  readonly data: T;
  readonly fields: EventFields;

  constructor(data: T, fields: EventFields = {}) {
    this.data = data;
    this.fields = fields;
  }
}
