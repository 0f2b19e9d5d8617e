import { render } from 'preact';
import '../../app/theme.css';
import { App } from '../../app/app';

// In a browser, the host renders its own navigation bar and provides `#page` for the app.
render(<App />, document.getElementById('page') ?? document.body);
