// What the other scripts share.

export const asScript = { Accept: "application/json" };
export const OFFLINE = "confsel did not answer. Check that confsel serve is still running, then reload.";

export function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function reloadLink(text) {
  const link = element("a", "", text);
  // The row that a page is about may be gone, so from there the link leads to the review.
  return Object.assign(link, { href: location.pathname.replace(/\/rows\/.*/, "") });
}

export async function parse(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}
