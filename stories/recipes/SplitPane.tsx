import { useId, useRef, useState, type ReactNode } from 'react';
import { Drag, Keyboard, type DragGestureEvent } from 'react-responders';
import './SplitPane.css';

interface SplitPaneProps {
  /** The name of the first pane. */
  label: string;
  /** With `'y'`, the panes stand one above the other. */
  axis?: 'x' | 'y';
  /** The first pane's sizes, as percentages. */
  initial?: number;
  min?: number;
  max?: number;
  children: [ReactNode, ReactNode];
}

/**
 * Drag gives the arrow keys too, each as a whole drag. Home and End go to the limits, and Enter or a double click
 * collapses the first pane. Of the keys of the W3C's window splitter, it leaves out the optional F6.
 */
export function SplitPane(props: SplitPaneProps) {
  const { label, axis = 'x', initial = 40, min = 20, max = 80, children } = props;
  const id = useId();
  const [layout, setLayout] = useState({ size: initial, isCollapsed: false });
  const beforeDrag = useRef(layout);
  const shown = layout.isCollapsed ? 0 : layout.size;
  const resize = (size: number) =>
    setLayout({ size: Math.min(max, Math.max(min, size)), isCollapsed: false });
  const toggle = () => setLayout({ ...layout, isCollapsed: !layout.isCollapsed });

  function follow({ target, diffX, diffY }: DragGestureEvent) {
    const { width, height } = target.parentElement!.getBoundingClientRect();
    const sign = getComputedStyle(target).direction === 'rtl' ? -1 : 1;
    const moved = 100 * (axis === 'x' ? (sign * diffX) / width : diffY / height);
    const { size, isCollapsed } = beforeDrag.current;
    if (isCollapsed && moved <= 0) setLayout(beforeDrag.current);
    else resize((isCollapsed ? 0 : size) + moved);
  }

  return (
    <div className="split-pane" data-axis={axis}>
      <div id={id} hidden={layout.isCollapsed} style={{ flex: `0 0 ${shown}%` }}>
        {children[0]}
      </div>
      <Keyboard shortcuts={{ Home: () => resize(min), End: () => resize(max), Enter: toggle }}>
        <Drag
          axis={axis}
          keyboardStep={20}
          onDragStart={() => (beforeDrag.current = layout)}
          onDragMove={follow}
          onDragEnd={({ canceled }) => canceled && setLayout(beforeDrag.current)}
        >
          <div
            role="separator"
            tabIndex={0}
            aria-label={label}
            aria-controls={id}
            aria-orientation={axis === 'x' ? 'vertical' : 'horizontal'}
            aria-valuenow={Math.round(shown)}
            aria-valuemin={0}
            aria-valuemax={max}
            onDoubleClick={toggle}
          />
        </Drag>
      </Keyboard>
      <div>{children[1]}</div>
    </div>
  );
}
