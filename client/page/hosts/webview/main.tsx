import { render } from 'preact';
import '../../app/theme.css';
import { App } from '../../app/app';
import { TrialPage } from '../../trial/trial-page';

// In a browser, the host renders its own navigation bar and provides `#page` for the app.
render(
  document.body.dataset.page === 'trial' ? <TrialPage /> : <App />,
  document.getElementById('page') ?? document.body,
);
