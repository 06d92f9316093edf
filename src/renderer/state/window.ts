import { signal } from '@preact/signals';

type Theme = 'light' | 'dark';

export const openDialog = signal<'export' | 'system' | 'keys' | null>(null);

export function closeDialog(): void {
  openDialog.value = null;
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const startTheme = (): Theme =>
  (localStorage.getItem('theme') as Theme | null) ?? (prefersDark.matches ? 'dark' : 'light');

/** Follows the system until the user chooses. */
export const theme = signal(startTheme());
theme.subscribe((name) => (document.documentElement.dataset.theme = name));
prefersDark.addEventListener('change', () => (theme.value = startTheme()));

export function toggleTheme(): void {
  theme.value = theme.value === 'dark' ? 'light' : 'dark';
  localStorage.setItem('theme', theme.value);
}
