import { start } from './kit.jsx';

import.meta.glob('./cases/*.jsx', { eager: true });
start();
