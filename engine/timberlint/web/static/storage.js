// The browser's storage. What it will not take is held in memory, and offered again at each save.

const unsaved = new Map();
let trouble = "";
export const storageChanges = new EventTarget();

// "full", "blocked", or "" if everything is kept.
export const storageTrouble = () => trouble;

// Where storage is blocked, even to name it throws.
export function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

const stored = key => attempt(() => localStorage.getItem(key));
export const read = key => (unsaved.has(key) ? unsaved.get(key) : stored(key));
export const storedKeys = () => [...new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...unsaved.keys()])];

export function remove(key) {
  unsaved.delete(key);
  attempt(() => localStorage.removeItem(key));
}

// It reaches the browser at the next flush.
export const write = (key, text) => unsaved.set(key, text);

function refusalOf(key) {
  // Making room for an entry may have shortened and saved that very one.
  if (!unsaved.has(key)) return "";
  try {
    localStorage.setItem(key, unsaved.get(key));
    unsaved.delete(key);
    return "";
  } catch (error) {
    return error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

// `makeRoom` is told how many more characters are wanted, and says whether it has freed any.
export function flush(makeRoom = () => false) {
  let worst = "";
  for (const key of unsaved.keys()) {
    let refusal = refusalOf(key);
    while (refusal === "full" && makeRoom(unsaved.get(key).length - (stored(key)?.length ?? 0))) refusal = refusalOf(key);
    worst ||= refusal;
  }
  if (worst === trouble) return;
  trouble = worst;
  storageChanges.dispatchEvent(new Event("trouble"));
}

// Shortens an entry at once, so that its room is free.
export function shrink(key, text) {
  write(key, text);
  refusalOf(key);
}

// Puts several entries in the place of one. If they do not all fit, the browser is left with the one.
export function exchange(key, entries) {
  const original = stored(key);
  remove(key);
  for (const entry of entries) write(...entry);
  if (entries.every(([each]) => !refusalOf(each))) return;
  for (const [each, text] of entries) {
    remove(each);
    write(each, text);
  }
  attempt(() => localStorage.setItem(key, original));
}
