// usage: [CHROMIUM=PATH] node scripts/render-icon.mjs
// Renders media/icon.svg as media/icon.png, because the Marketplace does not accept SVG.
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const media = path.resolve(import.meta.dirname, '../media');
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
await page.setContent(`<body style="margin: 0">${fs.readFileSync(path.join(media, 'icon.svg'), 'utf8')}</body>`);
await page.screenshot({ path: path.join(media, 'icon.png'), omitBackground: true });
await browser.close();
