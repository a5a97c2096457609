// A seed has 64 bits and a JavaScript number 53, so a larger one travels as its own digits.

export const wholeNumber = (digits) =>
  Number.isSafeInteger(Number(digits)) || !JSON.rawJSON ? Number(digits) : JSON.rawJSON(digits);

export const parseJson = (text) =>
  JSON.parse(text, (key, value, context) => (key === 'seed' && context?.source ? wholeNumber(context.source) : value));
