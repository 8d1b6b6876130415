// What a tab remembers over a reload. A browser may refuse storage to an embedded page.

export function recall(name) {
  try {
    return sessionStorage.getItem(`gearwise.${name}`);
  } catch {
    return null;
  }
}

export function remember(name, value) {
  try {
    if (value === null) sessionStorage.removeItem(`gearwise.${name}`);
    else sessionStorage.setItem(`gearwise.${name}`, value);
  } catch {
    // The page works without it.
  }
}
