# Orca runs this file as it starts. It changes nothing in what Orca says or does.
import json
import sys
from gi.repository import GLib
from orca import debug, orca_state

# The log that Orca opens for --debug-file is buffered, so a test could not wait on it.
debug.debugFile = open('orca.log', 'a', buffering=1, encoding='utf-8')
debug.debugLevel = debug.LEVEL_INFO


def place():
    try:
        return orca_state.locusOfFocus.name
    except Exception:
        # It has no place yet, or that has left the page.
        return None


def answer(*_):
    number = sys.stdin.readline().strip()
    in_focus_mode = getattr(orca_state.activeScript, 'inFocusMode', lambda: False)()
    state = {'place': place(), 'mode': 'focus' if in_focus_mode else 'browse'}
    debug.debugFile.write(f'IDLE {number} {json.dumps(state)}\n')
    return bool(number)


# Orca works through its events at a higher priority, so a line is answered once it has none left.
GLib.io_add_watch(sys.stdin, GLib.PRIORITY_LOW, GLib.IO_IN, answer)
