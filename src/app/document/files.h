/* Opens, saves, reloads and recovers a document, and asks before unsaved work would be lost. It has
 * no widgets: what it must ask goes through the document's messenger. */
#pragma once

#include "app/document/document.h"

/* A pending action is what will happen once unsaved work has been saved or given up. */
typedef void (*MoatsPendingFunc)(gpointer target, gpointer data);
typedef struct {
  MoatsPendingFunc run;
  gpointer target, data;
  GDestroyNotify free_data;
} MoatsPendingAction;

#define MOATS_TYPE_FILES (moats_files_get_type())
G_DECLARE_FINAL_TYPE(MoatsFiles, moats_files, MOATS, FILES, GObject)

/* Opens `file`, or the bad example if that is NULL or cannot be read. Freeing the object stops the
 * document's work and leaves any unsaved work in the autosave store. */
MoatsFiles *moats_files_new(MoatsDocument *document, GFile *file);

/* Returns whether nothing is unsaved or still being saved. */
gboolean moats_files_is_safe(MoatsFiles *self);

/* The action replaces any that was pending, and is dropped if the user cancels. */
void moats_files_when_safe(MoatsFiles *self, MoatsPendingAction action);

/* Each of these first asks about unsaved work, as moats_files_when_safe() does. */
void moats_files_open(MoatsFiles *self, GFile *file);
void moats_files_open_instance(MoatsFiles *self, const MoatsInstance *instance);
void moats_files_choose_and_open(MoatsFiles *self);

/* With `choose_file`, this is Save As. */
void moats_files_save(MoatsFiles *self, gboolean choose_file);
gboolean moats_files_is_saving(MoatsFiles *self);

/* Looks for work that a crash left behind, and asks what to do with it. */
void moats_files_offer_recovery(MoatsFiles *self);

/* Gives up the unsaved work for good, so that it will not be offered for recovery. */
void moats_files_discard_work(MoatsFiles *self);
