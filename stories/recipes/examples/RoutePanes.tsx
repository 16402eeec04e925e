import { SplitPane } from '../SplitPane';
import '../../support/layout.css';

export function RoutePanes() {
  return (
    <div className="surface" style={{ width: 'min(100%, 640px)', height: 280 }}>
      <SplitPane label="Stops">
        <p className="card">Harbour, lighthouse, old mine.</p>
        <SplitPane label="Route" axis="y">
          <p className="card">Follow the cliff north.</p>
          <p className="card quiet">Drag a line, or use the arrows, Home, End and Enter on it.</p>
        </SplitPane>
      </SplitPane>
    </div>
  );
}
