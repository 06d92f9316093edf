// Draws packaging/icon.png from resources/icon.svg. electron-builder makes each system's icons from it.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../../e2e/chromium.ts';

const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 64px">${readFileSync('resources/icon.svg', 'utf8')}`);
await page.screenshot({ path: 'packaging/icon.png', omitBackground: true });
await browser.close();
