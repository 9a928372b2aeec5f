export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** Whether a character outside the BMP starts here, which JavaScript counts twice and Python once. */
export function startsPair(text: string, position: number): boolean {
  return (text.codePointAt(position) ?? 0) > 0xffff;
}

/** `len(text)` */
export function characterCount(text: string): number {
  let count = 0;
  for (let position = 0; position < text.length; position += startsPair(text, position) ? 2 : 1) count++;
  return count;
}

/** `text[:count]`, or all of it without a count. */
export function firstCharacters(text: string, count: number | undefined): string {
  if (count === undefined) return text;
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) end += startsPair(text, end) ? 2 : 1;
  return text.slice(0, end);
}
