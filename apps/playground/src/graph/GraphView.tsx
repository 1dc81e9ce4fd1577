import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';
import { compiler } from '../compiler/client.ts';
import type { Analysis } from '../compiler/messages.ts';
import { Choice } from '../ui/Choice.tsx';
import { useAsync } from '../ui/use-async.ts';
import { Canvas } from './Canvas.tsx';
import { cardsOf, STEPS, type Step } from './cards.ts';
import { Edges } from './Edges.tsx';
import { NodeCard } from './NodeCard.tsx';
import { NodeDetails } from './NodeDetails.tsx';
import { CAPTIONS, MEANINGS } from './words.ts';

const MAX_NODES = 500;

const chosen = signal<Step>('Ranges');

async function draw(analysis: Analysis, step: Step) {
  const cards = cardsOf(analysis, step);
  const boxes = cards.map(({ id, inputs, width, height }) => ({ id, inputs, width, height }));
  return { analysis, step, cards, layout: boxes.length > MAX_NODES ? undefined : await compiler('layOut', boxes) };
}

export function GraphView({ analysis }: { readonly analysis: Analysis }) {
  const step = chosen.value;
  const [selectedId, select] = useState<string>();
  const drawing = useAsync(() => draw(analysis, step), [analysis, step]);
  const layout = drawing?.layout;
  const selected = drawing?.cards.find(({ id }) => id === selectedId);
  const properties = new Set(drawing?.cards.flatMap(({ property }) => property ?? []));

  function goTo(next: Step) {
    // The rewritten graph has other nodes under the same ids.
    if (next === 'Rewritten' || step === 'Rewritten') select(undefined);
    chosen.value = next;
  }

  return (
    <div class="view" aria-busy={drawing?.analysis !== analysis || drawing.step !== step}>
      <div class="toolbar">
        <Choice label="Step" options={STEPS} selected={step} onSelect={goTo} />
      </div>
      {drawing && !layout && <p class="empty">This graph has {drawing.cards.length} nodes, too many to draw here.</p>}
      {drawing && layout && (
        <Canvas key={drawing.step === 'Rewritten'} layout={layout} caption={CAPTIONS[drawing.step]}>
          <Edges layout={layout} />
          {drawing.cards.map((card, i) => (
            <NodeCard
              key={card.id}
              card={card}
              corner={layout.corners[i] ?? { x: 0, y: 0 }}
              selected={card === selected}
              onSelect={() => select(card === selected ? undefined : card.id)}
            />
          ))}
        </Canvas>
      )}
      {selected && <NodeDetails node={selected.node} onClose={() => select(undefined)} />}
      <p class="legend">
        {[...properties].map((property) => (
          <span key={property}>
            <span class="badge" data-property={property}>
              {property}
            </span>
            {MEANINGS[property]}
          </span>
        ))}
        {properties.size === 0 && <span>Pick a node to read why a rule was eliminated.</span>}
      </p>
    </div>
  );
}
