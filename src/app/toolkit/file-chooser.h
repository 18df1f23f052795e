/* Asks the desktop for a file. */
#pragma once

#include <gtk/gtk.h>

/* Only the title is required. */
typedef struct {
  const char *title, *accept_label;
  const char *name; /* of a file to write; without it, the user chooses one to read */
  GFile *folder;
  GListModel *filters; /* GtkFileFilter */
} MoatsFileRequest;

/* A window has one chooser at a time. A new request, or closing the window, cancels it. */
void moats_choose_file(GtkWindow *window, const MoatsFileRequest *request,
                       GAsyncReadyCallback callback, gpointer data);

/* Returns NULL if nothing was chosen. */
GFile *moats_choose_file_finish(GAsyncResult *result);
