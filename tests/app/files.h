/* What the tests of opening, saving, reloading and recovery share. */
#pragma once

#include "app/harness.h"

#define PATH_STP "SECTION Graph\nNodes 3\nA 1 2 4\nA 2 3 5\nEND\nSECTION Terminals\nT 1\nT 3\nEND\n"

/* This is the same path as JSON, with the first cost as given. */
#define PATH_JSON(cost)                                                                            \
  "{\"directed\": true, \"colour\": \"teal\", \"graph\": {\"root\": \"r\"},"                       \
  " \"nodes\": [{\"id\": \"r\"}, {\"id\": \"s\"}, {\"id\": \"t\", \"terminal\": true}],"           \
  " \"edges\": [{\"source\": \"r\", \"target\": \"s\", \"cost\": " cost "},"                       \
  " {\"source\": \"s\", \"target\": \"t\", \"cost\": 5}]}"

/* Waits for a dialog that shows `text`, presses a button, and waits for it to go. */
void answer(MoatsWindow *window, const char *text, const char *button);

void give_path(GtkWindow *chooser, const char *path);

/* Waits for the file chooser, and gives it a path. */
void choose(MoatsWindow *window, const char *path);

/* In the export dialog, picks the button with the id `kind` and starts the export. */
void export_to(GtkWindow *dialog, const char *kind, const char *path);

/* Makes an edit by adding a bookmark to the tour. */
void add_bookmark(MoatsWindow *window);

gboolean file_has(const char *path, const char *part);

/* Returns how many windows, open or crashed, have unsaved work on disk. */
guint count_autosaves(void);

/* Throws away any unsaved work, and closes. */
void abandon(MoatsWindow *window);
