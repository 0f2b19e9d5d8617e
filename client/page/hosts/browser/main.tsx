import { render } from 'preact';
import { BrowserHost } from './browser-host';
import { RunBar } from './run-bar';
import { RunList } from './run-list';
import './colours.css';
import './browser.css';

const run = new URLSearchParams(location.search).get('run');
const frame = document.getElementById('host') ?? document.body;

if (run === null) {
  render(<RunList />, frame);
} else {
  render(<RunBar />, frame);
  // The page's bundle runs next, and gets its host from `acquireVsCodeApi`, as it does in VS Code.
  const host = new BrowserHost(run);
  Object.assign(window, { acquireVsCodeApi: () => host });
}
