const STORAGE_NAME = 'polarpac.apiKey';

/** The key lives as long as the tab. Dispatches "refused" when the service answers 401. */
export const apiKey = Object.assign(new EventTarget(), {
  get: () => sessionStorage.getItem(STORAGE_NAME) ?? '',
  set: (key) => sessionStorage.setItem(STORAGE_NAME, key),
});
