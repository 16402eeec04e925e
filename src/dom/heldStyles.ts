/** Inline styles that hold for a while. */
export interface HeldStyles {
  /** Sets the property to `none`. */
  add(element: Element): void;
  /** Gives each element back what it had. */
  restore(): void;
}

export function turnOffForNow(property: string): HeldStyles {
  const earlier = new Map<HTMLElement, string>();
  return {
    add(element) {
      const { style } = element as HTMLElement;
      if (earlier.has(element as HTMLElement)) return;
      earlier.set(element as HTMLElement, style.getPropertyValue(property));
      style.setProperty(property, 'none');
    },
    restore() {
      for (const [element, value] of earlier) {
        element.style.setProperty(property, value);
        if (!element.getAttribute('style')) element.removeAttribute('style');
      }
      earlier.clear();
    },
  };
}
