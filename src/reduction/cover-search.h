/* The search for the optimal tree of a reduction, on a thread of its own. */
#pragma once

#include "reduction/cover.h"

typedef enum {
  MOATS_COVER_STOPPED,
  MOATS_COVER_SEARCHING,
  MOATS_COVER_UNPROVED, /* the search gave up, as when its time ran out */
  MOATS_COVER_OPTIMAL,
} MoatsCoverState;

typedef struct {
  MoatsCoverState state;
  MoatsCover *cover; /* of the best tree so far, or NULL */
  double least;      /* no tree is cheaper, in floating point */
} MoatsCoverReport;

void moats_cover_report_clear(MoatsCoverReport *self);

typedef struct MoatsCoverSearch MoatsCoverSearch;

/* The reduction must have a tree. */
MoatsCoverSearch *moats_cover_search_new(const MoatsReduction *reduction);

/* Freeing a search also stops it, without waiting for its thread. */
void moats_cover_search_free(MoatsCoverSearch *self);

/* The search must not be running. The best tree of earlier attempts stays until one is better. The
 * time counts from now, but only stopping interrupts the run that finds the first tree. */
void moats_cover_search_start(MoatsCoverSearch *self, double seconds);

/* The state changes only once the thread has noticed. */
void moats_cover_search_stop(MoatsCoverSearch *self);

/* Replaces what `report` holds, and returns whether that changed it. */
gboolean moats_cover_search_poll(MoatsCoverSearch *self, MoatsCoverReport *report);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsCoverReport, moats_cover_report_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsCoverSearch, moats_cover_search_free)
