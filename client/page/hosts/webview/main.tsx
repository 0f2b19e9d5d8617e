import { render } from 'preact';
import '../../app/theme.css';
import { App } from '../../app/app';

// A browser's host draws around the page, and leaves it a place.
render(<App />, document.getElementById('page') ?? document.body);
