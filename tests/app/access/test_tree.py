"""Uses Moats as the user of a screen reader would: by keyboard, and through AT-SPI.

Usage: build-aux/with-display 1400x900 dbus-run-session /usr/bin/python3 test_tree.py MOATS
"""

import os
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from typing import TypeVar

# The warnings of the accessibility bus and its client are not ours. Those of Moats stay fatal.
MOATS_ENV = {name: value for name, value in os.environ.items() if name != "GTK_A11Y"}
os.environ.pop("G_DEBUG", None)

import pyatspi  # noqa: E402
from gi.repository import Atspi, GLib  # noqa: E402

PATIENCE = 40
MAIN_TITLE = "The bad example, k = 6 – Moats"
CONTROLS = {
    "check box", "check menu item", "combo box", "dialog", "entry", "frame", "link", "list",
    "list item", "menu item", "progress bar", "push button", "radio button", "radio menu item",
    "slider", "spin button", "table cell", "text", "toggle button",
}
DIALOGS = {"alert", "dialog", "frame", "window"}
# Where it has no name, GTK gives the widget's type. A mnemonic's underscore would be spoken.
NO_NAME = re.compile(r"\s*$|(Gtk|Adw|Moats)[A-Z]|.*_")

Node = Atspi.Accessible
T = TypeVar("T")


def wait_for(what: str, look: Callable[[], T | None]) -> T:
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            if found := look():
                return found
        except GLib.Error:
            pass  # A widget went away while it was being read.
        time.sleep(0.03)
    raise AssertionError(f"gave up waiting for {what}")


def walk(root: Node) -> Iterator[Node]:
    """Asks for as little as it can, since each question is a round trip on the bus."""
    stack = [root]
    while stack:
        node = stack.pop()
        yield node
        children = [node.getChildAtIndex(i) for i in range(node.childCount)]
        stack.extend(child for child in reversed(children) if child is not None)


def find(root: Node, name: str) -> Node:
    """Waits for a node whose name begins so."""
    return wait_for(name, lambda: next((n for n in walk(root) if n.name.startswith(name)), None))


def hear(node: Node, words: str) -> None:
    wait_for(f"“{words}” from {node.name}", lambda: words in node.description)


def read(label: Node) -> str:
    text = label.queryText()
    return text.getText(0, text.characterCount)


def letters(text: str) -> str:
    """A label has typographic spaces that a description lacks."""
    return re.sub(r"\W", "", text)


def press(keys: str) -> None:
    subprocess.run(["xdotool", "key", *keys.split()], check=True)


def is_control(node: Node) -> bool:
    role = node.getRoleName()
    if role == "image":
        return node.name != "GtkImage"  # an icon, inside or beside what has the name
    return role in CONTROLS or role != "label" and node.getState().contains(pyatspi.STATE_FOCUSABLE)


def describe_controls(root: Node) -> list[tuple[str, str]]:
    """Each node's name, and if it is a control with no proper one, where it is."""
    return [
        (node.name, f"{node.getRoleName()} in “{node.parent.name}”"
         if NO_NAME.match(node.name) and is_control(node) else "")
        for node in walk(root)
    ]


def check_names(root: Node, excused: tuple[str, ...] = ()) -> None:
    nodes = wait_for("the tree", lambda: describe_controls(root))
    assert len(nodes) > 1, f"nothing in “{root.name}”"
    unnamed = [f"“{name}”, a {place}" for name, place in nodes
               if place and not place.startswith(excused)]
    assert not unnamed, f"no proper name: {'; '.join(unnamed)}"


def list_windows() -> list[Node]:
    return [window for app in pyatspi.Registry.getDesktop(0) if app for window in app if window]


def try_to_focus(title: str) -> bool:
    """Fails when any window goes away under xdotool's search, which is then worth another try."""
    search = ["search", "--onlyvisible", "--name", f"^{title}$"]
    command = ["xdotool", *search, "windowfocus", "--sync"]
    return subprocess.run(command, capture_output=True, timeout=PATIENCE).returncode == 0


