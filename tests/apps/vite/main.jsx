import { createRoot } from 'react-dom/client';
// The check copies the README's first example here.
import { App } from './Example.tsx';

createRoot(document.getElementById('app')).render(<App />);
