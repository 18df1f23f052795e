/* The revisions of an instance, for undo and redo, and which of them is on disk. */
#pragma once

#include "model/instance.h"

typedef enum {
  MOATS_CHANGE_WORK,   /* something that the user would not want to lose */
  MOATS_CHANGE_CHOICE, /* a choice at a tie, which is made in passing */
} MoatsChange;

typedef struct MoatsHistory MoatsHistory;

/* The first revision counts as saved. */
MoatsHistory *moats_history_new(const MoatsInstance *instance);
void moats_history_free(MoatsHistory *self);

const MoatsInstance *moats_history_get(const MoatsHistory *self);

/* Discards what could be redone, and the oldest revisions once all together exceed 256 MB. */
void moats_history_push(MoatsHistory *self, const MoatsInstance *instance, MoatsChange change);

/* Replaces the current revision, as a drag does with each movement. */
void moats_history_replace_last(MoatsHistory *self, const MoatsInstance *instance);

/* Undoes the current revision, and leaves nothing to redo. */
void moats_history_discard_last(MoatsHistory *self);

/* `direction` is -1 for undo and 1 for redo. */
gboolean moats_history_can_move(const MoatsHistory *self, int direction);
void moats_history_move(MoatsHistory *self, int direction);

/* Undoes or redoes until `instance` is current. If it has been discarded, pushes it again. */
void moats_history_return_to(MoatsHistory *self, const MoatsInstance *instance);

/* `instance` is the revision that was written, which need not be the current one any more. NULL
 * means that no revision is on disk. */
void moats_history_mark_saved(MoatsHistory *self, const MoatsInstance *instance);

/* Unless `choices_count` is set, a revision that differs only in choices counts as saved too. */
gboolean moats_history_is_saved(const MoatsHistory *self, gboolean choices_count);
