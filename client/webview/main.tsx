import { render } from 'preact';
import './theme.css';
import { App } from './app';

// A browser's host draws around the page, and leaves it a place.
render(<App />, document.getElementById('page') ?? document.body);
