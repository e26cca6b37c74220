// Reads a coordinate as a student would write it.

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const POWER_OF_TEN = /(?:[x×*·]10(?:\^|\*\*|(?=[-+]))|^10(?:\^|\*\*))[({]?([-+]?\d+)[)}]?$/;

/** NaN if it is no number, or if its comma could part thousands on an axis that reaches `high`. */
export function typedNumber(text, high) {
  const plain = text.trim().toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/[⁰¹²³⁴-⁹⁻⁺]+/, (power) => `^${[...power].map((sign) => "0123456789-+"[RAISED.indexOf(sign)]).join("")}`)
    .replace(/\s*([-+x×*·^e(){}])\s*/g, "$1")
    .replace(POWER_OF_TEN, (all, power) => `${all.startsWith("10") ? 1 : ""}e${power}`);
  if (/^[1-9]\d{0,2},\d{3}$/.test(plain) && Number(plain.replace(",", "")) <= high) return NaN;
  const pointed = plain.replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(pointed) ? Number(pointed) : NaN;
}
