/** The digit that completes a GTIN, an SSCC or a GLN. Weights alternate 3, 1 from the right. */
export function checkDigit(digits: string): string {
  const weighted = Array.from(digits)
    .reverse()
    .reduce((total, digit, index) => total + Number(digit) * (index % 2 === 0 ? 3 : 1), 0);
  return String((10 - (weighted % 10)) % 10);
}
