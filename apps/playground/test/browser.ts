import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installDebian } from '@hushql/engines';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, expect } from 'vitest';

const CHROMIUM = '/usr/bin/chromium';
const CLI = fileURLToPath(new URL('../../cli/bin/hushql.js', import.meta.url));
const PATIENCE_MS = 90_000;

/** Serves the built page with `hushql playground`. A test fails on any console error, or any request elsewhere. */
export async function startPlayground() {
  if (!existsSync(CHROMIUM)) installDebian('chromium');
  const server = spawn(process.execPath, [CLI, 'playground', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  afterAll(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('`hushql playground` did not start; its error is above');
  const url = new URL(String(line).trim());
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  afterAll(() => browser.close());

  const faults = [];
  const requests = [];
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  async function open(options = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    context.on('request', (request) => {
      const { origin, search } = new URL(request.url());
      requests.push(request.url());
      if (origin !== url.origin || search || request.method() !== 'GET') faults.push(`request: ${request.url()}`);
    });
    return driver(await context.newPage());
  }

  return { url: url.href, open, requests };
}

/** What a visitor does, by what they see. Each action waits until the page has caught up. */
function driver(page) {
  const settle = async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.waitForFunction(() => document.querySelector('main') && !document.querySelector('[aria-busy=true]'));
  };
  const settled =
    (action) =>
    async (...args) => {
      await action(...args);
      await settle();
    };
  const box = (name) => page.getByRole('textbox', { name, exact: true });
  const type = async (name, text) => {
    await box(name).focus();
    await page.keyboard.press('Control+a');
    await page.keyboard.insertText(text);
  };
  return {
    page,
    settle,
    box,
    type,
    write: settled(type),
    tab: settled((name) => page.getByRole('tab', { name }).click()),
    press: settled((name) => page.getByRole('button', { name }).click()),
    pick: settled((name) => page.getByRole('radio', { name, exact: true }).check()),
    example: settled((index) => page.getByRole('combobox', { name: 'Example' }).selectOption(String(index))),
    results: page.getByRole('region', { name: 'Results' }),
    alert: () => page.getByRole('alert').first().innerText(),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    /** The cells of the table with this name. */
    rows: (name) =>
      page
        .getByRole('region', { name, exact: true })
        .locator('tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    /** Drops files on the query editor, or on whatever has taken its place. */
    async drop(files) {
      const dataTransfer = await page.evaluateHandle((files) => {
        const transfer = new DataTransfer();
        for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
        return transfer;
      }, files);
      await page.locator('.cm-content').first().dispatchEvent('drop', { dataTransfer });
      await page.getByText('Drop a CSV file here').waitFor();
      await settle();
    },
  };
}

/** The first number in a cell such as `1,483 ± 4`. */
export const numberOf = (cell) => Number.parseFloat(cell.replaceAll(',', ''));
