/** Keeps a value in the browser. IndexedDB, because a site's files can outgrow localStorage. */

const database = new Promise<IDBDatabase>((resolve, reject) => {
  const request = indexedDB.open("fieldbound", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("drafts");
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

export async function recall<T>(key: string): Promise<T | undefined> {
  const request = (await database).transaction("drafts").objectStore("drafts").get(key);
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function keep(key: string, value: unknown): Promise<void> {
  const transaction = (await database).transaction("drafts", "readwrite");
  transaction.objectStore("drafts").put(value, key);

  // Committed at once, or a reload in the same instant would abort it.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
  });
}
