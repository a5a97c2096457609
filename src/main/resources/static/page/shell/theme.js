const STORAGE_NAME = 'polarpac.theme';

/** Follows the system's light or dark setting until the button is pressed. */
export function themeSwitch(button) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (localStorage.getItem(STORAGE_NAME) ?? (system.matches ? 'dark' : 'light')) === 'dark';
  const apply = () => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    button.textContent = isDark() ? 'Light' : 'Dark';
    button.ariaLabel = `${button.textContent} theme`;
  };
  button.addEventListener('click', () => {
    localStorage.setItem(STORAGE_NAME, isDark() ? 'light' : 'dark');
    apply();
  });
  system.addEventListener('change', apply);
  apply();
}
