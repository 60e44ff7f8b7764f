// The browser's storage, which may be full or forbidden. Two copies of the site on one host do not share it.

/** @param {string} name */
const key = (name) => `commongraph ${new URL(".", location.href).pathname} ${name}`;

/** @param {string} name */
export function load(name) {
  try {
    return localStorage.getItem(key(name));
  } catch {
    return null;
  }
}

/**
 * False if it could not be kept; the old value is gone either way.
 * @param {string} name
 * @param {string | null} value
 */
export function store(name, value) {
  try {
    localStorage.removeItem(key(name));
    if (value !== null) localStorage.setItem(key(name), value);
    return true;
  } catch {
    return false;
  }
}
