import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/index.css';
import { render } from 'preact';
import { App } from './App.tsx';
import { followAnalysis, runQuery } from './answer/job.ts';
import { acceptDrops } from './data/drop.ts';
import { followSamples } from './guarantee/job.ts';
import { followRequest } from './state/analysis.ts';
import { view } from './state/panes.ts';
import { followAddress } from './state/request.ts';

followAddress();
followRequest();
followAnalysis();
followSamples();
acceptDrops();

addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  view.value = 'answer';
  runQuery();
});

render(<App />, document.getElementById('app') ?? document.body);
