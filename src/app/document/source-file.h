/* The file that an instance belongs to: how to read it, and what it held when Moats last read or
 * wrote it. It is reference-counted and immutable, so any thread may use it. */
#pragma once

#include "formats/load.h"

typedef struct {
  GFile *file;
  char *name;     /* without the folder, and fit to be shown */
  char *cost_key; /* the user's answer, if it was unclear which attribute is the cost */
  gboolean unit_costs;
  char *digest; /* of the bytes; NULL before the first reading */
  gboolean written_here;
} MoatsSourceFile;

MoatsSourceFile *moats_source_file_new(GFile *file);
MoatsSourceFile *moats_source_file_new_written(GFile *file, GBytes *bytes);

/* With no key, every cost is 1. */
MoatsSourceFile *moats_source_file_new_with_cost(GFile *file, const char *key);

MoatsSourceFile *moats_source_file_ref(const MoatsSourceFile *self);
void moats_source_file_unref(MoatsSourceFile *self);

/* Replaces the reference in `slot`, as g_set_object() does. Either may be NULL. */
void moats_source_file_set(MoatsSourceFile **slot, const MoatsSourceFile *source);

/* Reads the bytes that the file has now. An error message begins with the file's name. */
GBytes *moats_source_file_fetch(const MoatsSourceFile *self, GCancellable *cancellable,
                                GError **error);
gboolean moats_source_file_matches(const MoatsSourceFile *self, GBytes *bytes);

/* Restoring returns NULL if no source file was stored. */
void moats_source_file_store(const MoatsSourceFile *self, GKeyFile *metadata);
MoatsSourceFile *moats_source_file_restore(GKeyFile *metadata);

/* The contents are the result of reading a file. */
typedef struct {
  MoatsSourceFile *source; /* matches the bytes */
  MoatsInstance *instance;
  GPtrArray *notes;
  GPtrArray *cost_candidates; /* after MOATS_ERROR_AMBIGUOUS */
} MoatsContents;

/* Fills all of `self` but the instance even when it fails. */
gboolean moats_contents_read(MoatsContents *self, const MoatsSourceFile *source, GBytes *bytes,
                             GError **error);

/* Returns the notes, one to a line, or NULL if there are none. */
char *moats_contents_join_notes(const MoatsContents *self);
void moats_contents_clear(MoatsContents *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSourceFile, moats_source_file_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsContents, moats_contents_clear)