def enter(title: str) -> Node:
    """Waits for a window, and gives it the keyboard as a window manager would."""
    wait_for(f"the keyboard in {title}", lambda: try_to_focus(title))
    return wait_for(title, lambda: next((w for w in list_windows() if w.name == title), None))


def check_window(title: str, closing_keys: str = "Escape") -> None:
    check_names(enter(title))
    press(closing_keys)
    wait_for(f"{title} to close", lambda: len(list_windows()) == 1)
    enter(MAIN_TITLE)


def find_dialog(title: str) -> Node | None:
    """A dialog is a window of its own or, from libadwaita 1.5 on, a part of the main one."""
    return next((node for window in list_windows() for node in walk(window)
                 if node.name.startswith(title) and node.getRoleName() in DIALOGS), None)


def check_dialog(title: str) -> None:
    dialog = wait_for(title, lambda: find_dialog(title))
    if dialog.parent.getRoleName() == "application":
        check_names(enter(dialog.name))
    else:
        # libadwaita's frame and scroller take the focus, in a role that GTK does not let be named.
        check_names(dialog, excused=("panel", "scroll pane"))
    press("Escape")
    wait_for(f"{title} to close", lambda: find_dialog(title) is None)
    enter(MAIN_TITLE)


def test_run(window: Node) -> None:
    picture, timeline = find(window, "Picture of the run"), find(window, "Timeline")
    narration = find(window, "The root r")
    press("Right")
    hear(timeline, "iteration 1 of 26")
    hear(picture, "is bought")
    wait_for("narration", lambda: letters(read(narration)) == letters(picture.description))
    hear(find(window, "Sets of the dual"), "Eight sets")
    hear(find(window, "Close-up"), "killer")
    press("End")
    hear(find(window, "Legend"), "2.33")


def test_inspector(window: Node) -> None:
    press("Home ctrl+f w")
    search = find(window, "Name of a vertex")
    hear(search, "w1")
    check_names(search.parent)
    press("Return")
    check_names(find(window, "Close the inspector").parent.parent)
    press("Escape")


def test_question(window: Node) -> None:
    press("q")
    hear(find(window, "Picture of the run"), "?")
    check_names(find(window, "Ask the class").parent.parent)
    press("q")


def test_other_views(window: Node) -> None:
    press("End ctrl+2")
    hear(find(window, "Picture of the standard run"), "tree")
    press("Home ctrl+3")
    hear(find(window, "Picture of the proof"), "Count only arcs")
    check_names(find(window, "Counts against their bounds").parent.parent)
    press("Right " * 9)
    check_names(find(window, "Scale of the lower bound").parent)
    press("ctrl+4 n")
    find(window, "Terminal")
    check_names(window)  # with all four views in it by now
    press("ctrl+z ctrl+1")
    enter(MAIN_TITLE)


def test_dialogs(window: Node) -> None:
    for keys, title in [
        ("ctrl+e", "Export"),
        ("ctrl+b", "Bookmark This Step"),
        ("ctrl+question", "Keyboard Shortcuts"),
    ]:
        press(keys)
        check_dialog(title)
    press("F10")
    about = find(window, "About Moats")
    check_names(about.parent.parent.parent)
    about.queryAction().doAction(0)
    check_dialog("About")


def test_gallery_and_reduction(window: Node) -> None:
    press("ctrl+g")
    check_names(enter("Examples"))
    press("End Left Return")
    check_window("The Reduction – Moats", "ctrl+w")


def main() -> None:
    tests = [test_run, test_inspector, test_question, test_other_views, test_dialogs,
             test_gallery_and_reduction]
    env = MOATS_ENV | {"ASAN_OPTIONS": "detect_leaks=0"}
    with subprocess.Popen([sys.argv[1]], env=env) as moats:
        try:
            window = enter(MAIN_TITLE)
            for test in tests:
                test(window)
                print("passed", test.__name__, flush=True)
            assert moats.poll() is None, "Moats has ended"
        finally:
            moats.terminate()


if __name__ == "__main__":
    main()
