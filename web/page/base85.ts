// Bytes as text that can stand in a script: five characters for four bytes. Base 64 would make the
// page 100 KB larger.

/** From "(" to "~", without the two that could end a string or a script. */
const DIGITS = Array.from({ length: 87 }, (_, at) => String.fromCharCode(40 + at)).filter(
  (digit) => digit !== "<" && digit !== "\\",
);

/** A last group of fewer than four bytes has one character more than it has bytes. */
export function encoded(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 4) {
    const group = bytes.subarray(start, start + 4);
    let number = group.reduceRight((sum, byte) => sum * 256 + byte, 0);
    for (let digits = 0; digits <= group.length; digits++) {
      text += DIGITS[number % 85];
      number = Math.floor(number / 85);
    }
  }
  return text;
}

export function decoded(text: string): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (const [value, digit] of DIGITS.entries()) values[digit.charCodeAt(0)] = value;
  const bytes = new Uint8Array(text.length - Math.ceil(text.length / 5));
  for (let start = 0, filled = 0; start < text.length; start += 5) {
    const end = Math.min(start + 5, text.length);
    let number = 0;
    for (let at = end - 1; at >= start; at--)
      number = number * 85 + (values[text.charCodeAt(at)] ?? 0);
    for (let at = start + 1; at < end; at++, number >>>= 8) bytes[filled++] = number & 0xff;
  }
  return bytes;
}
