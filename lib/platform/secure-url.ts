/** Whether keys, tokens and grades may travel to this address: by HTTPS, or without leaving this computer. */
export function isSecureUrl(text: string): boolean {
  const url = URL.parse(text);
  if (!url || url.username || url.password || /[\s\p{C}]/u.test(text)) return false;
  const loopback = ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
  return url.protocol === "https:" || (url.protocol === "http:" && loopback);
}
