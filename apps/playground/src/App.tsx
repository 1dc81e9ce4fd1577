import { ExamplePicker } from './inputs/ExamplePicker.tsx';
import { Inputs } from './inputs/Inputs.tsx';
import { PrivacyControls } from './inputs/PrivacyControls.tsx';
import { link } from './state/request.ts';
import { CopyButton } from './ui/CopyButton.tsx';
import { ThemeButton } from './ui/ThemeButton.tsx';
import { Views } from './Views.tsx';

export function App() {
  return (
    <>
      <header>
        <h1>
          <img src="icon.svg" alt="" width="26" height="26" />
          hushql <span>playground</span>
        </h1>
        <p class="muted">Ordinary SQL in, differentially private SQL out. Everything runs in your browser.</p>
        <CopyButton label="Copy link" text={link} />
        <ThemeButton />
      </header>
      <main>
        <div class="controls">
          <ExamplePicker />
          <Inputs />
          <PrivacyControls />
        </div>
        <Views />
      </main>
    </>
  );
}
