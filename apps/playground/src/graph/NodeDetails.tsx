import { showRange } from 'hushql';
import { Prose } from '../ui/Prose.tsx';
import { Scroller } from '../ui/Scroller.tsx';
import { type Card, signatureOf } from './cards.ts';

const STATUS = { set: 'possible, but another was preferred', eliminated: 'eliminated', selected: 'selected' };

/** All of a node, which its card has to cut short. */
export function NodeDetails({ node, onClose }: { readonly node: Card['node']; readonly onClose: () => void }) {
  return (
    <Scroller label="Details of the node" class="details">
      <div class="toolbar">
        <h3>
          {node.kind} <small>{node.label}</small>
        </h3>
        <button type="button" class="link" onClick={onClose}>
          Close
        </button>
      </div>
      <p class="mono">{node.description}</p>
      <dl>
        {node.columns.map((column) => (
          <>
            <dt>{column.name}</dt>
            <dd>
              {column.type}: {showRange(column)}
            </dd>
          </>
        ))}
      </dl>
      {node.partOf && <p class="muted">It is rewritten together with a later node, by {node.rule}.</p>}
      <dl>
        {node.candidates?.map((candidate) => (
          <>
            <dt>{candidate.rule}</dt>
            <dd>
              {signatureOf(candidate)}: {STATUS[candidate.status]}.{' '}
              {candidate.reason && <Prose text={candidate.reason} />}
            </dd>
          </>
        ))}
      </dl>
    </Scroller>
  );
}
