// The reader's units and colours. From disk, Firefox gives each file a storage of its own, but all share its cookies.

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

const needsCookies = () => location.protocol === "file:";

/** @param {"units" | "scheme"} name */
export const chosen = (name) => (needsCookies() && document.cookie.match(`ringbook-${name}=(\\w+)`)?.[1]) || "";

/**
 * @param {"units" | "scheme"} name
 * @param {string} value
 */
export function choose(name, value) {
  if (needsCookies()) document.cookie = `ringbook-${name}=${value}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
}
