import type { Point } from '../compiler/layout.ts';
import type { Card } from './cards.ts';

interface Props {
  readonly card: Card;
  readonly corner: Point;
  readonly selected: boolean;
  readonly onSelect: () => void;
}

export function NodeCard({ card: { node, property, lines, width, height }, corner, selected, onSelect }: Props) {
  const style = { left: `${corner.x}px`, top: `${corner.y}px`, width: `${width}px`, height: `${height}px` };
  return (
    <button
      type="button"
      class="node"
      data-property={property}
      style={style}
      aria-pressed={selected}
      onClick={onSelect}
    >
      <span class="node-head">
        <b>{node.kind}</b>
        <span class="node-label">{node.label}</span>
        <span class="node-property">{property}</span>
      </span>
      <span class="node-description">{node.description}</span>
      {lines.map(({ name, text, state }) => (
        <span class="node-line" data-state={state}>
          <span>{name}</span>
          <span>{text}</span>
          {(state === 'eliminated' || state === 'selected') && <span class="unseen">{state}</span>}
        </span>
      ))}
    </button>
  );
}
