import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Layout } from '../compiler/layout.ts';
import { Scroller } from '../ui/Scroller.tsx';

const ZOOM = { least: 0.05, readable: 0.78, most: 1.5, step: 1.25 };

interface Props {
  readonly layout: Layout;
  readonly caption: string;
  readonly children: ComponentChildren;
}

/** A drawing that scrolls and zooms. It starts fitted to its frame, unless that would be too small to read. */
export function Canvas({ layout, caption, children }: Props) {
  const frame = useRef<HTMLElement>(null);
  const [room, setRoom] = useState({ width: layout.width, height: layout.height });
  const [chosen, setChosen] = useState<number>();
  const fitted = Math.min(room.width / layout.width, room.height / layout.height);
  const zoom = chosen ?? Math.max(ZOOM.readable, Math.min(1, fitted));
  const zoomTo = (next: number) => setChosen(Math.max(ZOOM.least, Math.min(ZOOM.most, next)));

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  // A wide graph's top left corner is often empty, so the view starts at its topmost node.
  useLayoutEffect(() => {
    const top = layout.corners.reduce((best, corner) => (corner.y < best.y ? corner : best));
    if (frame.current?.scrollTop === 0) frame.current.scrollLeft = top.x * zoom - room.width / 8;
  }, [layout, zoom]);

  const sized = (scale: number) => ({ width: `${layout.width * scale}px`, height: `${layout.height * scale}px` });
  return (
    <>
      <div class="canvas-bar">
        <p class="muted">{caption}</p>
        <div class="zoom">
          <button type="button" aria-label="Zoom out" onClick={() => zoomTo(zoom / ZOOM.step)}>
            −
          </button>
          <button type="button" onClick={() => zoomTo(fitted)}>
            Fit
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => zoomTo(zoom * ZOOM.step)}>
            +
          </button>
        </div>
      </div>
      <div class="canvas">
        <Scroller label="Graph" class="canvas-frame" element={frame}>
          <div class="canvas-room" style={sized(zoom)}>
            <div class="canvas-drawing" style={{ ...sized(1), transform: `scale(${zoom})` }}>
              {children}
            </div>
          </div>
        </Scroller>
      </div>
    </>
  );
}
