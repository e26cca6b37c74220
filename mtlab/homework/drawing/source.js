// Finds the answer in a cell's Python, so that nothing else there is ever rewritten.

const TOKEN = /#.*|[a-z]{0,2}("""|'''|"|')(?:\\[^]|[^\\])*?\1|\.\.\.|[\p{L}\p{N}_]+|\S/giu;
const PLAIN_STRING = /^[ru]?["'][^]*["']$/i;

const tokensOf = (code) =>
  [...code.matchAll(TOKEN)].map(({ 0: text, index }) => ({ text, from: index, to: index + text.length }));
const gist = ({ text }) => (PLAIN_STRING.test(text) ? `"${text.toLowerCase().replace(/^[ru]|[^\p{L}\p{N}]/gu, "")}` : text);

/**
 * Where the answer of `call`, such as `answer("2a",`, is in `code`: { from, to, lead }, where `lead`
 * must go before it. Null unless there is just one such call, whose answer is blank or plain text.
 */
export function answerIn(code, call) {
  const wanted = tokensOf(call.replace(/,\s*$/, "")).map(gist);
  const tokens = tokensOf(code).filter(({ text }) => text[0] !== "#");
  const gists = tokens.map(gist);
  const ends = gists.flatMap((_, i) => (wanted.every((text, k) => gists[i + k] === text) ? [i + wanted.length] : []));
  if (ends.length !== 1) return null;
  let i = ends[0];
  const after = (lead) => ({ from: tokens[i - 1].to, to: tokens[i - 1].to, lead });
  if (gists[i] === ")") return after(", ");
  if (gists[i++] !== ",") return null;
  if (gists[i] === ")") return after(" ");
  if (gists[i + 1] === "=") i += 2;
  const first = i;
  if (gists[i] === "..." || gists[i] === "None") i++;
  else while (PLAIN_STRING.test(tokens[i]?.text ?? "")) i++;
  if (i === first || gists[gists[i] === "," ? i + 1 : i] !== ")") return null;
  const [from, to] = [tokens[first].from, tokens[i - 1].to];
  return tokensOf(code.slice(from, to)).length === i - first ? { from, to, lead: "" } : null; // no comment within
}
