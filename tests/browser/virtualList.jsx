// A long list on the real virtualizer: rows of 20 px, in a view of 200 px.
import { useVirtualizer } from '@tanstack/react-virtual';
import { useState } from 'react';
import { Box } from './kit.jsx';

/** `children` gets the list, and a handler for `onReveal`. With `reuses`, its elements take other indexes. */
export function VirtualList({
  count,
  row,
  keyOf = (index) => index,
  reuses,
  children,
  ...listProps
}) {
  const [scroller, setScroller] = useState(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => 20,
    overscan: 2,
  });
  const list = (
    <Box
      id="list"
      role="listbox"
      ref={setScroller}
      at={[100, 100, 300, 200]}
      style={{ overflow: 'auto' }}
      {...listProps}
    >
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }, at) => (
          <div
            key={reuses ? at : keyOf(index)}
            data-index={index}
            style={{ position: 'absolute', top: start, height: 20, width: '100%' }}
          >
            {row(index)}
          </div>
        ))}
      </div>
    </Box>
  );
  return children(list, ({ index }) => virtualizer.scrollToIndex(index));
}
