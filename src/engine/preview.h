/* The moats as they would be if an arc were bought now, which is how the paper defines its role. */
#pragma once

#include "engine/run.h"

/* Each moat that pays the arc is in one of the three lists, lowest first. The others stay. */
typedef struct {
  guint step, arc;
  GArray *growing; /* these would take in the vertices `gained` */
  GArray *merging; /* these would become a part of the one that grows */
  GArray *ending;
  GArray *reason;     /* from moats_trace_reason(), for the first moat that grows or else ends */
  GHashTable *gained; /* a set of vertices: the tail and its ancestors */
} MoatsPreview;

/* Takes a few searches, each O(vertices). */
MoatsPreview *moats_preview_new(const MoatsRun *run, guint step, guint arc);
void moats_preview_free(MoatsPreview *self);

/* Returns whether a moat would hold a vertex that it need not hold now. */
gboolean moats_preview_gains(const MoatsPreview *self, guint moat, guint vertex);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPreview, moats_preview_free)
