/** A refusal, by the service or by a form. `field` is the path of the input at fault, such as "code.n". */
export class Problem extends Error {
  constructor(message, field, status) {
    super(message);
    this.field = field;
    this.status = status;
  }
}

export const isAbort = (error) => error.name === 'AbortError';
