import { signal } from '@preact/signals';

type Theme = 'light' | 'dark';

const SETTINGS_KEY = 'tinsmith.settings';
const SETTINGS_VERSION = 1;

export const openDialog = signal<'export' | 'system' | 'keys' | 'recent' | 'command' | null>(null);

/** Without the recipe, the views have its room. */
export const showsRecipe = signal(true);

export function closeDialog(): void {
  openDialog.value = null;
}

/** A browser may refuse storage, and another version's settings are not understood. */
function chosenTheme(): Theme | undefined {
  try {
    const { version, theme } = JSON.parse(localStorage.getItem(SETTINGS_KEY) ?? '{}') as Record<
      string,
      unknown
    >;
    return version === SETTINGS_VERSION && (theme === 'light' || theme === 'dark') ? theme : undefined;
  } catch {
    return undefined;
  }
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const startTheme = (): Theme => chosenTheme() ?? (prefersDark.matches ? 'dark' : 'light');

/** Follows the system until the user chooses. */
export const theme = signal(startTheme());
theme.subscribe((name) => (document.documentElement.dataset.theme = name));
prefersDark.addEventListener('change', () => (theme.value = startTheme()));

export function toggleTheme(): void {
  theme.value = theme.value === 'dark' ? 'light' : 'dark';
  try {
    localStorage.setItem(SETTINGS_KEY, JSON.stringify({ version: SETTINGS_VERSION, theme: theme.value }));
  } catch {
    // The choice then lasts as long as the page.
  }
}
