/* The list beside the picture: the buckets being paid, and after growth the bought arcs. */
#pragma once

#include "engine/moment.h"
#include "scene/scene.h"

#define MOATS_LEDGER_ROW 23.0 /* in units */

typedef struct MoatsLedger MoatsLedger;

MoatsLedger *moats_ledger_new(const MoatsRun *run);
void moats_ledger_free(MoatsLedger *self);

/* As many rows as fit, under a heading. Each stands for its arc. O(arcs) once for each step. */
void moats_ledger_draw(MoatsLedger *self, MoatsScene *scene, MoatsBox box, double unit,
                       double position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsLedger, moats_ledger_free)
